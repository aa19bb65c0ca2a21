/* SPDX-License-Identifier: GPL-2.0 */
/* Says what an install or an uninstall has come to, and no more than is true. */

#ifndef DEPLOY_OUTCOME_H
#define DEPLOY_OUTCOME_H

#include <stdbool.h>

/**
 * struct outcome - what has been done
 * @changed: anything
 * @is_live: the running kernel has it, or in a dry run would
 * @sysfs: the panel that it has brought up
 * @unchecked: the running kernel could not be asked about some pin
 * @doubt: why the next boot may differ
 */
struct outcome {
	bool changed;
	bool is_live;
	char *sysfs;
	bool unchecked;
	char *doubt;
};

void say_outcome(const struct outcome *outcome);
void free_outcome(struct outcome *outcome);
_Noreturn void die_of_unknown_system(void);

#endif /* DEPLOY_OUTCOME_H */
