// SPDX-License-Identifier: GPL-2.0
/* Writes an overlay as a blob, with the tables by which a loader resolves its references. */

#include <libfdt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "describe/description.h"

#define UNRESOLVED	0xffffffff

static bool is_referred_to(const struct node *wanted, const struct node *root)
{
	const struct property *property;
	const struct node *node;
	int i;

	for (node = root; node; node = next_node(node, root))
		for (property = node->properties; property; property = property->next)
			for (i = 0; i < property->count; i++)
				if (property->items[i].node == wanted)
					return true;

	return false;
}

/* A node's place in the overlay makes a phandle that no other has. */
static uint32_t phandle_of(const struct node *wanted, const struct node *root)
{
	const struct node *node = root;
	uint32_t phandle = 1;

	for (; node != wanted; node = next_node(node, root))
		phandle++;

	return phandle;
}

static size_t size_of(const struct item *item)
{
	return item->kind == ITEM_STRING ? strlen(item->text) + 1 : item->kind == ITEM_BYTE ? 1 : 4;
}

struct content write_value(const struct property *property, const struct node *root)
{
	const struct item *item;
	struct content value = {};
	int i;

	add_bytes(&value, NULL, 0);
	for (i = 0; i < property->count; i++) {
		fdt32_t cell;

		item = &property->items[i];
		cell = cpu_to_fdt32(item->kind == ITEM_LABEL ? UNRESOLVED :
				    item->node ? phandle_of(item->node, root) : item->number);
		add_bytes(&value, item->kind == ITEM_STRING ? item->text :
				  (char *)(&cell + 1) - size_of(item), size_of(item));
	}

	return value;
}

static struct property *property_to_extend(struct node *node, const char *name)
{
	return find_property(node, name) ?: empty_property(node, name);
}

static void note_references(struct node *tables, const char *path, const struct property *property)
{
	size_t at = 0;
	int i;

	for (i = 0; i < property->count; at += size_of(&property->items[i++])) {
		const struct item *item = &property->items[i];

		char *place __free(string) = format("%s:%s:%zu", path, property->name, at);

		if (item->kind == ITEM_LABEL)
			add_string(property_to_extend(make_node(tables, "__fixups__"), item->text),
				   place);
		if (item->node)
			add_cell(property_to_extend(make_path(make_node(tables, "__local_fixups__"),
							      path), property->name), at);
	}
}

static struct node *make_tables(const struct node *root)
{
	struct node *tables = make_node(NULL, "");
	const struct property *property;
	const struct node *node;

	for (node = root; node; node = next_node(node, root)) {
		char *path __free(string) = path_of(node);

		if (node->label)
			set_string(make_node(tables, "__symbols__"), node->label, path);
		for (property = node->properties; property; property = property->next)
			note_references(tables, path, property);
	}

	return tables;
}

/* Adds what is in @node to the node that is open. Returns whether there was room. */
static bool write_inside(void *fdt, const struct node *node, const struct node *root)
{
	const struct property *property;
	const struct node *child;
	bool fits = true;

	for (property = node->properties; property && fits; property = property->next) {
		struct content value __free(content) = write_value(property, root);

		fits = !fdt_property(fdt, property->name, value.bytes, value.len);
	}
	if (fits && (node->label || is_referred_to(node, root)))
		fits = !fdt_property_u32(fdt, "phandle", phandle_of(node, root));

	for (child = node->children; child && fits; child = child->next)
		fits = !fdt_begin_node(fdt, child->name) && write_inside(fdt, child, root) &&
		       !fdt_end_node(fdt);

	return fits;
}

struct content write_blob(const struct node *root)
{
	struct node *tables __free(node) = make_tables(root);
	struct content blob = {};
	size_t room = BUFSIZ;

	do {
		free(blob.bytes);
		room *= 2;
		blob.bytes = allocate(room + 1);
	} while (fdt_create(blob.bytes, room) || fdt_finish_reservemap(blob.bytes) ||
		 fdt_begin_node(blob.bytes, "") || !write_inside(blob.bytes, root, root) ||
		 !write_inside(blob.bytes, tables, tables) || fdt_end_node(blob.bytes) ||
		 fdt_finish(blob.bytes));

	blob.len = fdt_totalsize(blob.bytes);

	return blob;
}
