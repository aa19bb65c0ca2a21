/* SPDX-License-Identifier: GPL-2.0 */
/* What several commands have. */

#ifndef COMMANDS_COMMON_H
#define COMMANDS_COMMON_H

#include "commands/command.h"
#include "deploy/inspect/inspect.h"
#include "deploy/plan/plan.h"
#include "panel/panel.h"

/* These are for a struct config with the fields "device" or "target". */
#define DEVICE_OPTION(...) \
	{ "device", "DEVICE", "a device node or a panel's name (the first panel)", FIELD(device), \
	  .list_values = list_panel_names, __VA_ARGS__ }

#define TARGET_OPTIONS \
	{ "dry-run", NULL, "only say what would change", FIELD(target.dry_run) }, \
	{ "root", "FOLDER", "change the system that is mounted there", FIELD(target.root), \
	  .abbreviation = "r" }

#define INSTALL_OPTIONS \
	TARGET_OPTIONS, \
	{ "tree", "FILE", "with --root: that system's device tree", FIELD(target.tree) }, \
	{ "replace", NULL, "switch off the board's own description of the display", \
	  FIELD(target.replace) }

struct system inspect_for_change(const struct target *target);
struct system inspect_for_install(const struct target *target);
void run_plan(struct plan plan, const struct target *target);
void print_overlay(const struct node *overlay, const char *maker);
void list_panel_names(void);
const struct panel *chosen_panel(const char *device);

/* explain.c */
int explain_nodes(void);

/* oki.c */
void check_oki_frame(const struct panel *panel, FILE *out, int ms);

#endif /* COMMANDS_COMMON_H */
