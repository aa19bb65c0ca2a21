/* SPDX-License-Identifier: GPL-2.0 */
/* The commands, and what each tells the command line about itself. */

#ifndef COMMANDS_COMMAND_H
#define COMMANDS_COMMAND_H

#include <stdbool.h>

#include "base/error.h"

/* One option; a list of them ends with an empty one. */
struct option_spec {
	const char *name;
	const char *value;		/* the help's word for it; with none, the field is a bool */
	const char *help;
	size_t offset;			/* of its field in the command's struct config */
	int min, max;			/* with a @max, the field is an int, and else a string */
	const char *abbreviation;	/* one that a release took, and is ambiguous by now */
	void (*list_values)(void);	/* prints each value that it can take, for completion */
};

#define FIELD(member)	offsetof(struct config, member)

/* @argument is what the help calls its one argument, if any. @run gets the command line. */
struct command {
	const char *name;
	const char *argument;
	const char *summary;
	const char *example;
	const struct option_spec *options;
	int (*run)(char **words);
};

extern const struct command apply_command, clock_command, icons_command, import_command,
	install_command, list_command, map_command, show_command, test_command, uninstall_command,
	watch_command;

/* options.c; a list of words or of commands ends with NULL */
const struct command *find_command(const struct command *const *commands, char **words);
const struct option_spec *find_option(const struct command *command, char *word);
const char *parse_options(const struct command *command, char **words, void *config);
bool option_is_set(const struct option_spec *option, const void *config);
_Noreturn void run_without_command(const struct command *const *commands, char **words);
_Noreturn __printf(1, 2) void usage_error(const char *fmt, ...);

/* help.c */
void print_overview(const struct command *const *commands);
void print_help(const struct command *command);

/* complete.c */
void complete(const struct command *const *commands, const char *line);

#endif /* COMMANDS_COMMAND_H */
