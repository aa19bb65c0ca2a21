/* SPDX-License-Identifier: GPL-2.0 */
/* Changes to files. Each says what it does, and in a dry run does no more. */

#ifndef DEPLOY_CHANGE_H
#define DEPLOY_CHANGE_H

#include <stdbool.h>

#include "base/content.h"

/* With a @root, the system that is mounted there. */
struct target {
	const char *root;
	bool dry_run;
};

void begin_changes(const struct target *target);
bool is_dry_run(void);
char *in_root(const char *path);
bool root_has(const char *path);
struct content load_from_root(const char *path);
bool put_file(const char *path, struct content content, int mode);
bool put_file_with_backup(const char *path, struct content content);
bool remove_file(const char *path);

#endif /* DEPLOY_CHANGE_H */
