// SPDX-License-Identifier: GPL-2.0
/* Takes over a panel, and puts it back as it was. */

#include <stdlib.h>
#include <string.h>

#include "segpanelctl.h"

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
		die_unable("read", panel->device);

	sprintf(borrowed.brightness, "%d", backlight_number(panel, "brightness"));
	sprintf(borrowed.power, "%d", backlight_number(panel, "bl_power"));

	catch_interrupts();
	atexit(give_back);
	leave_out_lit_icons(panel, &borrowed.frame);
	set_backlight(panel, "brightness", backlight_number(panel, "max_brightness"));
	set_backlight(panel, "bl_power", 0);
}
