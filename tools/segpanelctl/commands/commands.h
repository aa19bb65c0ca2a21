/* SPDX-License-Identifier: GPL-2.0 */
/* All the commands. */

#ifndef COMMANDS_COMMANDS_H
#define COMMANDS_COMMANDS_H

#include "commands/command.h"

extern const struct command apply_command;
extern const struct command clock_command;
extern const struct command icons_command;
extern const struct command import_command;
extern const struct command install_command;
extern const struct command list_command;
extern const struct command map_command;
extern const struct command show_command;
extern const struct command test_command;
extern const struct command uninstall_command;
extern const struct command watch_command;

#endif /* COMMANDS_COMMANDS_H */
