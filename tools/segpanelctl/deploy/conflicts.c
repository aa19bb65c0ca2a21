// SPDX-License-Identifier: GPL-2.0
/* Finds other users of a new panel's pins and chip select, in the tree as it would boot. */

#include <libfdt.h>
#include <stdio.h>
#include <string.h>

#include "base/content.h"
#include "base/error.h"
#include "deploy/conflicts.h"
#include "describe/tree.h"

#define MAX_CLAIMS	8192

/* A line of a controller with banks is counted as 32 for each. */
static struct claim {
	int user;
	const char *property;
	int controller;
	uint32_t line;
} claims[MAX_CLAIMS];
static int num_claims;

static const void *fdt;

static void claim(int user, const char *property, int controller, uint32_t line)
{
	if (controller >= 0 && controller != user && num_claims < MAX_CLAIMS)
		claims[num_claims++] = (struct claim){ user, property, controller, line };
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
		if (has_property(fdt, user, NEW_PANEL) && (!cells || at + cells != value.count))
			die("%s does not suit its GPIO controller, which takes %d cells", property,
			    cells);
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
						      get_cell(fdt, parent, "#interrupt-cells", 0)));
}

static void collect_claims(int user)
{
	const char *name;
	int property;

	fdt_for_each_property_offset(property, fdt, user) {
		fdt_getprop_by_offset(fdt, property, &name, NULL);
		if (matches("?(*-)gpio?(s)", name) && !strstr(name, "nr-gpio"))
			claim_gpios(user, name);
		else if (!strcmp(name, "pinctrl-0"))
			claim_pin_groups(user);
		else if (!strcmp(name, "interrupts"))
			claim_interrupt(user, name, 0, get_cell(fdt, user, "interrupt-parent", 0));
		else if (!strcmp(name, "interrupts-extended"))
			claim_interrupt(user, name, 1, get_cell(fdt, user, name, 0));
	}
}

/* A new panel, or the bus that it is on. */
static bool is_new(int node)
{
	int child;

	fdt_for_each_subnode(child, fdt, node)
		if (has_property(fdt, child, NEW_PANEL) && has_property(fdt, child, "reg"))
			return true;

	return has_property(fdt, node, NEW_PANEL);
}

/* A node may mux its own lines. Panels may share those that a select line frames, and a clock. */
static bool can_share(const struct claim *a, const struct claim *b)
{
	bool same_role = !strcmp(a->property, b->property);

	if (a->user == b->user)
		return same_role || !strcmp(a->property, "pinctrl-0") ||
		       !strcmp(b->property, "pinctrl-0");
	if (!same_role || !is_panel(fdt, a->user) || !is_panel(fdt, b->user))
		return false;

	return !strcmp(a->property, "clock-gpios") ||
	       (matches("d@(ata|out)-gpios", a->property) &&
		has_property(fdt, a->user, "select-gpios") &&
		has_property(fdt, b->user, "select-gpios"));
}

static void refuse_missing_line(const struct claim *ours)
{
	struct cells ranges = get_cells(fdt, ours->controller, "gpio-ranges");
	uint32_t lines = get_cell(fdt, ours->controller, "ngpios", UINT32_MAX);

	if (lines == UINT32_MAX && ranges.count == 4 && !cell_at(ranges, 1))
		lines = cell_at(ranges, 3);
	if (has_property(fdt, ours->user, NEW_PANEL) && lines && ours->line >= lines)
		die("%s is line %u, but %s has only %u", ours->property, ours->line,
		    node_path(fdt, ours->controller), lines);
}

static void refuse_taken_line(const struct claim *ours)
{
	const struct claim *other;

	for (other = claims; other < claims + num_claims; other++)
		if (other->controller == ours->controller && other->line == ours->line &&
		    !can_share(ours, other))
			die("line %u, for %s, is in use: by %s, as %s", ours->line, ours->property,
			    node_path(fdt, other->user), other->property);
}

static void refuse_unfit_bus(int panel)
{
	uint32_t address = get_cell(fdt, panel, "reg", 0);
	int other, bus = fdt_parent_offset(fdt, panel);

	fdt_for_each_subnode(other, fdt, bus)
		if (other != panel && is_in_use(fdt, other) &&
		    get_cell(fdt, other, "reg", UINT32_MAX) == address)
			die("chip select or address %u is in use: by %s", address,
			    node_path(fdt, other));

	/* The SPI core would refuse the node, and make no device of it. */
	if (has_property(fdt, panel, "spi-3wire") &&
	    has_string_like(fdt, bus, "compatible",
			    "@(snps,dw*|rockchip,*|allwinner,*|amlogic,*|brcm,bcm2835-aux-spi)"))
		die("%s cannot turn MOSI round.\n"
		    "Build the wiring page's circuit F and add --miso, or use GPIOs",
		    node_path(fdt, bus));
}

void refuse_conflicts(const void *merged)
{
	int i, node;

	fdt = merged;
	num_claims = 0;
	for (node = 0; node >= 0; node = fdt_next_node(fdt, node, NULL)) {
		if (has_property(fdt, node, NEW_PANEL) && !is_in_use(fdt, node))
			die("%s would be disabled, or is on a bus that is", node_path(fdt, node));
		if (has_property(fdt, node, NEW_PANEL) && has_property(fdt, node, "reg"))
			refuse_unfit_bus(node);
		/* Nodes such as __symbols__ and aliases have properties of any name. */
		if (!matches("@(_*|aliases)", node_name(fdt, node)) && is_in_use(fdt, node))
			collect_claims(node);
	}

	for (i = 0; i < num_claims; i++) {
		if (is_new(claims[i].user)) {
			refuse_missing_line(&claims[i]);
			refuse_taken_line(&claims[i]);
		}
	}
}
