/* SPDX-License-Identifier: GPL-2.0 */
/* Reads the command line. A list of commands ends with NULL. */

#ifndef COMMANDS_PARSE_H
#define COMMANDS_PARSE_H

#include <stdbool.h>

#include "commands/command.h"

/* @help and @version are for any command, or none. */
struct invocation {
	const struct command *command;
	const char *argument;
	bool help;
	bool version;
};

struct option_spec *find_option(const struct command *command, const char *word);
const struct command *find_command(const struct command *const *commands, char **words);
struct invocation parse_words(const struct command *const *commands, char **words);

#endif /* COMMANDS_PARSE_H */
