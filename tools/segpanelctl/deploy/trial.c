// SPDX-License-Identifier: GPL-2.0
/* Tries an overlay on a copy of the board's tree, and refuses one that would not work. */

#include <glob.h>
#include <libfdt.h>
#include <string.h>

#include "base/content.h"
#include "base/error.h"
#include "base/files.h"
#include "deploy/board.h"
#include "deploy/conflicts.h"
#include "deploy/names.h"
#include "deploy/systems.h"
#include "deploy/trial.h"
#include "describe/tree.h"

/* By its first panel. */
char *name_overlay(struct content dtbo)
{
	int node = 0;

	if (!is_sound(dtbo))
		die("that is no sound overlay");

	while (node >= 0 && !is_panel(dtbo.bytes, node))
		node = fdt_next_node(dtbo.bytes, node, NULL);
	if (node < 0)
		die("the overlay has no node for any of our chips");

	return overlay_for_node(node_name(dtbo.bytes, node));
}

static struct content mark_panels(struct content dtbo)
{
	struct content marked = {};
	int node;

	add_bytes(&marked, dtbo.bytes, dtbo.len);
	make_room(&marked, dtbo.len);
	for (node = 0; node >= 0; node = fdt_next_node(marked.bytes, node, NULL))
		if (is_panel(marked.bytes, node))
			fdt_setprop_empty(marked.bytes, node, NEW_PANEL);

	return marked;
}

static void refuse_unknown_labels(const void *overlay, const void *board)
{
	int property, fixups = node_at(overlay, "/__fixups__");
	const char *label;

	fdt_for_each_property_offset(property, overlay, fixups)
		if (fdt_getprop_by_offset(overlay, property, &label, NULL) &&
		    node_with_label(board, label) < 0)
			die("the overlay does not apply: the running tree has no label %s", label);
}

/* The panel that an overlay of ours has put in the running tree is about to be replaced. */
static void drop_replaced_panels(struct content *board, const char *overlay)
{
	int node;

	make_room(board, 0);
	for (node = 0; node >= 0; node = fdt_next_node(board->bytes, node, NULL)) {
		char *name __free(string) = overlay_for_node(node_name(board->bytes, node));

		if (is_panel(board->bytes, node) && !strcmp(name, overlay) &&
		    !fdt_del_node(board->bytes, node))
			node = 0;
	}
}

/* They may have been installed since the last boot. */
static void add_other_panels(struct content *board, const char *overlay)
{
	glob_t files __free(paths) = find_installed();
	size_t i;

	for (i = 0; i < files.gl_pathc; i++) {
		char *other __free(string) = overlay_in_file(files.gl_pathv[i]);
		struct content dtbo __free(content) = load(files.gl_pathv[i]);

		if (starts_with(other, PANEL_PREFIX) && !belongs_to(other, overlay))
			apply_overlay(board, dtbo);
	}
}

void try_overlay(struct content dtbo, const char *overlay)
{
	struct content marked __free(content) = mark_panels(dtbo);
	struct content board __free(content) = load_board();
	int node = 0;

	refuse_unknown_labels(dtbo.bytes, board.bytes);
	drop_replaced_panels(&board, overlay);
	add_other_panels(&board, overlay);
	if (!apply_overlay(&board, marked))
		die("the overlay does not apply to the running tree");

	while (node >= 0 && !has_property(board.bytes, node, NEW_PANEL))
		node = fdt_next_node(board.bytes, node, NULL);
	if (node < 0)
		die("that is no overlay: it adds no panel to the running tree");
	refuse_conflicts(board.bytes);
}
