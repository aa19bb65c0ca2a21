// SPDX-License-Identifier: GPL-2.0
/* A plan, as a list that grows. */

#include "deploy/plan/steps.h"

struct plan begin_plan(const struct system *system)
{
	return (struct plan){
		.system = system,
		.needs_reboot = !system->is_running || !system->takes_overlays,
		.files = copy_entries(system->files),
		.applied = copy_entries(system->applied),
		.tree = copy_content(system->tree),
	};
}

void add_action(struct plan *plan, enum action action, const char *name, struct content content)
{
	add_entry(&plan->actions, name, content)->flags = action;
}

/* For a refusal or a doubt, of which the first is told. */
void note_first(char **note, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	if (!*note)
		*note = format_list(fmt, args);
	va_end(args);
}

void free_plan(struct plan *plan)
{
	free_entries(&plan->actions);
	free_string(&plan->refusal);
	free_content(&plan->unchecked);
	free_string(&plan->doubt);
	free_entries(&plan->files);
	free_entries(&plan->applied);
	free_content(&plan->tree);
}
