/* SPDX-License-Identifier: GPL-2.0 */
/* The help and bash's completion, both from the commands' own tables. */

#ifndef COMMANDS_HELP_H
#define COMMANDS_HELP_H

#include "commands/command.h"

void print_overview(const struct command *const *commands);
void print_help(const struct command *command);
void complete(const struct command *const *commands, const char *line);

#endif /* COMMANDS_HELP_H */
