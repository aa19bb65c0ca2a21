// SPDX-License-Identifier: GPL-2.0
/*
 * Plans an install: into the running kernel first, since that may refuse it, and then into
 * the next boot: by the boot loader where we know how, and else by our unit.
 */

#include <string.h>

#include "deploy/plan/steps.h"
#include "describe/flatten.h"
#include "describe/panel-node.h"
#include "describe/tree.h"

/* Fragments from this number on are --replace's. A Pi's firmware takes no other kind of name. */
#define FIRST_REPLACING	900

/* Not every U-Boot applies overlays, but any loads a tree that has one merged in. */
static char *explain_by_hand(const struct system *system)
{
	bool has_labels = !system->tree.bytes || node_at(system->tree.bytes, "/__symbols__") >= 0;
	const char *file = system->tree_file;

	return format("neither this system's boot loader nor its kernel takes an overlay from us,\n"
		      "so nothing was changed. The kernel needs CONFIG_OF_OVERLAY and our module\n"
		      "segpanel-overlay, and must not be locked down. By hand:\n"
		      "  1. Get panel.dts from %s.\n"
		      "  2. dtc -@ -o panel.dtbo panel.dts\n"
		      "  3. Keep a copy of %s, and merge the overlay into it:\n"
		      "     fdtoverlay -i %s -o %s panel.dtbo\n"
		      "  4. Reboot. If it does not boot, put the copy back from another machine.\n"
		      "     Do all this again after each kernel update.",
		      has_labels ? "'install --print', or from 'map' or 'import' alone" :
		      "'install --print', with controllers named as gpiodetect\n"
		      "     does; or from 'map' alone. This tree has no labels for any other",
		      file ?: "the tree that the boot loader loads", file ?: "TREE",
		      file ?: "TREE");
}

static bool can_use_unit(const struct system *system)
{
	return system->takes_overlays && (system->is_running || system->unit);
}

/* Returns why nothing can be installed there, or NULL. */
char *refuse_system(const struct system *system)
{
	return system->loader.kind || can_use_unit(system) ? NULL : explain_by_hand(system);
}

static const char *replaced_path(const struct node *overlay, int number)
{
	char *name __free(string) = format("fragment@%d", FIRST_REPLACING + number);

	return first_string(find_child(overlay, name), "target-path");
}

static void replace_node(struct node *overlay, const char *path)
{
	int i;

	for (i = 0; replaced_path(overlay, i); i++)
		if (!strcmp(replaced_path(overlay, i), path))
			return;
	set_string(add_fragment(overlay, FIRST_REPLACING + i, path), "status", "disabled");
}

static struct conflicts try_overlay(const struct plan *plan, const struct node *overlay)
{
	struct content dtbo __free(content) = write_blob(overlay);
	char *panel __free(string) = panel_in(dtbo);

	return find_conflicts(plan, dtbo, panel);
}

/* Higher is likelier: -1 if refused; else the number of lines that the board's display has. */
int score_pins(const struct system *system, struct node *overlay)
{
	struct plan plan __free(plan) = begin_plan(system);
	struct conflicts found __free(conflicts) = {};
	const struct entry *line;
	int score = 0;

	resolve_controllers(system, overlay, false);
	found = try_overlay(&plan, overlay);
	for_each_entry(line, found.replaceable)
		score++;

	return found.refusal ? -1 : score;
}

static void take_conflicts(struct plan *plan, const struct conflicts *found)
{
	if (found->refusal)
		note_first(&plan->refusal, "%s", found->refusal);
	if (found->in_the_way)
		note_first(&plan->refusal,
			   "%s.\nThat is the board's own description of this display. %s",
			   found->in_the_way,
			   "With --replace, it is\nswitched off until 'segpanelctl uninstall'");
	plan->unchecked = copy_content(found->unchecked);
	plan->needs_reboot |= found->needs_reboot;
}

