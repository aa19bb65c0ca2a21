/* SPDX-License-Identifier: GPL-2.0 */
/* The parts of a panel's overlay, for those who make one. */

#ifndef DESCRIBE_PANEL_NODE_H
#define DESCRIBE_PANEL_NODE_H

#include "describe/description.h"
#include "panel/glass.h"
#include "panel/panel.h"

#define GPIO_ACTIVE_LOW	1
#define GPIO_OPEN_DRAIN	6
#define GPIO_PULL_UP	16

/* The node that a new one is laid over. With a negative offset there is none. */
struct old_node {
	const void *fdt;
	int offset;
};

#define NO_OLD_NODE	((struct old_node){ NULL, -1 })

struct node *add_fragment(struct node *root, int number, const char *target_path);
void describe_layout(struct node *panel, const struct layout *layout, struct old_node old);
void describe_keys(struct node *panel, const struct key *keys, int count);
void add_parameters(struct node *root, struct node *panel);

#endif /* DESCRIBE_PANEL_NODE_H */
