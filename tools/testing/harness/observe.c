// SPDX-License-Identifier: GPL-2.0
/* Looks at the glass, the keys and the kernel log. */

#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <glob.h>
#include <inttypes.h>
#include <linux/input.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "panel.h"

struct words get_words(enum place place, const char *name)
{
	char *next = (char *)get(place, name);
	struct words words = {};

	while (*next && words.count < MAX_GRIDS)
		words.word[words.count++] = strtoull(next, &next, 16);

	return words;
}

void set_frame(const struct words *frame)
{
	char text[MAX_GRIDS * 17 + 1];
	int i, len = 0;

	for (i = 0; i < frame->count; i++)
		len += sprintf(text + len, "%" PRIx64 " ", frame->word[i]);
	set(NODE, "frame", "%s", text);
}

const char *glass(void)
{
	return get(SIM, "glass");
}

bool is_dark(enum place place, const char *name)
{
	const char *words = get(place, name);

	return !words[strspn(words, "0 ")];
}

/* The usual glass of board.dtsi, a byte a digit, or all of it if more is lit. */
const char *digits(void)
{
	struct words lit = get_words(SIM, "glass");
	unsigned int byte[4];
	int i;

	for (i = 0; i < 4; i++) {
		int grid = lit.count > 2 ? i : lit.count == 2 ? i / 2 : 0;
		int shift = lit.count > 2 ? 0 : lit.count == 2 ? 14 + i % 2 * 8 : 1 + i * 8;

		byte[i] = lit.word[grid] >> shift & 0xff;
		lit.word[grid] &= ~(0xffULL << shift);
	}
	for (i = 0; i < lit.count; i++)
		if (lit.word[i])
			return str("stray pins: %s", glass());

	return str("%02x %02x %02x %02x", byte[0], byte[1], byte[2], byte[3]);
}

void clear_record(void)
{
	set(SIM, "clear", "1");
}

void press(int row, int column)
{
	set(SIM, "key", "%d %d 1", row, column);
}

void release(int row, int column)
{
	set(SIM, "key", "%d %d 0", row, column);
}

/* Opens the file in @directory that has the name of the first match in /sys. */
static int open_device(const char *pattern, const char *directory)
{
	glob_t found;
	int fd;

	if (glob(pattern, 0, NULL, &found))
		fail("nothing matches %s", pattern);

	fd = open(str("%s/%s", directory, basename(found.gl_pathv[0])), O_RDWR | O_NONBLOCK);
	if (fd < 0)
		fail("cannot open %s: %m", found.gl_pathv[0]);
	globfree(&found);

	return fd;
}

int open_gpio_chip(const char *parent)
{
	return open_device(str("%s/gpiochip*", parent), "/dev");
}

int open_input(const char *parent)
{
	int clock = CLOCK_MONOTONIC;
	int fd = open_device(str("%s/input/input*/event*", parent), "/dev/input");

	if (ioctl(fd, EVIOCSCLOCKID, &clock))
		fail("cannot set the event clock: %m");

	return fd;
}

int open_keys(void)
{
	return open_input(path(DEVICE, ""));
}

/* The events so far: "#" a scan code; "-", "+" or "*" a key code going up, down or repeating. */
const char *key_events(int fd)
{
	struct input_event event;
	char text[4000] = "";
	size_t len = 0;

	while (len < sizeof(text) - 20 && read(fd, &event, sizeof(event)) > 0) {
		if (event.type == EV_MSC)
			len += sprintf(text + len, " #%d", event.value);
		else if (event.type == EV_KEY)
			len += sprintf(text + len, " %c%d", "-+*"[event.value], event.code);
	}

	return str("%s", text + !!len);
}

/* Waits out the rate limits first, so that what follows is all there. */
int open_log(void)
{
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);

	sleep_ms(5100);
	if (fd < 0 || lseek(fd, 0, SEEK_END) < 0)
		fail("cannot open the kernel log: %m");

	return fd;
}

/* Counts the new lines that hold @text. */
int count_log(int fd, const char *text)
{
	char line[2048];
	int len, count = 0;

	while ((len = read(fd, line, sizeof(line) - 1)) > 0 || errno == EPIPE) {
		line[len > 0 ? len : 0] = '\0';
		count += !!strstr(line, text);
	}

	return count;
}

/* Suspends all devices, and resumes them five seconds later. */
void suspend_briefly(void)
{
	set(ROOT, "/sys/power/pm_test", "devices");
	set(ROOT, "/sys/power/state", "freeze");
	set(ROOT, "/sys/power/pm_test", "none");
}

/* The modules that udev would load for the device. */
const char *modules_for_modalias(void)
{
	FILE *aliases = fopen(str("/lib/modules/%s/modules.alias",
				  get(ROOT, "/proc/sys/kernel/osrelease")), "r");
	const char *modalias = get(DEVICE, "modalias");
	char line[256], pattern[128], module[64];
	const char *modules = "";

	while (fgets(line, sizeof(line), aliases))
		if (sscanf(line, "alias %127s %63s", pattern, module) == 2 &&
		    !fnmatch(pattern, modalias, 0) && !strstr(modules, module))
			modules = str("%s%s", modules, module);
	fclose(aliases);

	return modules;
}
