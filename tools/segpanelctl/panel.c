// SPDX-License-Identifier: GPL-2.0
/* Finds a panel, drives it, and puts it back as it was. */

#include <errno.h>
#include <inttypes.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>

#include "segpanelctl.h"

volatile sig_atomic_t interrupted;

static int compare_versions(const void *a, const void *b)
{
	return strverscmp(*(char *const *)a, *(char *const *)b);
}

/* Their directories in sysfs, in order. */
glob_t find_panels(void)
{
	glob_t found = find("/sys/class/misc", "auxdisplay*");

	if (found.gl_pathc)
		qsort(found.gl_pathv, found.gl_pathc, sizeof(char *), compare_versions);

	return found;
}

void load_panel(struct panel *panel, const char *sysfs)
{
	glob_t backlights = find(sysfs, "device/backlight/*");

	if (!backlights.gl_pathc || !realpath(join(sysfs, "device/of_node"), panel->node) ||
	    !read_frame(join(sysfs, "frame_mask"), &panel->mask))
		die("%s is not a segpanel device", basename(sysfs));

	strcpy(panel->sysfs, sysfs);
	strcpy(panel->device, join("/dev", basename(sysfs)));
	strcpy(panel->backlight, backlights.gl_pathv[0]);
	globfree(&backlights);
	read_layout(panel->node, &panel->layout);
}

void open_panel(struct panel *panel, const char *device)
{
	glob_t found = find_panels();
	char real[PATH_MAX];
	size_t i;

	if (!found.gl_pathc)
		die("there is no panel; 'segpanelctl list' may say why");

	if (device && strchr(device, '/') && realpath(device, real) && !strncmp(real, "/dev/", 5))
		device = real + 5;

	for (i = 0; i < found.gl_pathc; i++) {
		load_panel(panel, found.gl_pathv[i]);
		if (!device || !strcmp(device, basename(panel->sysfs)) ||
		    !strcmp(device, basename(panel->backlight))) {
			globfree(&found);
			return;
		}
	}

	die("there is no panel %s; 'segpanelctl list' shows those there are", device);
}

static void must_write(const char *file, const char *text)
{
	if (write_file(file, text, strlen(text)))
		die("cannot write to %s: %s%s", file, strerror(errno),
		    errno == EACCES ? " (be root, or in the group video)" : "");
}

void show_text(const struct panel *panel, const char *text)
{
	must_write(panel->device, *text ? text : "\n");
}

static const char *frame_text(const struct panel *panel, const struct frame *frame)
{
	static char text[MAX_GRIDS * 17 + 1];
	int i, len = 0;

	for (i = 0; i < panel->mask.num_grids; i++)
		len += sprintf(text + len, "%" PRIx64 " ", frame->grid[i]);

	return text;
}

void show_frame(const struct panel *panel, const struct frame *frame)
{
	must_write(join(panel->sysfs, "frame"), frame_text(panel, frame));
}

void set_brightness(const struct panel *panel, int brightness)
{
	char text[16];

	sprintf(text, "%d", brightness);
	must_write(join(panel->backlight, "brightness"), text);
}

int backlight_number(const struct panel *panel, const char *name)
{
	return atoi(read_text(panel->backlight, name) ?: "0");
}

/* Returns how many are held, or -1 with errno set: EOPNOTSUPP if it has none to read. */
int scan_keys(const struct panel *panel, struct key *keys)
{
	const char *text = read_text(panel->sysfs, "keys");
	int len, count = 0;

	if (!text)
		return -1;

	while (count < MAX_KEYS &&
	       sscanf(text, "%d %d%n", &keys[count].row, &keys[count].column, &len) == 2) {
		text += len;
		count++;
	}

	return count;
}

static void note_interrupt(int signal)
{
	interrupted = signal;
}

/* Without SA_RESTART, so that waits end and the panel can be put back. */
void catch_interrupts(void)
{
	static const int signals[] = { SIGHUP, SIGINT, SIGPIPE, SIGTERM };
	const struct sigaction action = { .sa_handler = note_interrupt };
	int i;

	for (i = 0; i < COUNT(signals); i++)
		sigaction(signals[i], &action, NULL);
}

bool input_waits(int timeout_ms)
{
	return poll(&(struct pollfd){ .events = POLLIN }, 1, timeout_ms) > 0;
}

static struct {
	const struct panel *panel;
	char text[4096];
	int text_len;
	struct frame frame;
	char brightness[16];
	char power[16];
} borrowed;

/* As far as it can, and quietly: the panel may be what went wrong. */
static void give_back(void)
{
	const struct panel *panel = borrowed.panel;
	const char *frame = frame_text(panel, &borrowed.frame);

	if (borrowed.text_len > 1)
		write_file(panel->device, borrowed.text, borrowed.text_len);
	else
		write_file(join(panel->sysfs, "frame"), frame, strlen(frame));
	write_file(join(panel->backlight, "brightness"), borrowed.brightness,
		   strlen(borrowed.brightness));
	write_file(join(panel->backlight, "bl_power"), borrowed.power, strlen(borrowed.power));
}

/* Written back in a frame, an icon could not be switched off again. They outlast a blank one. */
static void leave_out_lit_icons(const struct panel *panel, struct frame *frame)
{
	struct frame icons = {};
	int i;

	show_frame(panel, &icons);
	read_frame(join(panel->sysfs, "frame"), &icons);
	for (i = 0; i < MAX_GRIDS; i++)
		frame->grid[i] &= ~icons.grid[i];
}

/* Makes the panel bright, until the program ends in whatever way. */
void borrow_panel(const struct panel *panel)
{
	borrowed.panel = panel;
	borrowed.text_len = read_file(panel->device, borrowed.text, sizeof(borrowed.text));
	if (borrowed.text_len < 0 || !read_frame(join(panel->sysfs, "frame"), &borrowed.frame))
		die("cannot read %s: %s", panel->device, strerror(errno));

	sprintf(borrowed.brightness, "%d", backlight_number(panel, "brightness"));
	sprintf(borrowed.power, "%d", backlight_number(panel, "bl_power"));

	catch_interrupts();
	atexit(give_back);
	leave_out_lit_icons(panel, &borrowed.frame);
	set_brightness(panel, backlight_number(panel, "max_brightness"));
	must_write(join(panel->backlight, "bl_power"), "0");
}
