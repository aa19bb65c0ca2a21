// SPDX-License-Identifier: GPL-2.0
/* Finds all the GPIO lines that a tree's nodes name. */

#include <libfdt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/content.h"
#include "base/error.h"
#include "deploy/claims.h"
#include "describe/tree.h"

static const void *fdt;
static struct claims found;

static void claim(int user, const char *property, int controller, uint32_t line)
{
	if (controller < 0 || controller == user)
		return;

	found.all = resize(found.all, (found.count + 1) * sizeof(*found.all));
	found.all[found.count++] = (struct claim){ user, property, controller, line };
}

static uint32_t line_at(struct cells value, int index, int cells)
{
	uint32_t first = cell_at(value, index);

	return cells == 3 ? 32 * first + cell_at(value, index + 1) : first;
}

static void claim_gpios(int user, const char *property)
{
	struct cells value = get_cells(fdt, user, property);
	bool is_hog = has_property(fdt, user, "gpio-hog");
	int at, cells;

	for (at = 0; at < value.count; at += cells) {
		int controller = is_hog ? fdt_parent_offset(fdt, user) :
					  fdt_node_offset_by_phandle(fdt, cell_at(value, at++));

		cells = get_cell(fdt, controller, "#gpio-cells", 0) & 0xff;
		if (!cells && (controller >= 0 || is_hog))
			return;
		claim(user, property, controller, line_at(value, at, cells));
	}
}

/* As Broadcom, the RP1, Allwinner and Rockchip name their pins. */
static void claim_pin_group(int user, int group)
{
	struct cells pins = get_cells(fdt, group, "brcm,pins");
	int at, controller = group;
	unsigned int number;
	const char *name;
	char bank;

	while (controller >= 0 && !has_property(fdt, controller, "gpio-controller"))
		controller = fdt_parent_offset(fdt, controller);

	for (at = 0; at < pins.count; at++)
		claim(user, "pinctrl-0", controller, cell_at(pins, at));

	for (at = 0; (name = fdt_stringlist_get(fdt, group, "pins", at, NULL)); at++) {
		if (sscanf(name, "gpio%u", &number) == 1)
			claim(user, "pinctrl-0", controller, number);
		else if (sscanf(name, "P%c%u", &bank, &number) == 2)
			claim(user, "pinctrl-0", controller,
			      32 * (bank - (bank < 'L' ? 'A' : 'L')) + number);
	}

	pins = get_cells(fdt, group, "rockchip,pins");
	for (at = 0; at < pins.count; at += 4) {
		char *label __free(string) = format("gpio%u", cell_at(pins, at));

		claim(user, "pinctrl-0", node_with_label(fdt, label), cell_at(pins, at + 1));
	}

	fdt_for_each_subnode(at, fdt, group)
		claim_pin_group(user, at);
}

static void claim_pin_groups(int user)
{
	struct cells groups = get_cells(fdt, user, "pinctrl-0");
	int at, group;

	for (at = 0; at < groups.count; at++) {
		group = fdt_node_offset_by_phandle(fdt, cell_at(groups, at));
		if (group >= 0)
			claim_pin_group(user, group);
	}
}

static void claim_interrupt(int user, const char *property, int at, uint32_t phandle)
{
	int parent = fdt_node_offset_by_phandle(fdt, phandle);

	if (has_property(fdt, parent, "gpio-controller"))
		claim(user, property, parent, line_at(get_cells(fdt, user, property), at,
						      get_cell(fdt, parent, "#interrupt-cells",
							       0)));
}

static void claim_for(int user)
{
	const char *name;
	int property;

	fdt_for_each_property_offset(property, fdt, user) {
		fdt_getprop_by_offset(fdt, property, &name, NULL);
		if (matches("(.*-)?gpios?|openvfd_gpio_.*|gpio-(sck|mosi|miso)", name) &&
		    !strstr(name, "nr-gpio"))
			claim_gpios(user, name);
		else if (!strcmp(name, "pinctrl-0"))
			claim_pin_groups(user);
		else if (!strcmp(name, "interrupts"))
			claim_interrupt(user, name, 0, get_cell(fdt, user, "interrupt-parent", 0));
		else if (!strcmp(name, "interrupts-extended"))
			claim_interrupt(user, name, 1, get_cell(fdt, user, name, 0));
	}
}

/* Those of the nodes that are in use. They point into @tree. */
struct claims collect_claims(const void *tree)
{
	int node;

	fdt = tree;
	found = (struct claims){};

	/* Nodes such as __symbols__ and aliases have properties of any name. */
	for (node = 0; node >= 0; node = fdt_next_node(fdt, node, NULL))
		if (!matches("_.*|aliases", node_name(fdt, node)) && is_in_use(fdt, node))
			claim_for(node);

	return found;
}

/* An entry of 0 counts, as an SPI controller's own select. */
int count_gpios(const void *tree, int node, const char *property)
{
	struct cells value = get_cells(tree, node, property);
	int at, controller, count = 0;

	for (at = 0; at < value.count; count++) {
		controller = fdt_node_offset_by_phandle(tree, cell_at(value, at++));
		if (controller >= 0 && !has_property(tree, controller, "#gpio-cells"))
			return 0;
		at += get_cell(tree, controller, "#gpio-cells", 0) & 0xff;
	}

	return count;
}

void free_claims(struct claims *claims)
{
	free(claims->all);
}
