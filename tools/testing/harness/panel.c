// SPDX-License-Identifier: GPL-2.0
/* Finds a panel's files, and reads and writes them. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "panel.h"

static char label[64], chip[64], device[PATH_MAX], node[64];
static char used[64][64];
static int num_used;

void fail(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	printf("# %s: ", label);
	vprintf(fmt, args);
	printf("\n");
	fflush(stdout);
	_exit(1);
}

static char *scratch(size_t *size)
{
	static char ring[64][4200];
	static unsigned int next;

	*size = sizeof(ring[0]);

	return ring[next++ % COUNT(ring)];
}

const char *str(const char *fmt, ...)
{
	size_t size;
	char *buf = scratch(&size);
	va_list args;

	va_start(args, fmt);
	vsnprintf(buf, size, fmt, args);
	va_end(args);

	return buf;
}

const char *path(enum place place, const char *name)
{
	switch (place) {
	case SIM:
		return str("/sys/class/segpanel-sim/%s/%s", chip, name);
	case NODE:
		return str("/sys/class/misc/%s/%s", node, name);
	case LINEDISP:
		return str("/sys/class/misc/%s/linedisp/%s", node, name);
	case BACKLIGHT:
		return str("/sys/class/backlight/%s/%s", label, name);
	case LEDS:
		return str("/sys/class/leds/%s::%s", label, name);
	case DEVICE:
		return str("%s/%s", device, name);
	default:
		return name;
	}
}

int get_bytes(enum place place, const char *name, void *buf, size_t size)
{
	int len, fd = open(path(place, name), O_RDONLY);

	if (fd < 0)
		return -errno;

	len = read(fd, buf, size);
	if (len < 0)
		len = -errno;
	close(fd);

	return len;
}

/* Without the last newline. */
const char *get(enum place place, const char *name)
{
	size_t size;
	char *buf = scratch(&size);
	int len = get_bytes(place, name, buf, size - 1);

	if (len < 0)
		fail("cannot read %s: %s", path(place, name), strerror(-len));
	buf[len - (len && buf[len - 1] == '\n')] = '\0';

	return buf;
}

long long number(enum place place, const char *name)
{
	return atoll(get(place, name));
}

/* Like all writers here, returns 0 or minus an errno. */
int send_bytes(int fd, const void *buf, size_t len)
{
	ssize_t done = write(fd, buf, len);

	if (done >= 0 && (size_t)done != len)
		fail("short write: %zd of %zu", done, len);

	return done < 0 ? -errno : 0;
}

int send_text(int fd, const char *text)
{
	return send_bytes(fd, text, strlen(text));
}

int put_bytes(enum place place, const char *name, const void *buf, size_t len)
{
	int err, fd = open(path(place, name), O_WRONLY);

	if (fd < 0)
		return -errno;

	err = send_bytes(fd, buf, len);
	close(fd);

	return err;
}

int put(enum place place, const char *name, const char *value)
{
	return put_bytes(place, name, value, strlen(value));
}

void set(enum place place, const char *name, const char *fmt, ...)
{
	char value[4200];
	va_list args;
	int err;

	va_start(args, fmt);
	vsnprintf(value, sizeof(value), fmt, args);
	va_end(args);

	err = put(place, name, value);
	if (err)
		fail("cannot write %.40s to %s: %s", value, path(place, name), strerror(-err));
}

/* Notes the device node's name, which may change with each bind. */
bool bound(void)
{
	glob_t found;

	if (glob(path(DEVICE, "misc/auxdisplay*"), 0, NULL, &found))
		return false;

	snprintf(node, sizeof(node), "%s", basename(found.gl_pathv[0]));
	globfree(&found);

	return true;
}

void use_chip(const char *name)
{
	int i;

	snprintf(chip, sizeof(chip), "%s", name);
	for (i = 0; i < num_used; i++)
		if (!strcmp(used[i], name))
			return;
	if (num_used < COUNT(used))
		strcpy(used[num_used++], chip);
}

/* An unbound panel has no backlight to go by. */
static bool find_unbound(void)
{
	glob_t found;
	size_t i;

	if (glob("/sys/bus/[psi][lp2]*/devices/*/of_node/label", 0, NULL, &found))
		return false;

	for (i = 0; i < found.gl_pathc; i++) {
		char *file = found.gl_pathv[i];

		if (strcmp(get(ROOT, file), label))
			continue;
		*strstr(file, "/of_node") = '\0';
		return realpath(file, device);
	}

	return false;
}

/* The model has the panel's name, unless use_chip() says otherwise afterwards. */
void use(const char *name)
{
	snprintf(label, sizeof(label), "%s", name);
	use_chip(name);
	if (!realpath(path(BACKLIGHT, "device"), device) && !find_unbound())
		fail("no such panel");

	/* Or its files would be those of the panel that was used before. */
	if (!bound())
		snprintf(node, sizeof(node), "unbound");
}

/* For a panel that may be unbound just now, and whose number an alias pins. */
void assume(const char *name, int number)
{
	snprintf(label, sizeof(label), "%s", name);
	snprintf(node, sizeof(node), number ? "auxdisplay%d" : "auxdisplay", number);
	use_chip(name);
}

const char *device_name(void)
{
	return basename(device);
}

#define DRIVER_RELEASE	"driver/unbind"

void unbind(void)
{
	set(DEVICE, DRIVER_RELEASE, "%s", device_name());
}

/* Return: whether the panel came up, as 0 or -ENODEV. */
int try_bind(void)
{
	put(DEVICE, "subsystem/drivers_probe", device_name());

	return bound() ? 0 : -ENODEV;
}

void bind(void)
{
	if (try_bind())
		fail("the probe failed");
}

/* Starts a test from a panel that has just probed, whatever the last one left. */
void fresh(const char *name)
{
	use(name);
	set(SIM, "fault", "0 0");
	if (bound())
		unbind();
	set(SIM, "upset", "reset");
	set(SIM, "key", "all-up");
	bind();
	sleep_ms(20);
	clear_record();
}

void check_breaches(void)
{
	const char *first = NULL;
	int i;

	for (i = 0; i < num_used; i++) {
		strcpy(chip, used[i]);
		if (access(path(SIM, "breaches"), F_OK) || !number(SIM, "breaches"))
			continue;
		first = first ?: str("%s has breaches: %s", chip, get(SIM, "breaches"));
		set(SIM, "breaches", "0");
	}
	if (first)
		fail("%s", first);
}

const char *node_path(void)
{
	return str("/dev/%s", node);
}

int open_node(int flags)
{
	int fd = open(node_path(), flags);

	if (fd < 0)
		fail("cannot open %s: %m", node_path());

	return fd;
}

/* As echo would. */
void show(const char *text)
{
	set(ROOT, node_path(), "%s\n", text);
}

void sleep_us(long us)
{
	struct timespec time = { us / 1000000, us % 1000000 * 1000 };

	while (nanosleep(&time, &time))
		;
}

void sleep_ms(long ms)
{
	sleep_us(1000 * ms);
}

long long now_us(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);

	return time.tv_sec * 1000000LL + time.tv_nsec / 1000;
}

/* Returns the shell command's exit status. */
int run(const char *command)
{
	int status;

	fflush(stdout);
	status = system(command);

	return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

uint32_t next_random(uint32_t *seed)
{
	*seed = *seed * 1664525 + 1013904223;

	return *seed >> 8;
}
