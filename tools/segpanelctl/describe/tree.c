// SPDX-License-Identifier: GPL-2.0
/* Reads a flattened device tree. It has to be one that dtc or its tools have just written. */

#include <endian.h>
#include <stdlib.h>
#include <string.h>

#include "base/content.h"
#include "base/error.h"
#include "base/files.h"
#include "describe/tree.h"
#include "panel/chips.h"

enum { BEGIN_NODE = 1, END_NODE, PROPERTY };
enum { STRUCTURE_AT = 2, STRINGS_AT };

static void *allocate(size_t size)
{
	void *memory = calloc(1, size);

	if (!memory)
		die("out of memory");

	return memory;
}

struct node *load_tree(const char *file)
{
	const char *blob = load(file).bytes;
	const uint32_t *header = (const uint32_t *)blob;
	const uint32_t *word = header + be32toh(header[STRUCTURE_AT]) / 4;
	struct node *root = NULL, *node = NULL, **end = &root;
	struct property *property;

	do {
		switch (be32toh(*word++)) {
		case BEGIN_NODE:
			*end = allocate(sizeof(*node));
			**end = (struct node){ (const char *)word, .parent = node };
			node = *end;
			end = &node->next;
			word += strlen(node->name) / 4 + 1;
			break;
		case PROPERTY:
			property = allocate(sizeof(*property));
			*property = (struct property){
				blob + be32toh(header[STRINGS_AT]) + be32toh(word[1]),
				(const char *)(word + 2), be32toh(word[0]), node->properties
			};
			node->properties = property;
			word += 2 + (property->len + 3) / 4;
			break;
		case END_NODE:
			node = node->parent;
			break;
		}
	} while (node);

	return root;
}

const struct property *get_property(const struct node *node, const char *name)
{
	const struct property *property = node ? node->properties : NULL;

	while (property && strcmp(property->name, name))
		property = property->next;

	return property;
}

/* The first one, or "". */
const char *get_string(const struct node *node, const char *name)
{
	const struct property *property = get_property(node, name);

	return property && property->len && !property->bytes[property->len - 1] ? property->bytes :
										  "";
}

/* 0 beyond the end. */
uint32_t cell_at(const struct property *property, int index)
{
	return index < property->len / 4 ? be32toh(((const uint32_t *)property->bytes)[index]) : 0;
}

uint32_t get_cell(const struct node *node, const char *name, uint32_t otherwise)
{
	const struct property *property = get_property(node, name);

	return property ? cell_at(property, 0) : otherwise;
}

/* It lasts as join()'s results do. */
const char *node_path(const struct node *node)
{
	if (!node->parent)
		return "/";

	return join(node->parent->parent ? node_path(node->parent) : "", node->name);
}

const struct node *node_with_phandle(const struct node *root, uint32_t phandle)
{
	while (root && (!phandle || get_cell(root, "phandle", 0) != phandle))
		root = root->next;

	return root;
}

const struct node *node_with_label(const struct node *root, const char *label)
{
	const struct node *node = root;
	const char *path;

	while (node && (node->parent != root || strcmp(node->name, "__symbols__")))
		node = node->next;

	path = get_string(node, label);
	for (node = root; node && strcmp(node_path(node), path); node = node->next)
		;

	return node;
}

bool is_within(const struct node *node, const struct node *ancestor)
{
	while (node && node != ancestor)
		node = node->parent;

	return node;
}

bool is_in_use(const struct node *node)
{
	for (; node; node = node->parent)
		if (get_property(node, "status") && strncmp(get_string(node, "status"), "ok", 2))
			return false;

	return true;
}

bool is_panel(const struct node *node)
{
	return module_for(get_string(node, "compatible"));
}
