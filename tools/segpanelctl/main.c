// SPDX-License-Identifier: GPL-2.0
/* segpanelctl: finds the command, and runs it. */

#include <string.h>

#include "commands/command.h"

/* In the order in which a person meets them. */
static const struct command *const commands[] = {
	&install_command, &import_command, &map_command, &list_command, &test_command,
	&show_command, &clock_command, &icons_command, &watch_command, &uninstall_command,
	&apply_command, NULL
};

int main(int argc, char **argv)
{
	char **words = argv + !!argc;
	const struct command *command;

	if (argc == 3 && !strcmp(argv[1], "--complete")) {
		complete(commands, argv[2]);
		finish(0);
	}

	command = find_command(commands, words);
	if (!command)
		run_without_command(commands, words);
	finish(command->run(words));
}
