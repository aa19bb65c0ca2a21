/* SPDX-License-Identifier: GPL-2.0 */
/* Step 1: reads a system into a description. */

#ifndef DEPLOY_INSPECT_INSPECT_H
#define DEPLOY_INSPECT_INSPECT_H

#include "deploy/system.h"

/* What the command line says of the system to change. */
struct target {
	const char *root;	/* it is the one that is mounted there, not the running one */
	const char *tree;	/* a file with its device tree */
	bool dry_run;
	bool replace;		/* as in struct request */
};

/* inspect.c */
struct system inspect_system(const struct target *target, bool ask_kernel);
void require_tree(const struct system *system, const struct target *target);
void free_system(struct system *system);

/* files.c */
bool system_has(const struct system *system, const char *path);
struct content read_into(void *system, const char *path);
void read_folder_into(struct system *system, const char *prefix, const char *pattern);

/* loader.c */
void find_tree_file(struct system *system);
void inspect_loader(struct system *system, bool knows_model);

/* kernel.c */
void inspect_kernel(struct system *system);
struct entry *list_running_panels(void);

/* gpio.c */
struct gpio_chip *inspect_gpio_chips(void);
void free_gpio_chips(struct gpio_chip *chip);

/* root.c */
char *path_in_root(const char *root, const char *path, bool follow_last);

#endif /* DEPLOY_INSPECT_INSPECT_H */
