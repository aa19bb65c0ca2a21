// SPDX-License-Identifier: GPL-2.0
/* What several commands have. */

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "base/files.h"
#include "commands/common.h"
#include "deploy/apply/apply.h"

struct system inspect_for_change(const struct target *target)
{
	char *etc __free(string) = path_in_root(target->root, "/etc", true);

	if (!target->dry_run && access(etc, W_OK) && errno != ENOENT)
		die("cannot change %s: %s", etc,
		    errno == EACCES ? "run this with sudo" : strerror(errno));

	return inspect_system(target, true);
}

struct system inspect_for_install(const struct target *target)
{
	struct system system = inspect_for_change(target);
	char *refusal = system.is_running && !system.tree.bytes ? NULL : refuse_system(&system);

	if (refusal)
		die("%s", refusal);
	require_tree(&system, target);

	return system;
}

/* It takes @plan over. */
void run_plan(struct plan plan, const struct target *target)
{
	apply_plan(&plan, target->dry_run);
	report_plan(&plan, target->dry_run);
	free_plan(&plan);
}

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
