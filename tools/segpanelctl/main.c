// SPDX-License-Identifier: GPL-2.0
/* segpanelctl: finds the command, and runs it. */

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "base/error.h"
#include "commands/command.h"
#include "commands/commands.h"
#include "commands/help.h"
#include "commands/parse.h"

/* In the order in which a person meets them. */
static const struct command *const commands[] = {
	&install_command, &import_command, &map_command, &list_command, &test_command,
	&show_command, &clock_command, &icons_command, &watch_command, &uninstall_command,
	&apply_command, NULL
};

static int obey(struct invocation call)
{
	if (call.version)
		puts("segpanelctl " VERSION);
	else if (call.help && call.command)
		print_help(call.command);
	else if (call.help)
		print_overview(commands);
	else
		return call.command->run(call.argument);

	return 0;
}

int main(int argc, char **argv)
{
	int status = 0;

	if (argc == 3 && !strcmp(argv[1], "--complete"))
		complete(commands, argv[2]);
	else
		status = obey(parse_words(commands, argv + !!argc));

	if (fflush(stdout) || ferror(stdout))
		die("cannot write the output: %s", strerror(errno));

	return status;
}
