// SPDX-License-Identifier: GPL-2.0
/* Takes over a panel, and puts it back as it was. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/input.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>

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
	char brightness[16];
	char power[16];
} borrowed;

/* These two do what they can, and quietly: the panel may be what went wrong. */
static void give_back_light(void)
{
	const struct panel *panel = borrowed.panel;

	write_file(join(panel->backlight, "brightness"), borrowed.brightness,
		   strlen(borrowed.brightness));
	write_file(join(panel->backlight, "bl_power"), borrowed.power, strlen(borrowed.power));
}

static void give_back_content(void)
{
	const struct panel *panel = borrowed.panel;
	const char *frame = frame_text(panel, &borrowed.frame);

	if (borrowed.text_len > 1)
		write_file(panel->device, borrowed.text, borrowed.text_len);
	else
		write_file(join(panel->sysfs, "frame"), frame, strlen(frame));
}

static void borrow_light(const struct panel *panel)
{
	borrowed.panel = panel;
	sprintf(borrowed.brightness, "%d", backlight_number(panel, "brightness"));
	sprintf(borrowed.power, "%d", backlight_number(panel, "bl_power"));

	catch_interrupts();
	atexit(give_back_light);
	set_backlight(panel, "brightness", backlight_number(panel, "max_brightness"));
	set_backlight(panel, "bl_power", 0);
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

/* Makes the panel bright and its digits dark, until the program ends. */
void borrow_panel(const struct panel *panel)
{
	borrowed.text_len = read_file(panel->device, borrowed.text, sizeof(borrowed.text));
	if (borrowed.text_len < 0 || !read_frame(join(panel->sysfs, "frame"), &borrowed.frame))
		die_unable("read", panel->device);

	borrow_light(panel);
	atexit(give_back_content);
	leave_out_lit_icons(panel, &borrowed.frame);
}

/* Also keeps icons, other writers and the keys' present meanings out of the way. */
void borrow_whole_panel(const struct panel *panel)
{
	glob_t inputs = find(panel->sysfs, "device/input/input*/event*");

	if (!exists(panel->sysfs, "scan_mode"))
		die("the loaded driver is older than this tool: reboot first");
	if (open(panel->device, O_WRONLY | O_EXCL | O_CLOEXEC) < 0)
		die_unable(errno == EBUSY ? "borrow" : "write to", panel->device);

	if (inputs.gl_pathc && ioctl(open(join("/dev/input", basename(inputs.gl_pathv[0])),
					  O_RDONLY | O_CLOEXEC), EVIOCGRAB, 1))
		fputs("The panel's keys keep their meanings meanwhile, unless you are root.\n",
		      stderr);
	globfree(&inputs);
	borrow_light(panel);
}
