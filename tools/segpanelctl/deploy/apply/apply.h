/* SPDX-License-Identifier: GPL-2.0 */
/* Step 3: carries a plan out, or in a dry run prints it; and says what came of it. */

#ifndef DEPLOY_APPLY_APPLY_H
#define DEPLOY_APPLY_APPLY_H

#include "deploy/plan/plan.h"

/* apply.c; a refusal or a failure ends the program, with all as it was */
void apply_plan(const struct plan *plan, bool dry_run);

/* actions.c; it returns what went wrong, or NULL */
char *do_action(const struct entry *action, const char *root, struct entry **undo);

/* report.c */
void report_plan(const struct plan *plan, bool dry_run);

#endif /* DEPLOY_APPLY_APPLY_H */
