// SPDX-License-Identifier: GPL-2.0
/* segpanelctl watch: draws what the driver says is lit. */

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "base/files.h"
#include "base/process.h"
#include "commands/common.h"

#define WATCH_US	50000

struct config {
	const char *device;
	bool once;
};

static int run_watch(char **words)
{
	struct frame frame, drawn = {};
	const struct panel *panel;
	struct config config = {};

	parse_options(&watch_command, words, &config);
	panel = chosen_panel(config.device);
	catch_interrupts();

	while (!interrupted) {
		if (!read_frame(panel->sysfs, "frame", &frame))
			die("%s is gone: %s", panel->device, strerror(errno));
		if (!read_number(panel->backlight, "brightness") ||
		    read_number(panel->backlight, "bl_power"))
			memset(frame.grid, 0, sizeof(frame.grid));

		if (!drawn.num_grids || memcmp(frame.grid, drawn.grid, sizeof(frame.grid))) {
			if (!config.once && isatty(STDOUT_FILENO))
				fputs("\033[H\033[J", stdout);
			draw_glass(stdout, &panel->layout, &frame);
			fflush(stdout);
			drawn = frame;
		}
		if (config.once)
			break;
		usleep(WATCH_US);
	}

	return 0;
}

const struct command watch_command = {
	.name = "watch",
	.summary = "draw the panel in the terminal, live",
	.example = "segpanelctl watch --once",
	.options = (const struct option_spec[]){
		DEVICE_OPTION(),
		{ "once", NULL, "draw it once", FIELD(once) },
		{}
	},
	.run = run_watch,
};
