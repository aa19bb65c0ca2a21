/* SPDX-License-Identifier: GPL-2.0 */
/* The GPIO lines that a tree's nodes use. */

#ifndef DEPLOY_PLAN_PIN_USERS_H
#define DEPLOY_PLAN_PIN_USERS_H

#include "base/content.h"

/* In place of a property, for a Pi's SPI0 whose pins the controller has muxed. */
#define HOGGED_BUS_PIN	"a pin of SPI0"

/* A line of a controller with banks is counted as 32 for each. */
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

struct pin_users find_pin_users(const void *fdt);
int count_gpios(const void *tree, int node, const char *property);
void free_pin_users(struct pin_users *users);

#endif /* DEPLOY_PLAN_PIN_USERS_H */
