/* SPDX-License-Identifier: GPL-2.0 */
/* A compiled device tree, in memory. */

#ifndef TREE_H
#define TREE_H

#include <stdbool.h>
#include <stdint.h>

struct property {
	const char *name;
	const char *bytes;
	int len;
	struct property *next;
};

/* @next goes through all the nodes, each before its children. */
struct node {
	const char *name;
	struct property *properties;
	struct node *parent;
	struct node *next;
};

struct node *load_tree(const char *file);
const struct property *get_property(const struct node *node, const char *name);
const char *get_string(const struct node *node, const char *name);
uint32_t cell_at(const struct property *property, int index);
uint32_t get_cell(const struct node *node, const char *name, uint32_t otherwise);
const char *node_path(const struct node *node);
const struct node *node_with_phandle(const struct node *root, uint32_t phandle);
const struct node *node_with_label(const struct node *root, const char *label);
bool is_within(const struct node *node, const struct node *ancestor);
bool is_in_use(const struct node *node);
bool is_panel(const struct node *node);

#endif /* TREE_H */
