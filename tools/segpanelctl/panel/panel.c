// SPDX-License-Identifier: GPL-2.0
/* Finds a panel, and reads and writes its files. */

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/content.h"
#include "base/files.h"
#include "panel/panel.h"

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

/* Frees what @panel held. */
void load_panel(struct panel *panel, const char *sysfs)
{
	glob_t backlights __free(paths) = find(sysfs, "device/backlight/*");
	uint32_t rotation = 0;

	free(panel->device);
	free(panel->sysfs);
	free(panel->node);
	free(panel->backlight);
	panel->node = resolve(sysfs, "device/of_node");
	if (!backlights.gl_pathc || !panel->node || !read_frame(sysfs, "frame_mask", &panel->mask))
		die("%s is not a segpanel device", base_name(sysfs));

	panel->sysfs = format("%s", sysfs);
	panel->device = format("/dev/%s", base_name(sysfs));
	panel->backlight = format("%s", backlights.gl_pathv[0]);
	read_layout(panel->node, &panel->layout);
	read_cells(panel->node, "rotation", &rotation, 1);
	apply_driver_layout(&panel->layout, rotation == 180);
}

/* By its device, its label, or the name that it was installed with. */
static bool is_called(const struct panel *panel, const char *name)
{
	const char *node = base_name(panel->node);

	if (!strcmp(name, base_name(panel->sysfs)) || !strcmp(name, base_name(panel->backlight)))
		return true;

	node += starts_with(node, "display-") ? strlen("display-") : strlen(node);

	return *name && starts_with(node, name) && strchr("@.", node[strlen(name)]);
}

void open_panel(struct panel *panel, const char *device)
{
	char *real __free(string) = device && strchr(device, '/') ? resolve(device, NULL) : NULL;
	glob_t found __free(paths) = find_panels();
	size_t i;

	if (!found.gl_pathc)
		die("there is no panel; 'segpanelctl list' may say why");

	if (real && starts_with(real, "/dev/"))
		device = real + strlen("/dev/");

	for (i = 0; i < found.gl_pathc; i++) {
		load_panel(panel, found.gl_pathv[i]);
		if (!device || is_called(panel, device))
			return;
	}

	die("there is no panel %s; 'segpanelctl list' shows those there are", device);
}

/* Has the driver send what it has not yet. Returns what is wrong, or NULL. */
char *find_fault(const char *sysfs)
{
	char *device __free(string) = format("/dev/%s", base_name(sysfs));
	int fd = open(device, O_RDONLY | O_CLOEXEC), error = fd < 0 || fsync(fd) ? errno : 0;

	close(fd);
	if (file_matches(sysfs, "presence", "silent"))
		return format("the chip does not acknowledge: check supply, lines and pull-ups");
	if (fd < 0)
		return format("its bus could not be checked: %s", strerror(error));

	return error ? format("sending to it fails: %s; 'sudo dmesg' says more", strerror(error)) :
		       NULL;
}

void die_errno(const char *verb, const char *file)
{
	die("cannot %s %s: %s%s", verb, file, strerror(errno),
	    errno == EACCES ? " (be root, or in the group video)" : "");
}

static void must_write(const char *folder, const char *name, const char *text)
{
	char *file __free(string) = format("%s/%s", folder, name);

	if (!write_text(file, NULL, text))
		die_errno("write to", file);
}

void show_text(const struct panel *panel, const char *text)
{
	must_write("/dev", base_name(panel->device), *text ? text : "\n");
}

char *frame_text(const struct panel *panel, const struct frame *frame)
{
	struct content text = {};
	int i;

	add_bytes(&text, NULL, 0);
	for (i = 0; i < panel->mask.num_grids; i++)
		add_text(&text, "%" PRIx64 " ", frame->grid[i]);

	return text.bytes;
}

void show_frame(const struct panel *panel, const struct frame *frame)
{
	char *text __free(string) = frame_text(panel, frame);

	must_write(panel->sysfs, "frame", text);
}

void set_backlight(const struct panel *panel, const char *name, int value)
{
	char *text __free(string) = format("%d", value);

	must_write(panel->backlight, name, text);
}

/* Returns how many are held, or -1 with errno set: EOPNOTSUPP if it has none to read. */
int scan_keys(const struct panel *panel, struct key *keys)
{
	char *all __free(string) = read_text(panel->sysfs, "keys");
	const char *text = all;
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

/* Returns its event device, or -1 with errno set: ENODEV if it has none. */
int open_keys(const struct panel *panel)
{
	glob_t events __free(paths) = find(panel->sysfs, "device/input/input*/event*");
	char *path __free(string) = NULL;

	errno = ENODEV;
	if (!events.gl_pathc)
		return -1;

	path = format("/dev/input/%s", base_name(events.gl_pathv[0]));

	return open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
}