/* Adds to @overlay what it has to switch off. What the @old one has switched off stays so. */
static void clear_the_way(struct plan *plan, struct node *overlay, struct content old, bool replace)
{
	struct node *before __free(node) = is_valid_fdt(old) ? read_blob(old.bytes) : NULL;
	struct conflicts found __free(conflicts) = {};
	const struct entry *owner;
	int i;

	for (i = 0; replaced_path(before, i); i++)
		if (node_at(plan->tree.bytes, replaced_path(before, i)) >= 0)
			replace_node(overlay, replaced_path(before, i));

	found = try_overlay(plan, overlay);
	if (!found.refusal && found.in_the_way && replace) {
		for_each_entry(owner, found.replaceable)
			replace_node(overlay, owner->name);
		free_conflicts(&found);
		found = try_overlay(plan, overlay);
	}
	take_conflicts(plan, &found);
}

/* The same overlay has other bytes from another compiler, or with more parameters on offer. */
static struct content normalise(struct content dtbo)
{
	struct node *overlay __free(node) = is_valid_fdt(dtbo) ? read_blob(dtbo.bytes) : NULL;
	struct node *parameters = find_child(overlay, "__overrides__");

	free_node(&parameters);

	return overlay ? write_blob(overlay) : NO_CONTENT;
}

static bool is_same_overlay(struct content a, struct content b)
{
	struct content plain_a __free(content) = normalise(a),
			       plain_b __free(content) = normalise(b);

	return content_equal(plain_a, plain_b);
}

/* A boot loader cannot look up a label that we lend, nor check a box file's pins. */
static bool choose_loader(struct plan *plan, struct content dtbo, bool from_box_file)
{
	struct content tree __free(content) = copy_content(plan->tree);
	const struct system *system = plan->system;
	bool blind = from_box_file && plan->unchecked.bytes;

	if (system->loader.kind && !lend_labels(system, &tree, dtbo) && !blind)
		return true;

	if (blind && !can_use_unit(system))
		note_first(&plan->refusal,
			   "%sA box file's line numbers may be for another kernel, and\n"
			   "this system cannot check them at boot: that takes our unit and\n"
			   "CONFIG_OF_OVERLAY. Run this on the box itself, with debugfs mounted",
			   plan->unchecked.bytes);
	if (!can_use_unit(system) && !plan->refusal)
		plan->refusal = explain_by_hand(system);

	return false;
}

/* The overlay is in place before any line names it. */
static void store(struct plan *plan, const char *overlay, const char *panel, struct content dtbo,
		  struct content source, bool by_loader)
{
	if (!by_loader)
		set_loader_line(plan, overlay, false);
	store_overlay(plan, overlay, dtbo, by_loader);
	store_source(plan, overlay, source);
	set_applied_by_unit(plan, panel, !by_loader);
	if (by_loader)
		set_loader_line(plan, overlay, true);
}

static void install_blob(struct plan *plan, struct content dtbo, struct content source,
			 bool from_box_file)
{
	char *panel __free(string) = panel_in(dtbo);
	char *name __free(string) = format("%s" LAYOUT_SUFFIX, panel);
	const struct entry *files = plan->system->files;
	struct content layout = installed_overlay(files, name);
	bool is_same = is_same_overlay(installed_overlay(files, panel), dtbo);
	bool by_loader = choose_loader(plan, dtbo, from_box_file);

	if (plan->refusal)
		return;
	if (!plan->needs_reboot && !(is_same && find_entry(plan->system->panels, panel)))
		bring_up(plan, panel, dtbo, is_same && is_valid_fdt(layout) ? layout : NO_CONTENT,
			 false);

	/* What map has found was for the old one. */
	if (!is_same && layout.bytes) {
		set_loader_line(plan, name, false);
		delete_overlay(plan, name);
	}
	store(plan, panel, panel, dtbo, source, by_loader);
}

struct plan plan_install(const struct system *system, const struct request *request)
{
	char *panel __free(string) = NULL;
	struct content before __free(content) = {}, after __free(content) = {};
	struct content source __free(content) = copy_content(request->source);
	struct node *overlay = request->overlay, *given __free(node) = NULL;
	struct plan plan = begin_plan(system);

