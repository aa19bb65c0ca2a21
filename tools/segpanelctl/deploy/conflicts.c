// SPDX-License-Identifier: GPL-2.0
/* Finds other users of a new panel's pins and chip select, in the tree as it would boot. */

#include <libfdt.h>
#include <string.h>

#include "base/content.h"
#include "base/error.h"
#include "deploy/claims.h"
#include "deploy/conflicts.h"
#include "deploy/owners.h"
#include "deploy/verdict.h"
#include "describe/tree.h"

#define LINES_A_BANK	32
#define OLD_BUS_ADVICE	".\nThe old panel is on that bus: uninstall it, reboot, and try again"

static const void *fdt;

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
	       (matches("(data|dout)-gpios", a->property) &&
		has_property(fdt, a->user, "select-gpios") &&
		has_property(fdt, b->user, "select-gpios"));
}

/* How many lines the tree says that it has; or if it does not, 0. */
static uint32_t count_lines(int controller)
{
	struct cells ranges = get_cells(fdt, controller, "gpio-ranges");

	if (has_property(fdt, controller, "ngpios"))
		return get_cell(fdt, controller, "ngpios", 0);
	if (has_string_like(fdt, controller, "compatible", "rockchip,gpio-bank"))
		return LINES_A_BANK;
	/* Banks A to I, or L to N. */
	if (has_string_like(fdt, controller, "compatible", "allwinner,.*-pinctrl"))
		return LINES_A_BANK *
		       (has_string_like(fdt, controller, "compatible", ".*-r-pinctrl") ? 3 : 9);

	return ranges.count == 4 && !cell_at(ranges, 1) ? cell_at(ranges, 3) : 0;
}

static void check_line_exists(const struct claim *ours, struct verdict *verdict)
{
	uint32_t cells = get_cell(fdt, ours->controller, "#gpio-cells", 0);
	struct cells value = get_cells(fdt, ours->user, ours->property);

	char *path __free(string) = node_path(fdt, ours->controller);
	uint32_t lines = count_lines(ours->controller);
	bool is_gpio = matches(".*gpios", ours->property);

	if (is_gpio && (uint32_t)value.count != 1 + cells)
		object(verdict, format("%s does not suit its GPIO controller, which takes %u cells",
				       ours->property, cells));
	else if (is_gpio && cells == 3 && cell_at(value, 2) >= LINES_A_BANK)
		object(verdict, format("%s is line %u of a bank, which has only %d", ours->property,
				       cell_at(value, 2), LINES_A_BANK));
	else if (lines && ours->line >= lines)
		object(verdict, format("%s is line %u, but %s has only %u", ours->property,
				       ours->line, path, lines));
}

/* Its overlay may be all that keeps that bus on, but only the next boot can tell. */
static bool carries_old_panel(const char *bus, const void *running)
{
	int child, node = node_at(running, bus);

	if (node < 0 || has_string_like(running, node, "compatible", "(i2c|spi)-gpio"))
		return false;

	fdt_for_each_subnode(child, running, node)
		if (is_panel(running, child) && child_named(fdt, node_at(fdt, bus),
							    node_name(running, child)) < 0)
			return true;

	return false;
}

static void check_line_is_free(const struct claim *ours, const struct claim *other,
			       const void *running, struct verdict *verdict)
{
	char *path __free(string) = NULL;

	if (other->controller != ours->controller || other->line != ours->line ||
	    can_share(ours, other))
		return;

	path = node_path(fdt, other->user);
	object_to_owner(verdict, fdt, other->user,
			format("line %u, for %s, is in use: by %s, as %s%s", ours->line,
			       ours->property, path, other->property,
			       carries_old_panel(path, running) ? OLD_BUS_ADVICE : ""));
}

static void check_bus(int panel, const void *running, struct verdict *verdict)
{
	uint32_t address = get_cell(fdt, panel, "reg", 0);
	int other, bus = fdt_parent_offset(fdt, panel);

	char *path __free(string) = node_path(fdt, bus);
	int was = node_at(running, path), selects = count_gpios(fdt, bus, "cs-gpios");

	fdt_for_each_subnode(other, fdt, bus)
		if (other != panel && is_in_use(fdt, other) &&
		    get_cell(fdt, other, "reg", UINT32_MAX) == address)
			object_to_owner(verdict, fdt, other,
					format("chip select or address %u is in use: by %s/%s",
					       address, path, node_name(fdt, other)));

	if (was >= 0 && !is_switched_on(running, was) && !has_property(fdt, bus, "pinctrl-0") &&
	    !has_string_like(fdt, bus, "compatible", "(i2c|spi)-gpio"))
		object(verdict, format("nothing gives %s its pins: switch it on first, %s", path,
				       "with the board's own overlay for it, or use GPIOs"));
	if (selects && address >= (uint32_t)selects && address >= get_cell(fdt, bus, "num-cs", 0))
		object(verdict, format("%s has no pin for chip select %u", path, address));

	/* The SPI core would refuse the node, and make no device of it. */
	if (has_property(fdt, panel, "spi-3wire") &&
	    has_string_like(fdt, bus, "compatible",
			    "(snps,dw|rockchip,|allwinner,|amlogic,).*|brcm,bcm2835-aux-spi"))
		object(verdict, format("%s cannot turn MOSI round.\nBuild the wiring page's %s",
				       path, "circuit F and add --miso, or use GPIOs"));
}

static void check_panel(int panel, const void *running, struct verdict *verdict)
{
	char *path __free(string) = node_path(fdt, panel);

	if (!is_in_use(fdt, panel))
		object(verdict, format("%s would be disabled, or is on a bus that is", path));
	else if (has_property(fdt, panel, "reg"))
		check_bus(panel, running, verdict);
	else if (!count_gpios(fdt, panel, "clock-gpios") || !count_gpios(fdt, panel, "data-gpios"))
		object(verdict, format("%s has no clock and data lines on a GPIO controller",
				       path));
}

void find_conflicts(const void *merged, const void *running, struct verdict *verdict)
{
	struct claims claims __free(claims) = collect_claims(merged);
	const struct claim *ours;
	int i, j, node;

	fdt = merged;
	for (i = 0; i < claims.count; i++)
		if (has_property(fdt, claims.all[i].user, NEW_PANEL))
			check_line_exists(&claims.all[i], verdict);

	for (node = 0; node >= 0; node = fdt_next_node(fdt, node, NULL))
		if (has_property(fdt, node, NEW_PANEL))
			check_panel(node, running, verdict);

	for (i = 0; i < claims.count; i++) {
		ours = &claims.all[i];
		if (!is_new(ours->user))
			continue;

		for (j = 0; j < claims.count; j++)
			check_line_is_free(ours, &claims.all[j], running, verdict);
		ask_kernel(ours, merged, running, verdict);
	}
}
