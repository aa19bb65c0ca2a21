// SPDX-License-Identifier: GPL-2.0
/* Switches the board's own description of the display off, from within our overlay. */

#include <string.h>

#include "base/content.h"
#include "base/error.h"
#include "deploy/board.h"
#include "deploy/replace.h"
#include "describe/description.h"
#include "describe/panel-node.h"
#include "describe/read-blob.h"
#include "describe/tree.h"

/* A Raspberry Pi's firmware takes no other name than a fragment's, so the number tells. */
#define FIRST_FRAGMENT	900

static struct node *replacing_fragment(const struct node *overlay, int number)
{
	char *name __free(string) = format("fragment@%d", FIRST_FRAGMENT + number);

	return find_child(overlay, name);
}

static void replace_node(struct node *overlay, const char *path)
{
	const struct node *fragment;
	int i;

	for (i = 0; (fragment = replacing_fragment(overlay, i)); i++)
		if (!strcmp(first_string(fragment, "target-path") ?: "", path))
			return;

	set_string(add_fragment(overlay, FIRST_FRAGMENT + i, path), "status", "disabled");
}

/* Each of the @paths has a NUL. */
void replace_nodes(struct node *overlay, struct content paths)
{
	size_t at;

	for (at = 0; at < paths.len; at += strlen(paths.bytes + at) + 1)
		replace_node(overlay, paths.bytes + at);
}

/* What the @old overlay has switched off stays so, as long as the board has it. */
void go_on_replacing(struct node *overlay, struct content old)
{
	struct node *before __free(node) = is_valid_fdt(old) ? read_blob(old.bytes) : NULL;
	struct content board __free(content) = {};
	const char *path;
	int i;

	for (i = 0; (path = first_string(replacing_fragment(before, i), "target-path")); i++) {
		if (!board.bytes)
			board = load_board();
		if (node_at(board.bytes, path) >= 0)
			replace_node(overlay, path);
	}
}
