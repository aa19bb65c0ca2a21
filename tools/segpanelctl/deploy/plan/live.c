// SPDX-License-Identifier: GPL-2.0
/*
 * Plans the change of a panel in the running kernel. The panel NAME is the overlay NAME there.
 * Each node from boot that makes way for it is switched off by an overlay NAME.offN of its own,
 * which stays for as long as it is needed: taking it out would probe that node again.
 */

#include <string.h>

#include "deploy/plan/steps.h"
#include "describe/flatten.h"
#include "describe/tree.h"

/* All that we apply is one fragment, whose target is the root. */
#define BODY	"/fragment@0/__overlay__"

static int body_of(struct content blob)
{
	return blob.bytes ? node_at(blob.bytes, BODY) : -1;
}

/* Its value without the overlay that is being taken out, or NULL. */
static const void *earlier_value(const struct plan *plan, const char *path, const char *name,
				 int *len)
{
	char *inner __free(string) = format(BODY "%s", path);
	const void *fdt = plan->system->booted_tree.bytes;
	int node = node_at(fdt, path);
	const struct entry *other;

	for_each_entry(other, plan->applied) {
		const void *blob = other->content.bytes;

		if (blob && has_property(blob, node_at(blob, inner), name)) {
			fdt = blob;
			node = node_at(blob, inner);
		}
	}

	return fdt_getprop(fdt, node, name, len);
}

/* Works out what the kernel does when the overlay @blob is taken out. */
static void revert_node(struct plan *plan, const void *blob, int node, const char *path)
{
	void *tree = plan->tree.bytes;
	int inner, len, live;
	const void *value;
	const char *name;

	fdt_for_each_subnode(inner, blob, node) {
		char *child __free(string) = format("%s/%s", path, node_name(blob, inner));

		revert_node(plan, blob, inner, child);
	}

	live = node_at(tree, path);
	fdt_for_each_property_offset(inner, blob, node) {
		fdt_getprop_by_offset(blob, inner, &name, NULL);
		value = earlier_value(plan, path, name, &len);
		if (value)
			fdt_setprop(tree, live, name, value, len);
		else
			fdt_delprop(tree, live, name);
	}
	if (node_at(plan->system->booted_tree.bytes, path) < 0 &&
	    fdt_first_property_offset(tree, live) < 0 && fdt_first_subnode(tree, live) < 0)
		fdt_del_node(tree, live);
}

/* The kernel keeps an overlay while a later one changes the same node, or one above or below. */
static bool overlap(const void *a, int in_a, const void *b, int in_b)
{
	int child;

	if (in_a < 0 || in_b < 0)
		return false;
	fdt_for_each_subnode(child, a, in_a)
		if (overlap(a, child, b, child_named(b, in_b, node_name(a, child))))
			return true;

	return fdt_first_property_offset(a, in_a) >= 0 || fdt_first_property_offset(b, in_b) >= 0;
}

static void apply(struct plan *plan, const char *name, struct content blob)
{
	if (!blob.bytes)
		note_first(&plan->refusal,
			   "the overlay %s is in the way, and could not be put back", name);
	add_action(plan, ACTION_APPLY, name, blob);
	add_entry(&plan->applied, name, blob);
	apply_overlay(&plan->tree, blob);
}

/* Later overlays that are in the way, as on the same bus, are out for a moment. */
static void unapply(struct plan *plan, const char *name)
{
	struct entry *ours = find_entry(plan->applied, name), *later, *last = ours;
	struct entry *going __free(entries) = NULL;
	bool blocked = false;

	if (!ours)
		return;
	for_each_entry(later, ours->next) {
		blocked |= overlap(ours->content.bytes, body_of(ours->content),
				   later->content.bytes, body_of(later->content));
		last = later;
	}

	last = blocked ? last : ours;
	add_entry(&going, last->name, last->content);
	add_action(plan, ACTION_UNAPPLY, going->name, going->content);
	remove_entry(&plan->applied, going->name);
	grow_fdt(&plan->tree, plan->system->booted_tree.len);
	if (body_of(going->content) >= 0)
		revert_node(plan, going->content.bytes, body_of(going->content), "/");

	if (blocked) {
		unapply(plan, name);
		apply(plan, going->name, going->content);
	}
}

