// SPDX-License-Identifier: GPL-2.0
/* Options that several commands have. */

#include <glob.h>
#include <stdio.h>
#include <string.h>

#include "base/files.h"
#include "commands/common.h"
#include "deploy/change.h"
#include "panel/panel.h"

const char *chosen_device;
struct target chosen_target;

void list_panel_names(void)
{
	glob_t found = find("/sys/class/misc", "auxdisplay*/device/backlight/*");
	size_t i;

	for (i = 0; i < found.gl_pathc; i++)
		puts(basename(found.gl_pathv[i]));
	globfree(&found);
}

const struct panel *chosen_panel(void)
{
	static struct panel panel;

	open_panel(&panel, chosen_device);

	return &panel;
}
