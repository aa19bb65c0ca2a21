// SPDX-License-Identifier: GPL-2.0
/* Builds and edits an overlay's nodes and properties. */

#include <stdlib.h>
#include <string.h>

#include "describe/description.h"

struct node *find_child(const struct node *parent, const char *name)
{
	struct node *child = parent ? parent->children : NULL;

	while (child && strcmp(child->name, name))
		child = child->next;

	return child;
}

struct node *make_node(struct node *parent, const char *name)
{
	struct node *node = find_child(parent, name), **end;

	if (node)
		return node;

	node = allocate(sizeof(*node));
	node->name = format("%s", name);
	node->parent = parent;
	if (!parent)
		return node;

	for (end = &parent->children; *end; end = &(*end)->next)
		;
	*end = node;

	return node;
}

struct node *make_path(struct node *from, const char *path)
{
	char *copy __free(string) = format("%s", path);
	char *name, *rest = copy;

	while ((name = strsep(&rest, "/")))
		if (*name)
			from = make_node(from, name);

	return from;
}

struct node *next_node(const struct node *node, const struct node *top)
{
	if (node->children)
		return node->children;

	while (node != top && !node->next)
		node = node->parent;

	return node == top ? NULL : node->next;
}

struct node *find_labelled(struct node *root, const char *label)
{
	struct node *node = root;

	while (node && strcmp(node->label ?: "", label))
		node = next_node(node, root);

	return node;
}

char *path_of(const struct node *node)
{
	struct content path = {};

	for (; node->parent; node = node->parent)
		splice_text(&path, 0, 0, "/%s", node->name);

	return path.bytes ?: format("/");
}

struct property *find_property(const struct node *node, const char *name)
{
	struct property *property = node ? node->properties : NULL;

	while (property && strcmp(property->name, name))
		property = property->next;

	return property;
}

const char *first_string(const struct node *node, const char *name)
{
	const struct property *property = find_property(node, name);

	return property && property->count && property->items->kind == ITEM_STRING ?
	       property->items->text : NULL;
}

static void clear_property(struct property *property)
{
	while (property->count)
		free(property->items[--property->count].text);
}

/* One that was there keeps its place. */
struct property *empty_property(struct node *node, const char *name)
{
	struct property **link = &node->properties;

	while (*link && strcmp((*link)->name, name))
		link = &(*link)->next;

	if (!*link) {
		*link = allocate(sizeof(**link));
		(*link)->name = format("%s", name);
	}
	clear_property(*link);

	return *link;
}

/* Its text is copied. */
void add_item(struct property *property, struct item item)
{
	if (item.text)
		item.text = format("%s", item.text);

	property->items = resize(property->items, (property->count + 1) * sizeof(item));
	property->items[property->count++] = item;
}

void add_cell(struct property *property, uint32_t cell)
{
	add_item(property, (struct item){ ITEM_CELL, cell });
}

void add_string(struct property *property, const char *string)
{
	add_item(property, (struct item){ ITEM_STRING, .text = (char *)string });
}

void add_label(struct property *property, const char *label)
{
	add_item(property, (struct item){ ITEM_LABEL, .text = (char *)label });
}

void add_node(struct property *property, struct node *node)
{
	add_item(property, (struct item){ ITEM_NODE, .node = node });
}

void set_cell(struct node *node, const char *name, uint32_t cell)
{
	add_cell(empty_property(node, name), cell);
}

void set_string(struct node *node, const char *name, const char *string)
{
	add_string(empty_property(node, name), string);
}

void set_label(struct node *node, const char *label)
{
	free(node->label);
	node->label = label ? format("%s", label) : NULL;
}

void rename_node(struct node *node, const char *name)
{
	char *old __free(string) = node->name;

	node->name = format("%s", name);
}

void copy_property(struct node *to, const struct property *property)
{
	struct property *copy = empty_property(to, property->name);
	int i;

	for (i = 0; i < property->count; i++)
		add_item(copy, property->items[i]);
}

void remove_property(struct node *node, const char *name)
{
	struct property *property = find_property(node, name), **link;

	if (!property)
		return;

	for (link = &node->properties; *link != property; link = &(*link)->next)
		;
	*link = property->next;
	clear_property(property);
	free(property->items);
	free(property->name);
	free(property);
}

/* Also takes it from its parent. Nothing that stays may refer to it. */
void free_node(struct node **owner)
{
	struct node *node = *owner, *child, **link;

	if (!node)
		return;

	*owner = NULL;
	while ((child = node->children))
		free_node(&child);
	while (node->properties)
		remove_property(node, node->properties->name);

	if (node->parent) {
		for (link = &node->parent->children; *link != node; link = &(*link)->next)
			;
		*link = node->next;
	}
	free(node->label);
	free(node->name);
	free(node);
}
