// SPDX-License-Identifier: GPL-2.0
/* segpanelctl uninstall. */

#include "commands/common.h"
#include "deploy/apply/apply.h"

struct config {
	struct target target;
	const char *name;
	bool shipped;
};

static int run_uninstall(char **words)
{
	struct system system __free(system) = {};
	struct plan plan __free(plan) = {};
	struct config config = {};

	parse_options(&uninstall_command, words, &config);
	system = inspect_for_change(&config.target);
	plan = config.shipped ? plan_remove_shipped(&system) : plan_uninstall(&system, config.name);
	apply_plan(&plan, config.target.dry_run);
	if (!config.shipped)
		report_plan(&plan, config.target.dry_run);

	return 0;
}

const struct command uninstall_command = {
	.name = "uninstall",
	.summary = "take out what install has put in",
	.example = "sudo segpanelctl uninstall --name rear",
	.options = (const struct option_spec[]){
		{ "name", "NAME", "only for that panel", FIELD(name) },
		{ "shipped", NULL, "only what install --shipped has copied", FIELD(shipped) },
		TARGET_OPTIONS,
		{}
	},
	.run = run_uninstall,
};
