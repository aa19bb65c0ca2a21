/* SPDX-License-Identifier: GPL-2.0 */
/* Changes to files. Each says what it does, and returns whether that is a change. */

#ifndef DEPLOY_CHANGE_H
#define DEPLOY_CHANGE_H

#include <stdbool.h>

#include "base/content.h"

#define BACKUP_SUFFIX	".segpanel-old"

/**
 * struct target - what is to be changed, and how
 * @root: the system that is mounted there, and not the running one
 * @tree: a file with its device tree
 * @dry_run: nothing
 * @replace: also the board's own description of the display
 */
struct target {
	const char *root;
	const char *tree;
	bool dry_run;
	bool replace;
};

void begin_changes(const struct target *target);
void keep_changes(void);
const struct target *the_target(void);
char *in_root(const char *path);
bool root_has(const char *path);
struct content load_from_root(const char *path);
bool put_file(const char *path, struct content content, int mode);
bool put_file_with_backup(const char *path, struct content content);
bool put_file_if_room(const char *path, struct content content);
bool put_link(const char *path, const char *to);
bool remove_file(const char *path);

#endif /* DEPLOY_CHANGE_H */
