// SPDX-License-Identifier: GPL-2.0
/* Copies of the shipped overlays, so that a Pi's dtoverlay line can name any of them. */

#include <glob.h>
#include <stdio.h>

#include "base/content.h"
#include "base/error.h"
#include "base/files.h"
#include "deploy/change.h"
#include "deploy/copies.h"
#include "deploy/names.h"
#include "deploy/systems.h"

void copy_shipped(const char *folder)
{
	glob_t files __free(paths) = find(folder, "segpanel-*.dtbo");
	size_t i;

	if (!files.gl_pathc)
		die("there are no overlays in %s", folder);
	if (!find_system() || !system_is_pi()) {
		printf("Nothing loads the overlays from %s: see 'segpanelctl install'.\n", folder);
		return;
	}

	for (i = 0; i < files.gl_pathc; i++) {
		char *overlay __free(string) = overlay_in_file(files.gl_pathv[i]);
		struct content dtbo __free(content) = load(files.gl_pathv[i]);

		place_overlay(overlay, dtbo, (struct content){}, true);
	}
	keep_changes();
}

/* A line that names one is the person's own. */
void remove_shipped(void)
{
	glob_t files __free(paths) = find_installed();
	size_t i;

	for (i = 0; i < files.gl_pathc; i++) {
		char *overlay __free(string) = overlay_in_file(files.gl_pathv[i]);

		if (starts_with(overlay, "segpanel-"))
			remove_overlay(overlay);
	}
	keep_changes();
}
