// SPDX-License-Identifier: GPL-2.0
/* The help and bash's completion, both from the commands' own tables. */

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands/command.h"
#include "commands/help.h"
#include "commands/parse.h"

#define HELP_COLUMN	22
#define MAX_WORDS	64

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

static void list_options(const struct command *command)
{
	const struct option_spec *option;

	for (option = command->options; option->name; option++)
		printf("--%s\n", option->name);
	puts("--help");
}

/* Prints all that could be the last word of @line, which may be empty. Nothing means a file. */
void complete(const struct command *const *commands, const char *line)
{
	char *words[MAX_WORDS + 1] = {}, *copy = strdupa(line);
	const char *last = strrchr(line, ' ') ? strrchr(line, ' ') + 1 : "";
	const struct command *command, *const *each;
	const struct option_spec *option = NULL;
	int count = 0;

	copy[strlen(line) - strlen(last)] = '\0';
	strtok(copy, " ");
	while (count < MAX_WORDS && (words[count] = strtok(NULL, " ")))
		count++;

	command = find_command(commands, words);
	for (each = commands; *each && count && *words[count - 1] == '-' && !option; each++)
		option = find_option(command ?: *each, words[count - 1]);

	if (option && option->value) {
		if (option->list_values)
			option->list_values();
	} else if (!command) {
		for (each = commands; *each; each++)
			puts((*each)->name);
		puts("--help\n--version");
	} else if (*last == '-' || !command->argument) {
		list_options(command);
	}
}
