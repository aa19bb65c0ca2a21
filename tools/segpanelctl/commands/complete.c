// SPDX-License-Identifier: GPL-2.0
/* bash's completion, from the commands' own tables. */

#include <stdio.h>
#include <string.h>

#include "commands/command.h"

#define MAX_WORDS	64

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
