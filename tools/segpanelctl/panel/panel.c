// SPDX-License-Identifier: GPL-2.0
/* Finds a panel, and reads and writes its files. */

#include <errno.h>
#include <glob.h>
#include <inttypes.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/error.h"
#include "base/files.h"
#include "panel/glass.h"
#include "panel/panel.h"
#include "panel/survey.h"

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
	adopt_colons(&panel->layout);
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

void die_unable(const char *verb, const char *file)
{
	die("cannot %s %s: %s%s", verb, file, strerror(errno),
	    errno == EACCES ? " (be root, or in the group video)" : "");
}

static void must_write(const char *file, const char *text)
{
	if (write_file(file, text, strlen(text)))
		die_unable("write to", file);
}

void show_text(const struct panel *panel, const char *text)
{
	must_write(panel->device, *text ? text : "\n");
}

const char *frame_text(const struct panel *panel, const struct frame *frame)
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

void set_backlight(const struct panel *panel, const char *name, int value)
{
	char text[16];

	sprintf(text, "%d", value);
	must_write(join(panel->backlight, name), text);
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
