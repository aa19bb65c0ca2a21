/* SPDX-License-Identifier: GPL-2.0 */
/* A panel's overlay: its parts, a shipped one as it is asked for, and a mapped one. */

#ifndef DESCRIBE_PANEL_NODE_H
#define DESCRIBE_PANEL_NODE_H

#include "describe/description.h"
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

enum { PIN_CLOCK, PIN_DATA, PIN_SELECT, PIN_DOUT, PIN_INT, PIN_VPARK, NUM_PINS };

/* What a person has asked for. What is 0 or NULL stays as it is shipped. */
struct wiring {
	const char *chip;
	const char *name;
	const char *spi;
	const char *pins[NUM_PINS];
	int chip_select;
	int chain;
	int speed;
	bool open_drain;
	bool keyboard;
	bool flip;
	bool miso;
};

void list_shipped_chips(void);
struct node *describe_shipped(const struct wiring *wiring, const void *board);

struct map_result {
	struct layout layout;
	struct key keys[MAX_KEYS];
	int num_keys;
	/* Replaces the node's own, unless it is 0. */
	int num_grids;
};

struct node *describe_mapped(const void *fdt, int node, const struct map_result *found, bool wired);

#endif /* DESCRIBE_PANEL_NODE_H */
