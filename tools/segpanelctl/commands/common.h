/* SPDX-License-Identifier: GPL-2.0 */
/* What several commands have. */

#ifndef COMMANDS_COMMON_H
#define COMMANDS_COMMON_H

#include "deploy/change.h"
#include "describe/description.h"
#include "panel/panel.h"

extern const char *chosen_device;
extern struct target chosen_target;

#define DEVICE_OPTION \
	{ "device", "DEVICE", "a device node or a panel's name (the first panel)", \
	  .text = &chosen_device, .list_values = list_panel_names }

#define TARGET_OPTIONS \
	{ "dry-run", NULL, "only say what would change", &chosen_target.dry_run }, \
	{ "root", "FOLDER", "change the system that is mounted there", .text = &chosen_target.root }

#define INSTALL_OPTIONS \
	TARGET_OPTIONS, \
	{ "tree", "FILE", "with --root: that system's device tree", .text = &chosen_target.tree }, \
	{ "replace", NULL, "switch off the board's own description of the display", \
	  &chosen_target.replace, .is_newer = true }

void print_overlay(const struct node *overlay, const char *maker);
void list_panel_names(void);
const struct panel *chosen_panel(void);

#endif /* COMMANDS_COMMON_H */
