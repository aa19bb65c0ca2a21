// SPDX-License-Identifier: GPL-2.0
/* segpanelctl apply: what our unit runs at boot. */

#include <sys/wait.h>
#include <unistd.h>

#include "base/files.h"
#include "commands/common.h"

/* In a process of its own, so that one that is refused holds up no other. */
static bool apply_apart(const char *panel)
{
	int status = -1;
	pid_t pid;

	fflush(stdout);
	pid = fork();
	if (!pid) {
		const struct target target = {};
		struct system system = inspect_system(&target, true);

		require_tree(&system, &target);
		run_plan(plan_boot(&system, panel), &target);
		finish(0);
	}

	return pid > 0 && waitpid(pid, &status, 0) == pid && !status;
}

static int run_apply(char **words)
{
	glob_t marks __free(paths) = find(UNIT_PANELS, PANEL_PREFIX "*");
	int status = 0;
	size_t i;

	parse_options(&apply_command, words, NULL);
	if (!marks.gl_pathc)
		puts("No panel is installed that the boot loader does not apply.");
	for (i = 0; i < marks.gl_pathc; i++)
		status |= !apply_apart(base_name(marks.gl_pathv[i]));

	return status;
}

const struct command apply_command = {
	.name = "apply",
	.summary = "give the kernel the installed panels, as our unit does at boot",
	.example = "sudo segpanelctl apply",
	.options = (const struct option_spec[]){ {} },
	.run = run_apply,
};