static bool makes_way_for(const char *panel, const char *overlay)
{
	return starts_with(overlay, panel) && starts_with(overlay + strlen(panel), ".off");
}

/* The running tree, as it would be with none of that panel's overlays. */
struct content tree_without(const struct plan *plan, const char *panel)
{
	struct plan scratch __free(plan) = { plan->system, .applied = copy_entries(plan->applied),
					     .tree = copy_content(plan->tree) };
	const struct entry *overlay;

	unapply(&scratch, panel);
	for_each_entry(overlay, plan->applied)
		if (makes_way_for(panel, overlay->name))
			unapply(&scratch, overlay->name);

	return copy_content(scratch.tree);
}

/* Leaves just the nodes at @paths switched off; with @keep, also those that are so already. */
static void switch_off(struct plan *plan, const char *panel, const struct entry *paths, bool keep)
{
	struct entry *applied __free(entries) = copy_entries(plan->applied);
	struct entry *blobs __free(entries) = NULL, *each, *wanted;
	int number = 0;

	for (; paths; paths = paths->next) {
		struct content blob __free(content) = write_disabling(paths->name);

		if (!find_entry(blobs, paths->name))
			add_entry(&blobs, paths->name, blob);
	}
	for_each_entry(each, applied) {
		if (!makes_way_for(panel, each->name))
			continue;
		for (wanted = blobs; wanted && !content_equal(wanted->content, each->content);)
			wanted = wanted->next;
		if (wanted)
			remove_entry(&blobs, wanted->name);
		else if (!keep)
			unapply(plan, each->name);
	}
	for (wanted = blobs; wanted;) {
		char *name __free(string) = format("%s.off%d", panel, ++number);

		if (!find_entry(plan->applied, name)) {
			apply(plan, name, wanted->content);
			wanted = wanted->next;
		}
	}
}

static void add_booted_nodes(struct entry **paths, const char *panel, const void *tree)
{
	int node = 0;

	while ((node = next_panel(tree, node)) >= 0) {
		char *path __free(string) = node_path(tree, node);

		if (is_node_of(panel, tree, node))
			add_entry(paths, path, NO_CONTENT);
	}
}

/* With @also_from_boot, a node that the boot loader has applied goes too. */
void take_down(struct plan *plan, const char *panel, bool also_from_boot)
{
	struct content bare __free(content) = tree_without(plan, panel);
	struct entry *off __free(entries) = NULL;

	if (also_from_boot)
		add_booted_nodes(&off, panel, bare.bytes);
	unapply(plan, panel);
	switch_off(plan, panel, off, false);
}

/* With no @wiring, the @layout goes onto that of the node from boot. */
void bring_up(struct plan *plan, const char *panel, struct content wiring, struct content layout,
	      bool keep_switched_off)
{
	struct content bare __free(content) = tree_without(plan, panel), blob __free(content) = {};
	struct entry *off __free(entries) = NULL;
	struct node *tree __free(node) = NULL;

	lend_labels(plan->system, &bare, wiring);
	lend_labels(plan->system, &bare, layout);
	tree = flatten((struct content[]){ wiring, layout }, 2, bare.bytes);
	rename_booted_panels(tree, bare.bytes, !wiring.bytes);
	off = split_off_disabling(tree, bare.bytes);
	add_booted_nodes(&off, panel, bare.bytes);
	blob = write_for_kernel(&tree, bare.bytes, plan->system->booted_tree.bytes ?: bare.bytes);

	unapply(plan, panel);
	switch_off(plan, panel, off, keep_switched_off);
	apply(plan, panel, blob);
	add_action(plan, ACTION_AWAIT, panel, NO_CONTENT);
}
