/* SPDX-License-Identifier: GPL-2.0 */
/* The state of one search for conflicts. */

#ifndef DEPLOY_PLAN_CHECK_H
#define DEPLOY_PLAN_CHECK_H

#include "deploy/plan/pin-users.h"
#include "deploy/plan/steps.h"

/* The panels of the new overlay have this property in the merged tree. */
#define NEW_PANEL	"segpanel,new"

/* @merged is the tree as it would be. @running has the users of the tree as it is. */
struct check {
	const struct plan *plan;
	const void *merged;
	struct pin_users running;
	struct conflicts found;
};

/* pins.c */
__printf(3, 4) void in_use_by(struct check *check, int owner, const char *fmt, ...);
void check_pins(struct check *check);

#endif /* DEPLOY_PLAN_CHECK_H */