	if (overlay)
		resolve_controllers(system, overlay, false);
	else if (is_valid_fdt(request->dtbo))
		given = read_blob(request->dtbo.bytes);
	overlay = overlay ?: given;
	before = overlay ? write_blob(overlay) : NO_CONTENT;
	panel = panel_in(before);
	plan.refusal = refuse_system(system);
	if (!panel)
		note_first(&plan.refusal, overlay ? "the overlay has no node for any of our chips" :
						    "that is no sound overlay");
	if (plan.refusal)
		return plan;

	clear_the_way(&plan, overlay, installed_overlay(system->files, panel), request->replace);
	after = write_blob(overlay);
	if (!given)
		source = write_source(overlay, request->maker);
	/* A user's own file keeps its bytes, unless it has something to switch off. */
	install_blob(&plan, given && content_equal(before, after) ? request->dtbo : after, source,
		     request->from_box_file);

	return plan;
}

/*
 * For the running panel at @path. A layout has no wiring of its own where it can
 * do without, since that would override a later one.
 */
bool layout_needs_wiring(const struct system *system, const char *path)
{
	char *panel __free(string) = overlay_for_node(base_name(path));
	char *plain __free(string) = plain_node_name(path);
	struct content board __free(content) = copy_content(system->tree);
	struct content dtbo = installed_overlay(system->files, panel);
	struct node *tree __free(node) = NULL;

	if (!is_valid_fdt(dtbo))
		return system->loader.kind;

	lend_labels(system, &board, dtbo);
	tree = flatten(&dtbo, 1, board.bytes);
	if (!system->root &&
	    strcmp(first_string(make_path(tree, plain), "compatible") ?: "",
		   get_string(board.bytes, node_at(board.bytes, path), "compatible")))
		die("%s has been installed anew, and this is still the old one: reboot first",
		    panel);

	return false;
}

/* What map has found, on the wiring that the panel has now, wherever that came from. */
struct plan plan_layout(const struct system *system, const struct node *overlay)
{
	struct content source __free(content) = write_source(overlay, "map");
	struct content dtbo __free(content) = write_blob(overlay);
	char *panel __free(string) = panel_in(dtbo);
	char *name __free(string) = format("%s" LAYOUT_SUFFIX, panel);
	struct plan plan = begin_plan(system);

	if (!plan.needs_reboot)
		bring_up(&plan, panel, content_of(system->applied, panel), dtbo, true);
	store(&plan, name, panel, dtbo, source,
	      system->loader.kind && !is_applied_by_unit(system->files, panel));

	return plan;
}

/* For our unit. The pins are checked again, since a kernel update may have brought another tree. */
struct plan plan_boot(const struct system *system, const char *panel)
{
	char *name __free(string) = format("%s" LAYOUT_SUFFIX, panel);
	struct content dtbo = installed_overlay(system->files, panel);
	struct content layout = installed_overlay(system->files, name);
	struct conflicts found __free(conflicts) = {};
	struct plan plan = begin_plan(system);

	if (plan.needs_reboot)
		note_first(&plan.refusal, "this needs root, CONFIG_OF_OVERLAY and the module %s",
			   base_name(OVERLAY_DEVICE));
	if ((dtbo.bytes && !is_valid_fdt(dtbo)) || (layout.bytes && !is_valid_fdt(layout)) ||
	    !(dtbo.bytes || layout.bytes))
		note_first(&plan.refusal, "the files of %s are damaged: install it again", panel);
	if (plan.refusal || find_entry(system->applied, panel))
		return plan;

	if (dtbo.bytes)
		found = find_conflicts(&plan, dtbo, panel);
	take_conflicts(&plan, &found);
	if (plan.needs_reboot)
		note_first(&plan.refusal, "the pins of %s have been used as GPIOs: reboot", panel);
	if (!plan.refusal)
		bring_up(&plan, panel, dtbo, layout, false);

	return plan;
}
