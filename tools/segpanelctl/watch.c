// SPDX-License-Identifier: GPL-2.0
/* segpanelctl watch: draws what the driver says is lit. */

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "segpanelctl.h"

#define WATCH_US	50000

int run_watch(const struct panel *panel, const struct options *options)
{
	struct frame frame, drawn = {};

	catch_interrupts();

	while (!interrupted) {
		if (!read_frame(join(panel->sysfs, "frame"), &frame))
			die("%s is gone: %s", panel->device, strerror(errno));
		if (!backlight_number(panel, "brightness") || backlight_number(panel, "bl_power"))
			memset(frame.grid, 0, sizeof(frame.grid));

		if (!drawn.num_grids || memcmp(frame.grid, drawn.grid, sizeof(frame.grid))) {
			if (!options->once && isatty(STDOUT_FILENO))
				fputs("\033[H\033[J", stdout);
			draw_glass(stdout, &panel->layout, &frame);
			fflush(stdout);
			drawn = frame;
		}
		if (options->once)
			break;
		usleep(WATCH_US);
	}

	return 0;
}
