// SPDX-License-Identifier: GPL-2.0
/* segpanelctl uninstall. */

#include "commands/command.h"
#include "commands/common.h"
#include "deploy/copies.h"
#include "deploy/install.h"
#include "deploy/uninstall.h"

struct config {
	struct target target;
	const char *name;
	bool shipped;
};

static int run_uninstall(char **words)
{
	struct config config = {};

	parse_options(&uninstall_command, words, &config);
	check_can_change(&config.target);
	if (config.shipped)
		remove_shipped();
	else
		uninstall(config.name);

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
