// SPDX-License-Identifier: GPL-2.0
/* From a compiled overlay to a description. With no types, strings are told by their look. */

#include <ctype.h>
#include <string.h>

#include "describe/description.h"
#include "describe/tree.h"

/* With its NUL; 0 if no string is there. */
static int string_length(const char *bytes, int len, bool may_be_utf8)
{
	int i = 0;

	while (i < len && (isprint((unsigned char)bytes[i]) || (may_be_utf8 && bytes[i] & 0x80)))
		i++;

	return i && i < len && !bytes[i] ? i + 1 : 0;
}

static bool is_string_list(const char *bytes, int len, bool may_be_utf8)
{
	int step;

	for (; len && (step = string_length(bytes, len, may_be_utf8)); len -= step)
		bytes += step;

	return !len;
}

/* With @mixed, strings and cells may take turns, as in a Raspberry Pi's parameters. */
void add_value(struct property *property, const char *bytes, int len, bool mixed)
{
	bool may_be_utf8 = !strcmp(property->name, "label");
	bool strings = mixed || is_string_list(bytes, len, may_be_utf8);
	bool cells = mixed || len % 4 == 0;
	int step;

	for (; len; bytes += step, len -= step) {
		step = strings ? string_length(bytes, len, may_be_utf8) : 0;
		if (step) {
			add_string(property, bytes);
		} else if (cells && len >= 4) {
			add_cell(property, fdt32_ld((const fdt32_t *)bytes));
			step = 4;
		} else {
			add_item(property, (struct item){ ITEM_BYTE, (unsigned char)*bytes });
			step = 1;
		}
	}
}

static const char *label_at(const void *fdt, const char *path, const char *name, int at)
{
	char *place __free(string) = format("%s:%s:%d", path, name, at);
	int len, property, fixups = fdt_path_offset(fdt, "/__fixups__");
	const char *label, *places;

	fdt_for_each_property_offset(property, fdt, fixups) {
		places = fdt_getprop_by_offset(fdt, property, &label, &len);
		if (fdt_stringlist_contains(places, len, place))
			return label;
	}

	return NULL;
}

static bool is_local_at(const void *fdt, const char *path, const char *name, int at)
{
	char *fixups __free(string) = format("/__local_fixups__%s", path);
	struct cells places = get_cells(fdt, fdt_path_offset(fdt, fixups), name);
	int i;

	for (i = 0; i < places.count; i++)
		if (cell_at(places, i) == (uint32_t)at)
			return true;

	return false;
}

static void read_property(const void *fdt, int offset, struct node *node, struct node *root)
{
	char *path __free(string) = path_of(node);
	bool mixed = !strcmp(node->name, "__overrides__");
	struct property *property;
	const char *name, *label;
	int at, len, from = 0;
	const char *bytes = fdt_getprop_by_offset(fdt, offset, &name, &len);

	if (matches("(linux,)?phandle", name))
		return;

	property = empty_property(node, name);
	for (at = 0; at + 4 <= len; at++) {
		uint32_t cell = fdt32_ld((const fdt32_t *)(bytes + at));
		int target = fdt_node_offset_by_phandle(fdt, cell);

		char *local __free(string) = target >= 0 && is_local_at(fdt, path, name, at) ?
					     node_path(fdt, target) : NULL;

		label = label_at(fdt, path, name, at);
		if (!label && !local)
			continue;

		add_value(property, bytes + from, at - from, mixed);
		if (label)
			add_label(property, label);
		else
			add_node(property, make_path(root, local));
		at += 3;
		from = at + 1;
	}
	add_value(property, bytes + from, len - from, mixed);
}

/* The nodes come first, in their order, since a property may refer to a later one. */
static void read_nodes(const void *fdt, int offset, struct node *node, struct node *root)
{
	int inner;

	if (root)
		fdt_for_each_property_offset(inner, fdt, offset)
			read_property(fdt, inner, node, root);

	fdt_for_each_subnode(inner, fdt, offset)
		if (offset || !matches("__(symbols|fixups|local_fixups)__", node_name(fdt, inner)))
			read_nodes(fdt, inner, make_node(node, node_name(fdt, inner)), root);
}

/* @fdt must have passed is_valid_fdt(). */
struct node *read_blob(const void *fdt)
{
	int property, symbols = fdt_path_offset(fdt, "/__symbols__");
	struct node *root = make_node(NULL, "");
	const char *label;

	read_nodes(fdt, 0, root, NULL);
	read_nodes(fdt, 0, root, root);

	fdt_for_each_property_offset(property, fdt, symbols) {
		fdt_getprop_by_offset(fdt, property, &label, NULL);
		if (node_with_label(fdt, label) >= 0)
			set_label(make_path(root, get_string(fdt, symbols, label)), label);
	}

	return root;
}
