/* SPDX-License-Identifier: GPL-2.0 */
/* An overlay with a panel's wiring and layout. */

#ifndef DESCRIBE_OVERLAY_H
#define DESCRIBE_OVERLAY_H

#include <stdbool.h>

#include "panel/glass.h"
#include "panel/panel.h"

struct findings {
	struct layout layout;
	struct key keys[MAX_KEYS];
	int num_keys;
	/* Replaces the node's own, unless it is 0. */
	int num_grids;
};

void begin_overlay(const char *maker, const char *parent);
void end_overlay(const struct layout *layout, const char *old_node, const char *const *pins,
		 bool on_spi);
void print_overlay(const char *node, const struct findings *found);

#endif /* DESCRIBE_OVERLAY_H */
