// SPDX-License-Identifier: GPL-2.0
/* What several commands have. */

#include <glob.h>
#include <stdio.h>
#include <string.h>

#include "base/content.h"
#include "base/error.h"
#include "base/files.h"
#include "commands/common.h"
#include "deploy/change.h"
#include "describe/description.h"
#include "describe/write.h"
#include "panel/panel.h"

void print_overlay(const struct node *overlay, const char *maker)
{
	struct content source __free(content) = write_source(overlay, maker);

	fputs(source.bytes, stdout);
}

void list_panel_names(void)
{
	glob_t found __free(paths) = find("/sys/class/misc", "auxdisplay*/device/backlight/*");
	size_t i;

	for (i = 0; i < found.gl_pathc; i++)
		puts(base_name(found.gl_pathv[i]));
}

const struct panel *chosen_panel(const char *device)
{
	static struct panel panel;

	open_panel(&panel, device);

	return &panel;
}
