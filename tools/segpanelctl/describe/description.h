/* SPDX-License-Identifier: GPL-2.0 */
/* An overlay as data. Its root node owns all that is under it. */

#ifndef DESCRIBE_DESCRIPTION_H
#define DESCRIBE_DESCRIPTION_H

#include "base/content.h"

/* One part of a property's value. */
struct item {
	enum { ITEM_BYTE, ITEM_CELL, ITEM_STRING, ITEM_LABEL, ITEM_NODE, ITEM_PHANDLE } kind;
	uint32_t number;	/* a byte or a cell; or a phandle of a running tree with no label */
	char *text;		/* a string; or the label of a node in the board's tree */
	struct node *node;	/* a node of this overlay */
};

struct property {
	char *name;
	struct item *items;
	int count;
	struct property *next;
};

struct node {
	char *name;
	char *label;
	struct property *properties;
	struct node *parent;
	struct node *children;
	struct node *next;
};

/* These make what they do not find. With no @parent, that is a root. */
struct node *make_node(struct node *parent, const char *name);
struct node *make_path(struct node *from, const char *path);
struct property *empty_property(struct node *node, const char *name);

/* These give NULL for what is not there, and take NULL for a node. */
struct node *find_child(const struct node *parent, const char *name);
struct node *find_labelled(struct node *root, const char *label);
struct property *find_property(const struct node *node, const char *name);
const char *first_string(const struct node *node, const char *name);

/* Goes through all the nodes from @top down, each before its children. */
struct node *next_node(const struct node *node, const struct node *top);
char *path_of(const struct node *node);

void add_item(struct property *property, struct item item);
void add_cell(struct property *property, uint32_t cell);
void add_string(struct property *property, const char *string);
void add_label(struct property *property, const char *label);
void add_node(struct property *property, struct node *node);
void set_cell(struct node *node, const char *name, uint32_t cell);
void set_string(struct node *node, const char *name, const char *string);
void set_label(struct node *node, const char *label);
void rename_node(struct node *node, const char *name);
void copy_property(struct node *to, const struct property *property);

void remove_property(struct node *node, const char *name);
void free_node(struct node **node);

/* read-blob.c */
void add_value(struct property *property, const char *bytes, int len, bool mixed);
struct node *read_blob(const void *fdt);

/* write-source.c, whose result needs no cpp; write-blob.c, which does what dtc -@ would */
struct content write_source(const struct node *root, const char *maker);
struct content write_blob(const struct node *root);
struct content write_value(const struct property *property, const struct node *root);

/* compile.c */
struct content run_dtc(const char *file, struct content *source);

#endif /* DESCRIBE_DESCRIPTION_H */
