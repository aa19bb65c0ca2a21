// SPDX-License-Identifier: GPL-2.0
/* Tries an overlay on a copy of the board's tree, as that would be without the old one. */

#include <glob.h>
#include <libfdt.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/content.h"
#include "base/error.h"
#include "base/files.h"
#include "deploy/board.h"
#include "deploy/conflicts.h"
#include "deploy/kernel.h"
#include "deploy/labels.h"
#include "deploy/names.h"
#include "deploy/systems.h"
#include "deploy/trial.h"
#include "deploy/verdict.h"
#include "describe/description.h"
#include "describe/flatten.h"
#include "describe/tree.h"

/* By its first panel. */
char *name_overlay(struct content dtbo)
{
	int node = 0;

	if (!is_valid_fdt(dtbo))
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
	grow_fdt(&marked, dtbo.len);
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
			die("the overlay does not apply: the running tree has no label %s%s", label,
			    node_at(board, "/__symbols__") >= 0 ? "" :
			    ".\nIt has no labels at all: name a controller as gpiodetect does");
}

/* The panel that an overlay of ours has put in the running tree is about to be replaced. */
static void drop_replaced_panels(struct content *board, const char *overlay)
{
	int node;

	grow_fdt(board, 0);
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
		char *panel __free(string) = panel_of(other);
		struct content applied __free(content) = load_applied(panel);

		if (starts_with(other, PANEL_PREFIX) && strcmp(panel, overlay) &&
		    !applied.bytes && is_valid_fdt(dtbo)) {
			lend_labels(board, dtbo);
			apply_overlay(board, dtbo);
		}
	}
}

/* Nodes that the old overlay has switched on in the running kernel will be as they booted. */
static void revert_statuses(struct content *board, const char *overlay)
{
	struct content applied __free(content) = load_applied(overlay);
	struct content booted __free(content) = {};
	struct node *tree __free(node) = NULL, *node;

	if (!applied.bytes || access(BOOT_TREE, R_OK))
		return;

	booted = load_tree(BOOT_TREE);
	tree = flatten(&applied, 1, board->bytes);
	grow_fdt(board, applied.len);
	for (node = tree; node; node = next_node(node, tree)) {
		char *path __free(string) = path_of(node, tree);

		if (find_property(node, "status") &&
		    !is_switched_on(booted.bytes, node_at(booted.bytes, path)))
			fdt_setprop_string(board->bytes, node_at(board->bytes, path), "status",
					   "disabled");
	}
}

/* Armbian's script runs after our overlay, and would bring spidev back on its select. */
static void check_armbian_spidev(const void *fdt, int panel, struct verdict *verdict)
{
	char *bus __free(string) = boot_setting("param_spidev_spi_bus=");
	char *select __free(string) = boot_setting("param_spidev_spi_cs=");
	char *label __free(string) = format("spi%s", bus ?: "");

	if (bus && node_with_label(fdt, label) == fdt_parent_offset(fdt, panel) &&
	    get_cell(fdt, panel, "reg", 0) == (uint32_t)atoi(select ?: "0"))
		object(verdict, format("param_spidev_spi_bus, in the boot files, %s",
				       "puts spidev on that chip select: remove it first"));
}

struct verdict try_overlay(struct content dtbo, const char *overlay)
{
	struct content marked __free(content) = mark_panels(dtbo);
	struct content running __free(content) = load_board();
	struct content board __free(content) = {};
	struct verdict verdict = {};
	int node = 0;

	add_bytes(&board, running.bytes, running.len);
	lend_labels(&board, dtbo);
	refuse_unknown_labels(dtbo.bytes, board.bytes);
	revert_statuses(&board, overlay);
	drop_replaced_panels(&board, overlay);
	add_other_panels(&board, overlay);
	if (!apply_overlay(&board, marked))
		die("the overlay does not apply to the running tree");

	while (node >= 0 && !has_property(board.bytes, node, NEW_PANEL))
		node = fdt_next_node(board.bytes, node, NULL);
	if (node < 0)
		die("that is no overlay: it adds no panel to the running tree");

	find_conflicts(board.bytes, running.bytes, &verdict);
	check_armbian_spidev(board.bytes, node, &verdict);

	return verdict;
}
