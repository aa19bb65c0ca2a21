// SPDX-License-Identifier: GPL-2.0
/* Goes through a plan, and back again if an action fails. */

#include <stdio.h>

#include "base/process.h"
#include "deploy/apply/apply.h"

static void print_action(const struct entry *action, bool dry_run)
{
	static const char *const verbs[][2] = {
		[ACTION_WRITE] = { "writing", "would write" },
		[ACTION_WRITE_SCRIPT] = { "writing", "would write" },
		[ACTION_LINK] = { "linking", "would link" },
		[ACTION_REMOVE] = { "removing", "would remove" },
		[ACTION_APPLY] = { "applying", "would apply" },
		[ACTION_UNAPPLY] = { "taking out", "would take out" },
		[ACTION_AWAIT] = { "waiting for", "would wait for" },
	};

	printf("%s %s\n", verbs[action->flags][dry_run], action->name);
}

/* Returns whether all is as it was. */
static bool undo_all(const struct entry *undo)
{
	struct entry *redo __free(entries) = NULL;
	bool undone = true;

	for (; undo; undo = undo->next) {
		char *error __free(string) = do_action(undo, NULL, &redo);

		if (error)
			fprintf(stderr, "segpanelctl: while going back: %s\n", error);
		undone &= !error;
	}

	return undone;
}

void apply_plan(const struct plan *plan, bool dry_run)
{
	struct entry *undo __free(entries) = NULL;
	const struct entry *action;
	char *error;

	if (plan->refusal)
		die("%s", plan->refusal);

	hold_signals();
	for_each_entry(action, plan->actions) {
		print_action(action, dry_run);
		error = dry_run ? NULL : do_action(action, plan->system->root ?: "", &undo);
		if (error)
			die("%s\n%s", error, undo_all(undo) ? "Nothing was changed." :
			    "Not all could be put back: reboot, and run this again.");
	}
}
