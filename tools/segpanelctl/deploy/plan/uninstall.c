// SPDX-License-Identifier: GPL-2.0
/* Plans an uninstall; and the copies of the shipped overlays, for a Pi's dtoverlay lines. */

#include <string.h>

#include "deploy/plan/steps.h"

/* Also those that only the boot folder or only the running kernel still has. */
static struct entry *list_overlays(const struct system *system)
{
	const struct entry *each, *folder = system->loader.folders;
	struct entry *names = NULL;

	for_each_entry(each, system->files) {
		char *name __free(string) = overlay_in_folder(each->name, ORIGINALS);
		char *panel __free(string) = NULL;

		if (!name && folder && starts_with(each->name, folder->name))
			panel = panel_in(each->content);
		if (panel)
			name = overlay_in_folder(each->name, folder->name);
		if (name && starts_with(name, PANEL_PREFIX) && !find_entry(names, name))
			add_entry(&names, name, NO_CONTENT);
	}
	for_each_entry(each, system->applied) {
		char *layout __free(string) = format("%s" LAYOUT_SUFFIX, each->name);

		if (matches(PANEL_PREFIX "[^.]*", each->name) && !find_entry(names, each->name) &&
		    !find_entry(names, layout))
			add_entry(&names, each->name, NO_CONTENT);
	}

	return names;
}

/* Of the panel called @name, or with none of all. */
struct plan plan_uninstall(const struct system *system, const char *name)
{
	char *node __free(string) = format("display-%s", name ?: "");
	char *wanted __free(string) = overlay_for_node(node);
	struct entry *overlays __free(entries) = list_overlays(system), *overlay;
	struct plan plan = begin_plan(system);

	for_each_entry(overlay, overlays) {
		char *panel __free(string) = panel_of(system->files, overlay->name);

		if (name && strcmp(panel, wanted))
			continue;
		/* With a layout alone, the node is the board's own and stays. */
		if (!plan.needs_reboot)
			take_down(&plan, panel, find_entry(overlays, panel));
		set_applied_by_unit(&plan, panel, false);
		set_loader_line(&plan, overlay->name, false);
		delete_overlay(&plan, overlay->name);
	}
	if (name && !plan.actions)
		note_first(&plan.refusal, "no panel is installed as %s", name);

	return plan;
}

struct plan plan_copy_shipped(const struct system *system, const struct entry *overlays)
{
	struct plan plan = begin_plan(system);

	for (; overlays; overlays = overlays->next)
		store_overlay(&plan, overlays->name, overlays->content, true);

	return plan;
}

/* A line that names one is the user's own, and stays. */
struct plan plan_remove_shipped(const struct system *system)
{
	struct plan plan = begin_plan(system);
	const struct entry *file;

	for_each_entry(file, system->files) {
		char *overlay __free(string) = overlay_in_folder(file->name, ORIGINALS);

		if (overlay && starts_with(overlay, SHIPPED_PREFIX))
			delete_overlay(&plan, overlay);
	}

	return plan;
}
