// SPDX-License-Identifier: GPL-2.0
/* Takes over a panel, and puts it back as it was. */

#include <errno.h>
#include <fcntl.h>
#include <linux/input.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "base/content.h"
#include "base/error.h"
#include "base/files.h"
#include "base/wait.h"
#include "panel/borrow.h"
#include "panel/glass.h"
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
} borrowed;

/* These two do what they can, and quietly: the panel may be what went wrong. */
static void give_back_light(void)
{
	const struct panel *panel = borrowed.panel;

	if (!panel)
		return;

	write_text(panel->backlight, "brightness", borrowed.brightness);
	write_text(panel->backlight, "bl_power", borrowed.power);
}

static void give_back_content(void)
{
	const struct panel *panel = borrowed.panel;

	char *frame __free(string) = frame_text(panel, &borrowed.frame);

	if (borrowed.text_len > 1)
		write_file(panel->device, NULL, borrowed.text, borrowed.text_len);
	else
		write_text(panel->sysfs, "frame", frame);
}

static void borrow_light(const struct panel *panel)
{
	borrowed.panel = panel;
	borrowed.brightness = format("%ld", read_number(panel->backlight, "brightness"));
	borrowed.power = format("%ld", read_number(panel->backlight, "bl_power"));

	catch_interrupts();
	atexit(give_back_light);
	set_backlight(panel, "brightness", read_number(panel->backlight, "max_brightness"));
	set_backlight(panel, "bl_power", 0);
}

/* Written back in a frame, an icon could not be switched off again. They outlast a blank one. */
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
void borrow_panel(const struct panel *panel)
{
	borrowed.text_len = read_file(panel->device, NULL, borrowed.text, sizeof(borrowed.text));
	if (borrowed.text_len < 0 || !read_frame(panel->sysfs, "frame", &borrowed.frame))
		die_unable("read", panel->device);

	borrow_light(panel);
	atexit(give_back_content);
	leave_out_lit_icons(panel, &borrowed.frame);
}

/* Also keeps icons, other writers and the keys' present meanings out of the way. */
void borrow_whole_panel(const struct panel *panel)
{
	if (!exists(panel->sysfs, "scan_mode"))
		die("the loaded driver is older than this tool: reboot first");
	borrowed.glass = open(panel->device, O_WRONLY | O_EXCL | O_CLOEXEC);
	if (borrowed.glass < 0)
		die_unable(errno == EBUSY ? "borrow" : "write to", panel->device);

	borrowed.keys = open_keys(panel);
	if (borrowed.keys < 0 ? errno != ENODEV : ioctl(borrowed.keys, EVIOCGRAB, 1))
		fputs("The panel's keys keep their meanings meanwhile, unless you are root.\n",
		      stderr);
	borrow_light(panel);
}

/* Ends borrow_whole_panel() early, so that the panel can go. */
void give_back_panel(void)
{
	give_back_light();
	close(borrowed.glass);
	close(borrowed.keys);
	borrowed.panel = NULL;
}
