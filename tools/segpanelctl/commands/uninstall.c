// SPDX-License-Identifier: GPL-2.0
/* segpanelctl uninstall. */

#include "commands/command.h"
#include "commands/commands.h"
#include "commands/common.h"
#include "deploy/copies.h"
#include "deploy/install.h"
#include "deploy/uninstall.h"

static const char *name;
static bool shipped;

static int run_uninstall(const char *unused)
{
	check_can_change(&chosen_target);
	if (shipped)
		remove_shipped();
	else
		uninstall(name);

	return 0;
}

const struct command uninstall_command = {
	.name = "uninstall",
	.summary = "take out what install has put in",
	.example = "sudo segpanelctl uninstall --name rear",
	.options = (struct option_spec[]){
		{ "name", "NAME", "only for that panel", .text = &name },
		{ "shipped", NULL, "only what install --shipped has copied", &shipped },
		TARGET_OPTIONS,
		{}
	},
	.run = run_uninstall,
};
