// SPDX-License-Identifier: GPL-2.0
/* The help, from the commands' own tables. */

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "commands/command.h"

#define HELP_COLUMN	22

void print_overview(const struct command *const *commands)
{
	puts("Usage: segpanelctl [-d DEVICE] COMMAND [OPTION...]\n");
	for (; *commands; commands++)
		printf("  %-10s %s\n", (*commands)->name, (*commands)->summary);
	puts("\n'segpanelctl COMMAND --help' has a command's options, and an example.\n"
	     "'segpanelctl --version' has the version, and 'man segpanelctl' the rest.");
}

void print_help(const struct command *command)
{
	const struct option_spec *option;

	printf("Usage: segpanelctl %s [OPTION...]%s%s\n%c%s.\n\n", command->name,
	       command->argument ? " " : "", command->argument ?: "", toupper(*command->summary),
	       command->summary + 1);
	for (option = command->options; option->name; option++) {
		int width = printf("  %s--%s %s", strcmp(option->name, "device") ? "" : "-d, ",
				   option->name, option->value ?: "");

		printf("%*s%s\n", width < HELP_COLUMN ? HELP_COLUMN - width : 1, "", option->help);
	}
	printf("\nExample:\n  %s\n", command->example);
}
