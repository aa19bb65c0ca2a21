/* SPDX-License-Identifier: GPL-2.0 */
/* One search for conflicts, and the GPIO lines that a tree's nodes use. */

#ifndef DEPLOY_PLAN_CHECK_H
#define DEPLOY_PLAN_CHECK_H

#include "deploy/plan/steps.h"

/* The panels of the new overlay have this property in the merged tree. */
#define NEW_PANEL	"segpanel,new"

/* In place of a property, for a Pi's SPI0 whose pins the controller has muxed. */
#define HOGGED_BUS_PIN	"a pin of SPI0"

struct pin_user {
	int node;
	const char *property;
	int controller;
	uint32_t line;
};

struct pin_users {
	const void *fdt;
	struct pin_user *all;
	int count;
};

/* @merged is the tree as it would be. @running has the users of the tree as it is. */
struct check {
	const struct plan *plan;
	const void *merged;
	struct pin_users running;
	struct conflicts found;
};

/* pin-users.c */
struct pin_users find_pin_users(const void *fdt);
int count_gpios(const void *tree, int node, const char *property);
void free_pin_users(struct pin_users *users);

/* pins.c */
__printf(3, 4) void in_use_by(struct check *check, int owner, const char *fmt, ...);
void check_pins(struct check *check);

#endif /* DEPLOY_PLAN_CHECK_H */
