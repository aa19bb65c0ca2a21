// SPDX-License-Identifier: GPL-2.0
/* Takes over a panel, and puts it back as it was. */

#include <errno.h>
#include <fcntl.h>
#include <linux/input.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "base/files.h"
#include "base/process.h"
#include "panel/panel.h"

static struct {
	const struct panel *panel;
	char text[4096];
	int text_len;
	struct frame frame;
	char *brightness;
	char *power;
	int glass;
	int keys;
} saved;

/* These two do what they can, and quietly: the panel may be what went wrong. */
static void restore_backlight(void)
{
	if (!saved.panel)
		return;

	write_text(saved.panel->backlight, "brightness", saved.brightness);
	write_text(saved.panel->backlight, "bl_power", saved.power);
}

static void restore_content(void)
{
	char *frame __free(string) = frame_text(saved.panel, &saved.frame);

	if (saved.text_len > 1)
		write_file(saved.panel->device, NULL, saved.text, saved.text_len);
	else
		write_text(saved.panel->sysfs, "frame", frame);
}

static void save_backlight(const struct panel *panel)
{
	saved.panel = panel;
	saved.brightness = format("%ld", read_number(panel->backlight, "brightness"));
	saved.power = format("%ld", read_number(panel->backlight, "bl_power"));

	catch_interrupts();
	atexit(restore_backlight);
	set_backlight(panel, "brightness", read_number(panel->backlight, "max_brightness"));
	set_backlight(panel, "bl_power", 0);
}

/* An icon restored as part of a raw frame could not be switched off, so find and omit them. */
static void leave_out_lit_icons(const struct panel *panel, struct frame *frame)
{
	struct frame icons = {};
	int i;

	show_frame(panel, &icons);
	read_frame(panel->sysfs, "frame", &icons);
	for (i = 0; i < MAX_GRIDS; i++)
		frame->grid[i] &= ~icons.grid[i];
}

/* Makes the panel bright and its digits dark, until the program ends. */
void take_over_panel(const struct panel *panel)
{
	saved.text_len = read_file(panel->device, NULL, saved.text, sizeof(saved.text));
	if (saved.text_len < 0 || !read_frame(panel->sysfs, "frame", &saved.frame))
		die_errno("read", panel->device);

	save_backlight(panel);
	atexit(restore_content);
	leave_out_lit_icons(panel, &saved.frame);
}

/* Also keeps icons, other writers and the keys' present meanings out of the way. */
void take_panel_exclusively(const struct panel *panel)
{
	if (!exists(panel->sysfs, "scan_mode"))
		die("the loaded driver is older than this tool: reboot first");
	saved.glass = open(panel->device, O_WRONLY | O_EXCL | O_CLOEXEC);
	if (saved.glass < 0)
		die_errno(errno == EBUSY ? "take over" : "write to", panel->device);

	saved.keys = open_keys(panel);
	if (saved.keys < 0 ? errno != ENODEV : ioctl(saved.keys, EVIOCGRAB, 1))
		fputs("The panel's keys keep their meanings meanwhile, unless you are root.\n",
		      stderr);
	save_backlight(panel);
}

/* Ends take_panel_exclusively() early, so that the panel can go. */
void release_panel(void)
{
	restore_backlight();
	close(saved.glass);
	close(saved.keys);
	saved.panel = NULL;
}
