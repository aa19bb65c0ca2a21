// SPDX-License-Identifier: GPL-2.0
/* The overlay for a panel that map has looked at: its node's wiring, and what was found. */

#include "describe/flatten.h"
#include "describe/panel-node.h"
#include "describe/tree.h"

/* Properties that point at other nodes, and what counts the cells after each pointer. */
static const struct {
	const char *pattern;
	const char *cells;
} references[] = {
	{ ".*-gpios", "#gpio-cells" },
	{ "pwms", "#pwm-cells" },
	{ "interrupts-extended", "#interrupt-cells" },
	{ "interrupt-parent|.*-supply|pinctrl-[0-9].*" },
};

/* By label where the tree has one. A bare number holds only for this very tree. */
static void add_references(struct property *property, const void *fdt, struct cells cells,
			   const char *counter)
{
	int i = 0;

	while (i < cells.count) {
		uint32_t phandle = cell_at(cells, i++);
		int target = fdt_node_offset_by_phandle(fdt, phandle);
		uint32_t arguments = counter ? get_cell(fdt, target, counter, 0) : 0;

		if (target < 0)
			die("the device tree has no node with phandle %u", phandle);

		if (label_of(fdt, target))
			add_label(property, label_of(fdt, target));
		else
			add_item(property, (struct item){ ITEM_PHANDLE, phandle });
		for (; arguments && i < cells.count; arguments--)
			add_cell(property, cell_at(cells, i++));
	}
}

static void take_property(struct node *panel, const void *fdt, int node, const char *name)
{
	int i, len;
	const char *bytes = fdt_getprop(fdt, node, name, &len);
	struct property *property = empty_property(panel, name);

	for (i = 0; i < COUNT(references) && len % 4 == 0; i++)
		if (matches(references[i].pattern, name))
			return add_references(property, fdt, get_cells(fdt, node, name),
					      references[i].cells);

	add_value(property, bytes, len, false);
}

/* Keeps a disabled node at the same address, such as spidev, disabled. */
static void describe_bus(struct node *bus, const void *fdt, int node)
{
	int sibling;

	set_cell(bus, "#address-cells", 1);
	set_cell(bus, "#size-cells", 0);
	set_string(bus, "status", "okay");

	fdt_for_each_subnode(sibling, fdt, fdt_parent_offset(fdt, node))
		if (get_cell(fdt, sibling, "reg", UINT32_MAX) == get_cell(fdt, node, "reg", 0) &&
		    !is_switched_on(fdt, sibling) && !is_panel(fdt, sibling))
			set_string(make_node(bus, node_name(fdt, sibling)), "status", "disabled");
}

/* With @wired, the overlay stands by itself; else it goes over the one that has the wiring. */
struct node *describe_mapped(const void *fdt, int node, const struct map_result *found, bool wired)
{
	char *own_name __free(string) = plain_node_name(node_name(fdt, node));
	char *path __free(string) = node_path(fdt, fdt_parent_offset(fdt, node));
	struct node *root = make_node(NULL, ""), *parent = add_fragment(root, 0, path), *panel;
	const char *name;
	int property;

	if (wired && has_property(fdt, node, "reg"))
		describe_bus(parent, fdt, node);

	panel = make_node(parent, own_name);
	fdt_for_each_property_offset(property, fdt, node)
		if (fdt_getprop_by_offset(fdt, property, &name, NULL) &&
		    (wired ? !matches(".*phandle", name) :
			     matches("compatible|linux,keymap|num-grids", name)))
			take_property(panel, fdt, node, name);

	if (found->num_grids)
		set_cell(panel, "num-grids", found->num_grids);
	/* The person has described the glass as it is mounted. */
	if (has_property(fdt, node, "rotation"))
		set_cell(panel, "rotation", 0);
	describe_keys(panel, found->keys, found->num_keys);
	describe_layout(panel, &found->layout, (struct old_node){ fdt, node });

	/* A label gives the node a new phandle, and U-Boot would leave its users with the old. */
	if (wired && (!has_property(fdt, node, "gpio-controller") || is_raspberry_pi(fdt)))
		add_parameters(root, panel);

	return root;
}
