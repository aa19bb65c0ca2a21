// SPDX-License-Identifier: GPL-2.0
/* Finds all the GPIO lines that a tree's nodes use. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "deploy/plan/check.h"
#include "describe/tree.h"

enum { PI_MISO = 9, PI_SCLK = 11 };

static void add_user(struct pin_users *users, int user, const char *property, int controller,
		     uint32_t line)
{
	if (controller < 0)
		return;
	users->all = resize(users->all, (users->count + 1) * sizeof(*users->all));
	users->all[users->count++] = (struct pin_user){ user, property, controller, line };
}

static uint32_t line_at(struct cells value, int index, int cells)
{
	uint32_t first = cell_at(value, index);

	return cells == 3 ? LINES_A_BANK * first + cell_at(value, index + 1) : first;
}

static void add_gpios(struct pin_users *users, int user, const char *property)
{
	const void *fdt = users->fdt;
	struct cells value = get_cells(fdt, user, property);
	bool is_hog = has_property(fdt, user, "gpio-hog");
	int at, cells;

	for (at = 0; at < value.count; at += cells) {
		int controller = is_hog ? fdt_parent_offset(fdt, user) :
					  fdt_node_offset_by_phandle(fdt, cell_at(value, at++));

		cells = get_cell(fdt, controller, "#gpio-cells", 0) & 0xff;
		if (!cells && (controller >= 0 || is_hog))
			return;
		add_user(users, user, property, controller, line_at(value, at, cells));
	}
}

/* An i.MX pad is six cells, of which the first is its mux register: four bytes for each pin. */
static void add_imx_pads(struct pin_users *users, int user, int group)
{
	const void *fdt = users->fdt;
	struct cells ranges, pads = get_cells(fdt, group, "fsl,pins");
	int at, i, bank, mux = fdt_parent_offset(fdt, group);
	uint32_t offset;

	if (!has_string_like(fdt, mux, "compatible", "fsl,imx(6.*|7d|8m.)-iomuxc"))
		return;

	for (bank = 0; bank >= 0; bank = fdt_next_node(fdt, bank, NULL)) {
		ranges = get_cells(fdt, bank, "gpio-ranges");
		for (i = 0; i < ranges.count; i += 4) {
			for (at = 0; at < pads.count; at += 6) {
				offset = cell_at(pads, at) / 4 - cell_at(ranges, i + 2);
				if (cell_at(ranges, i) == fdt_get_phandle(fdt, mux) &&
				    offset < cell_at(ranges, i + 3))
					add_user(users, user, "pinctrl-0", bank,
						 cell_at(ranges, i + 1) + offset);
			}
		}
	}
}

/* As Broadcom, the RP1, Allwinner, Rockchip and NXP name their pins. */
static void add_pin_group(struct pin_users *users, int user, int group)
{
	const void *fdt = users->fdt;
	struct cells pins = get_cells(fdt, group, "brcm,pins");
	int at, controller = group;
	unsigned int number;
	const char *name;
	char bank;

	while (controller >= 0 && !has_property(fdt, controller, "gpio-controller"))
		controller = fdt_parent_offset(fdt, controller);

	for (at = 0; at < pins.count; at++)
		add_user(users, user, "pinctrl-0", controller, cell_at(pins, at));

	for (at = 0; (name = fdt_stringlist_get(fdt, group, "pins", at, NULL)); at++) {
		if (sscanf(name, "gpio%u", &number) == 1)
			add_user(users, user, "pinctrl-0", controller, number);
		else if (sscanf(name, "P%c%u", &bank, &number) == 2)
			add_user(users, user, "pinctrl-0", controller,
				 LINES_A_BANK * (bank - (bank < 'L' ? 'A' : 'L')) + number);
	}

	pins = get_cells(fdt, group, "rockchip,pins");
	for (at = 0; at < pins.count; at += 4) {
		char *label __free(string) = format("gpio%u", cell_at(pins, at));

		add_user(users, user, "pinctrl-0", node_with_label(fdt, label),
			 cell_at(pins, at + 1));
	}

	add_imx_pads(users, user, group);
	fdt_for_each_subnode(at, fdt, group)
		add_pin_group(users, user, at);
}

static void add_pin_groups(struct pin_users *users, int user)
{
	const void *fdt = users->fdt;
	struct cells groups = get_cells(fdt, user, "pinctrl-0");
	int at, group;

	for (at = 0; at < groups.count; at++) {
		group = fdt_node_offset_by_phandle(fdt, cell_at(groups, at));
		/* A controller that muxes pins for itself only hogs them. */
		if (group >= 0 && !is_below(fdt, group, user))
			add_pin_group(users, user, group);
	}
}

static void add_interrupt(struct pin_users *users, int user, const char *property, int at,
			  uint32_t phandle)
{
	const void *fdt = users->fdt;
	int parent = fdt_node_offset_by_phandle(fdt, phandle);

	if (has_property(fdt, parent, "gpio-controller"))
		add_user(users, user, property, parent,
			 line_at(get_cells(fdt, user, property), at,
				 get_cell(fdt, parent, "#interrupt-cells", 0)));
}

static void add_node_lines(struct pin_users *users, int user)
{
	const void *fdt = users->fdt;
	const char *name;
	int property;

	fdt_for_each_property_offset(property, fdt, user) {
		fdt_getprop_by_offset(fdt, property, &name, NULL);
		if (matches("(.*-)?gpios?|openvfd_gpio_.*|gpio-(sck|mosi|miso)", name) &&
		    !strstr(name, "nr-gpio"))
			add_gpios(users, user, name);
		else if (!strcmp(name, "pinctrl-0"))
			add_pin_groups(users, user);
		else if (!strcmp(name, "interrupts"))
			add_interrupt(users, user, name, 0,
				      get_cell(fdt, user, "interrupt-parent", 0));
		else if (!strcmp(name, "interrupts-extended"))
			add_interrupt(users, user, name, 1, get_cell(fdt, user, name, 0));
	}
}

/* Those of the nodes that are in use. They point into @fdt. */
struct pin_users find_pin_users(const void *fdt)
{
	int node, pin, spi0 = find_pi_node(fdt, "spi");
	struct pin_users users = { fdt };

	/* Nodes such as __symbols__ and aliases have properties of any name. */
	for (node = 0; node >= 0; node = fdt_next_node(fdt, node, NULL))
		if (!matches("_.*|aliases", node_name(fdt, node)) && is_in_use(fdt, node))
			add_node_lines(&users, node);

	if (spi0 >= 0 && is_in_use(fdt, spi0) && !has_property(fdt, spi0, "pinctrl-0"))
		for (pin = PI_MISO; pin <= PI_SCLK; pin++)
			add_user(&users, spi0, HOGGED_BUS_PIN, find_pi_node(fdt, "gpio"), pin);

	return users;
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

void free_pin_users(struct pin_users *users)
{
	free(users->all);
}
