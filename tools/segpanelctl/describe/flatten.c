// SPDX-License-Identifier: GPL-2.0
/*
 * The kernel is stricter than a boot loader: a fragment cannot target its own overlay's
 * node, no two may touch one node, and labels need a tree that has symbols. So overlays
 * are merged into one tree first, with the board's phandles put in.
 */

#include <string.h>

#include "describe/flatten.h"
#include "describe/panel-node.h"
#include "describe/tree.h"

static uint32_t phandle_in(const void *board, int node, const char *name)
{
	uint32_t phandle = fdt_get_phandle(board, node);

	if (!phandle)
		die("%s is not in the running tree, or has no phandle there", name);

	return phandle;
}

static struct node *place_of(const struct node *node, struct node *tree, const void *board);

static struct node *target_of(const struct node *fragment, struct node *tree, const void *board)
{
	char *path __free(string) = NULL;
	const struct property *target = find_property(fragment, "target");
	const struct item *item = target && target->count ? target->items : NULL;
	const char *given = first_string(fragment, "target-path") ?: "";
	int node;

	if (item && item->node)
		return place_of(item->node, tree, board);
	if (!item && *given == '/')
		return make_path(tree, given);

	node = !item ? fdt_path_offset(board, given) :
	       item->kind == ITEM_LABEL ? node_with_label(board, item->text) :
					  fdt_node_offset_by_phandle(board, item->number);
	if (node < 0)
		die("the target of %s is not in the running tree", fragment->name);
	path = node_path(board, node);

	return make_path(tree, path);
}

/* Where an overlay's @node goes in @tree. */
static struct node *place_of(const struct node *node, struct node *tree, const void *board)
{
	if (!node->parent)
		die("the overlay refers to a node that it does not add");
	if (!strcmp(node->name, "__overlay__"))
		return target_of(node->parent, tree, board);

	return make_node(place_of(node->parent, tree, board), node->name);
}

static void merge_node(const struct node *node, struct node *tree, const void *board)
{
	struct node *place = place_of(node, tree, board);
	const struct property *property;
	int i;

	for (property = node->properties; property; property = property->next) {
		struct property *copy = empty_property(place, property->name);

		for (i = 0; i < property->count; i++) {
			const struct item *item = &property->items[i];

			if (item->node)
				add_node(copy, place_of(item->node, tree, board));
			else if (item->kind == ITEM_LABEL)
				add_cell(copy, phandle_in(board, node_with_label(board, item->text),
							  item->text));
			else
				add_item(copy, *item);
		}
	}
}

char *plain_node_name(const char *name)
{
	const char *mark = strstr(name, LIVE_MARK);

	return mark ? format("%.*s%s", (int)(mark - name), name, mark + strlen(LIVE_MARK)) :
		      format("%s", name);
}

/* Those with no bytes are passed over. */
struct node *flatten(const struct content *overlays, int count, const void *board)
{
	struct node *tree = make_node(NULL, ""), *fragment, *body, *node;

	for (; count; count--, overlays++) {
		struct node *root __free(node) = overlays->bytes ? read_blob(overlays->bytes) :
								   NULL;

		for (fragment = root ? root->children : NULL; fragment; fragment = fragment->next) {
			body = find_child(fragment, "__overlay__");
			for (node = body; node; node = next_node(node, body)) {
				char *name __free(string) = plain_node_name(node->name);

				rename_node(node, name);
				merge_node(node, tree, board);
			}
		}
	}

	return tree;
}

static int board_node_of(const struct node *node, const void *board)
{
	char *path __free(string) = path_of(node);

	return node_at(board, path);
}

/* Copies the properties and children of @booted that @node does not have. */
static void inherit(struct node *node, const void *board, int booted)
{
	const char *name, *bytes;
	int inner, len;

	fdt_for_each_property_offset(inner, board, booted) {
		bytes = fdt_getprop_by_offset(board, inner, &name, &len);
		if (!find_property(node, name) && !matches(".*phandle", name))
			add_value(empty_property(node, name), bytes, len, false);
	}
	fdt_for_each_subnode(inner, board, booted)
		inherit(make_node(node, node_name(board, inner)), board, inner);
}

/* Renames each panel that the board has a node for. With @keep_wiring, it starts as a copy. */
void rename_booted_panels(struct node *tree, const void *board, bool keep_wiring)
{
	struct node *node;

	for (node = tree; node; node = next_node(node, tree)) {
		int booted = board_node_of(node, board), stem = strcspn(node->name, "@");

		char *name __free(string) = format("%.*s" LIVE_MARK "%s", stem, node->name,
						   node->name + stem);

		if (booted < 0 || !module_for(first_string(node, "compatible") ?: ""))
			continue;

		if (keep_wiring)
			inherit(node, board, booted);
		remove_property(node, "status");
		rename_node(node, name);
	}
}

/* Takes out what switches a board's node off, which must come first, and returns the paths. */
struct entry *split_off_disabling(struct node *tree, const void *board)
{
	struct entry *paths = NULL;
	struct node *node;

	for (node = tree; node; node = next_node(node, tree)) {
		char *path __free(string) = path_of(node);

		if (strcmp(first_string(node, "status") ?: "", "disabled") ||
		    node_at(board, path) < 0)
			continue;
		if (is_switched_on(board, node_at(board, path)))
			add_entry(&paths, path, NO_CONTENT);
		remove_property(node, "status");
	}

	return paths;
}

struct content write_disabling(const char *path)
{
	struct node *root __free(node) = make_node(NULL, "");

	set_string(make_path(add_fragment(root, 0, "/"), path), "status", "disabled");

	return write_blob(root);
}

static bool has_value(const void *fdt, int node, const char *name, struct content value)
{
	int len;
	char *bytes = (char *)fdt_getprop(fdt, node, name, &len);

	return content_equal(value, (struct content){ bytes, len });
}

/* The kernel gives no phandle to a node that it has, and warns of each property set on one. */
static void drop_unchanged_properties(struct node *node, const struct node *tree,
				      const void *board, const void *booted)
{
	struct property *property, *next;
	int i;

	for (property = node->properties; property; property = next) {
		struct content value __free(content) = {};

		next = property->next;
		for (i = 0; i < property->count; i++) {
			struct item *item = &property->items[i];
			int known = item->node ? board_node_of(item->node, board) : -1;

			if (known >= 0)
				*item = (struct item){
					ITEM_CELL, phandle_in(board, known, item->node->name)
				};
		}

		/* What another overlay has set stays, such as a bus's status: that one may go. */
		value = write_value(property, tree);
		if (has_value(board, board_node_of(node, board), property->name, value) &&
		    has_value(booted, board_node_of(node, booted), property->name, value))
			remove_property(node, property->name);
	}
}

/* It uses @tree up. */
struct content write_for_kernel(struct node **tree, const void *board, const void *booted)
{
	struct node *root __free(node) = make_node(NULL, "");
	struct node *node, *body = add_fragment(root, 0, "/");

	for (node = *tree; node; node = next_node(node, *tree))
		drop_unchanged_properties(node, *tree, board, booted);

	body->properties = (*tree)->properties;
	body->children = (*tree)->children;
	for (node = body->children; node; node = node->next)
		node->parent = body;
	(*tree)->properties = NULL;
	(*tree)->children = NULL;
	free_node(tree);

	return write_blob(root);
}
