// SPDX-License-Identifier: GPL-2.0
/* Writes an overlay as source. */

#include <ctype.h>
#include <string.h>

#include "describe/description.h"
#include "panel/panel.h"

#define PAIRS_A_LINE	7
#define TABS		"\t\t\t\t\t\t\t\t\t\t\t\t\t\t\t\t"

/* Names cannot be escaped, so one that dtc would read as more than a name is refused. */
static const char *plain_name(const char *name, const char *marks)
{
	const char *c;

	for (c = name; *c; c++)
		if (!isalnum((unsigned char)*c) && !strchr(marks, *c))
			die("the device tree has a name that an overlay cannot hold: %s", name);

	return name;
}

static void write_string(struct content *out, const char *text)
{
	add_text(out, "\"");
	for (; *text; text++) {
		if (*text == '"' || *text == '\\')
			add_text(out, "\\%c", *text);
		else if (*text >= ' ' && *text <= '~')
			add_text(out, "%c", *text);
		else
			add_text(out, "\\x%02x", (unsigned char)*text);
	}
	add_text(out, "\"");
}

static bool has_pairs(const struct property *property)
{
	return matches("segments|dot|colon|hub", property->name);
}

static bool is_keymap(const struct property *property)
{
	return !strcmp(property->name, "linux,keymap");
}

static void write_item(struct content *out, const struct property *property,
		       const struct item *item)
{
	if (item->kind == ITEM_STRING) {
		write_string(out, item->text);
	} else if (item->kind == ITEM_LABEL || (item->node && item->node->label)) {
		add_text(out, "&%s", plain_name(item->text ?: item->node->label, "_"));
	} else if (item->node) {
		char *path __free(string) = path_of(item->node);

		add_text(out, "&{%s}", plain_name(path, ",._+-@/"));
	} else if (item->kind == ITEM_PHANDLE) {
		add_text(out, "%u /* has no label, so this fits only the running device tree */",
			 item->number);
	} else if (is_keymap(property) && item->kind == ITEM_CELL) {
		add_text(out, "0x%08x /* row %u, column %u: %s */", item->number,
			 item->number >> 24, item->number >> 16 & 0xff,
			 key_name(item->number & 0xffff));
	} else {
		add_text(out, has_pairs(property) && item->number == 0xff ? "%#x" : "%u",
			 item->number);
	}
}

/* Whether item @i goes in the same angle brackets as the one before it. */
static bool joins(const struct property *property, int i)
{
	const struct item *item;

	if (!i || i == property->count)
		return false;

	item = &property->items[i];
	if (item->kind == ITEM_BYTE || item[-1].kind == ITEM_BYTE)
		return item->kind == item[-1].kind;

	return item->kind == ITEM_CELL && item[-1].kind != ITEM_STRING && !is_keymap(property) &&
	       (!has_pairs(property) || i % 2);
}

static void write_property(struct content *out, const struct property *property, int depth)
{
	int i;

	add_text(out, "%.*s%s", depth, TABS, plain_name(property->name, ",._+-#?"));
	for (i = 0; i < property->count; i++) {
		const struct item *item = &property->items[i];
		bool wraps = is_keymap(property) ||
			     (has_pairs(property) && i % (2 * PAIRS_A_LINE) == 0);

		if (!i || joins(property, i))
			add_text(out, i ? " " : " = ");
		else
			add_text(out, ",%c%.*s", wraps ? '\n' : ' ', wraps ? depth + 1 : 0, TABS);

		if (item->kind != ITEM_STRING && !joins(property, i))
			add_text(out, item->kind == ITEM_BYTE ? "/bits/ 8 <" : "<");
		write_item(out, property, item);
		if (item->kind != ITEM_STRING && !joins(property, i + 1))
			add_text(out, ">");
	}
	add_text(out, ";\n");
}

static void write_node(struct content *out, const struct node *node, int depth)
{
	const struct property *property;
	const struct node *child;

	add_text(out, "%.*s%s%s%s {\n", depth, TABS, plain_name(node->label ?: "", "_"),
		 node->label ? ": " : "", depth ? plain_name(node->name, ",._+-@") : "/");
	for (property = node->properties; property; property = property->next)
		write_property(out, property, depth + 1);
	for (child = node->children; child; child = child->next) {
		if (node->properties || child != node->children)
			add_text(out, "\n");
		write_node(out, child, depth + 1);
	}
	add_text(out, "%.*s};\n", depth, TABS);
}

/* @maker is the command that has made it. */
struct content write_source(const struct node *root, const char *maker)
{
	struct content out = {};

	add_text(&out, "/* Made by segpanelctl %s. Give it to: sudo segpanelctl install FILE */\n",
		 maker);
	add_text(&out, "\n/dts-v1/;\n/plugin/;\n\n");
	write_node(&out, root, 0);

	return out;
}
