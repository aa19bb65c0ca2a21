/* SPDX-License-Identifier: GPL-2.0 */
/* What a command tells the command line about itself. */

#ifndef COMMANDS_COMMAND_H
#define COMMANDS_COMMAND_H

#include <stdbool.h>

#include "base/error.h"

/**
 * struct option_spec - one option; a list of them ends with an empty one
 * @name: without its dashes
 * @value: what the help calls its value, if it takes one
 * @help: one line
 * @flag: set if it is given; or
 * @text: gets its value; or
 * @number: gets its value, which must be from @least to @most
 * @least: see @number
 * @most: see @number
 * @list_values: prints each value that it can take, for completion
 * @is_newer: an abbreviation that fits an older option too means that one
 * @given: it is on the command line
 */
struct option_spec {
	const char *name;
	const char *value;
	const char *help;
	bool *flag;
	const char **text;
	int *number;
	int least;
	int most;
	void (*list_values)(void);
	bool is_newer;
	bool given;
};

/* @argument is what the help calls its one argument, if it can have one. */
struct command {
	const char *name;
	const char *argument;
	const char *summary;
	const char *example;
	struct option_spec *options;
	int (*run)(const char *argument);
};

_Noreturn __printf(1, 2) void usage_error(const char *fmt, ...);

#endif /* COMMANDS_COMMAND_H */
