/* SPDX-License-Identifier: GPL-2.0 */
/* A whole device tree, as libfdt has it. A node is an offset; a negative one has nothing. */

#ifndef DESCRIBE_TREE_H
#define DESCRIBE_TREE_H

#include <libfdt.h>

#include "base/content.h"

struct cells {
	const fdt32_t *first;
	int count;
};

bool is_valid_fdt(struct content blob);
struct content load_tree(const char *path);
void grow_fdt(struct content *tree, size_t more);
bool apply_overlay(struct content *tree, struct content overlay);

bool has_property(const void *fdt, int node, const char *name);
const char *get_string(const void *fdt, int node, const char *name);
bool has_string_like(const void *fdt, int node, const char *name, const char *pattern);
struct cells get_cells(const void *fdt, int node, const char *name);
uint32_t cell_at(struct cells cells, int index);
uint32_t get_cell(const void *fdt, int node, const char *name, uint32_t otherwise);

const char *node_name(const void *fdt, int node);
char *node_path(const void *fdt, int node);
int node_at(const void *fdt, const char *path);
int child_named(const void *fdt, int parent, const char *name);
int node_with_label(const void *fdt, const char *label);
const char *label_of(const void *fdt, int node);

bool is_below(const void *fdt, int node, int top);
bool is_switched_on(const void *fdt, int node);
bool is_in_use(const void *fdt, int node);
bool is_panel(const void *fdt, int node);
int next_panel(const void *fdt, int node);
int find_pi_node(const void *fdt, const char *label);
bool is_raspberry_pi(const void *fdt);

#endif /* DESCRIBE_TREE_H */
