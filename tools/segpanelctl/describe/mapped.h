/* SPDX-License-Identifier: GPL-2.0 */
/* The overlay for a panel that map has looked at. */

#ifndef DESCRIBE_MAPPED_H
#define DESCRIBE_MAPPED_H

#include <stdbool.h>

#include "describe/description.h"
#include "panel/glass.h"
#include "panel/panel.h"

struct map_result {
	struct layout layout;
	struct key keys[MAX_KEYS];
	int num_keys;
	/* Replaces the node's own, unless it is 0. */
	int num_grids;
};

struct node *describe_mapped(const void *fdt, int node, const struct map_result *found, bool wired);

#endif /* DESCRIBE_MAPPED_H */
