/* SPDX-License-Identifier: GPL-2.0 */
/* The GPIO lines that a tree's nodes name. */

#ifndef DEPLOY_CLAIMS_H
#define DEPLOY_CLAIMS_H

#include <stdint.h>

/* A line of a controller with banks is counted as 32 for each. */
struct claim {
	int user;
	const char *property;
	int controller;
	uint32_t line;
};

struct claims {
	struct claim *all;
	int count;
};

struct claims collect_claims(const void *tree);
int count_gpios(const void *tree, int node, const char *property);
void free_claims(struct claims *claims);

#endif /* DEPLOY_CLAIMS_H */
