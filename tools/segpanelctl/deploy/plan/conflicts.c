// SPDX-License-Identifier: GPL-2.0
/* Tries an overlay on a copy of the board's tree, as that would be without the old one. */

#include <stdlib.h>
#include <string.h>

#include "deploy/boot/boot.h"
#include "deploy/plan/check.h"
#include "describe/tree.h"

#define NO_THREE_WIRE	"(snps,dw|rockchip,|allwinner,|amlogic,).*|brcm,bcm2835-aux-spi"

static void drop_old_panel(struct content *tree, const char *panel)
{
	int node;

	grow_fdt(tree, 0);
	for (node = 0; node >= 0; node = fdt_next_node(tree->bytes, node, NULL))
		if (is_node_of(panel, tree->bytes, node) && !fdt_del_node(tree->bytes, node))
			node = 0;
}

/* They may have been installed since the last boot. */
static void add_other_panels(const struct plan *plan, struct content *tree, const char *ours)
{
	const struct entry *file;

	for_each_entry(file, plan->files) {
		char *overlay __free(string) = overlay_in_folder(file->name, ORIGINALS);
		char *panel __free(string) = panel_of(plan->files, overlay ?: "");

		if (starts_with(panel, PANEL_PREFIX) && strcmp(panel, ours) &&
		    !find_entry(plan->applied, panel) && is_valid_fdt(file->content)) {
			lend_labels(plan->system, tree, file->content);
			free(refuse_labels(tree, file->content));
			apply_overlay(tree, file->content);
		}
	}
}

static bool add_marked_panels(struct content *tree, struct content dtbo)
{
	struct content marked __free(content) = copy_content(dtbo);
	int node;

	grow_fdt(&marked, dtbo.len);
	for (node = 0; node >= 0; node = fdt_next_node(marked.bytes, node, NULL))
		if (is_panel(marked.bytes, node))
			fdt_setprop_empty(marked.bytes, node, NEW_PANEL);

	return apply_overlay(tree, marked);
}

/* Armbian's script runs after our overlay, and would bring spidev back on its select. */
static void check_armbian_spidev(struct check *check, int bus, uint32_t address)
{
	const struct loader *loader = &check->plan->system->loader;
	const char *env = loader->kind != LOADER_U_BOOT ? NULL :
			  content_of(check->plan->files, loader->configs[0]).bytes;
	char *number __free(string) = env_setting(env ?: "", "param_spidev_spi_bus=");
	char *select __free(string) = env_setting(env ?: "", "param_spidev_spi_cs=");
	char *label __free(string) = format("spi%s", number ?: "");

	if (number && node_with_label(check->merged, label) == bus &&
	    address == (uint32_t)atoi(select ?: "0"))
		note_first(&check->found.refusal, "param_spidev_spi_bus, in the boot files, %s",
			   "puts spidev on that chip select: remove it first");
}

static void check_bus(struct check *check, int panel)
{
	const void *fdt = check->merged, *running = check->running.fdt;
	int other, bus = fdt_parent_offset(fdt, panel);
	uint32_t address = get_cell(fdt, panel, "reg", 0),
		 selects = count_gpios(fdt, bus, "cs-gpios");
	char *path __free(string) = node_path(fdt, bus), **refusal = &check->found.refusal;
	int was = node_at(running, path);

	fdt_for_each_subnode(other, fdt, bus)
		if (other != panel && is_in_use(fdt, other) &&
		    get_cell(fdt, other, "reg", UINT32_MAX) == address)
			in_use_by(check, other, "chip select or address %u is in use: by %s/%s",
				  address, path, node_name(fdt, other));

	if (was >= 0 && !is_switched_on(running, was) && !has_property(fdt, bus, "pinctrl-0") &&
	    !has_string_like(fdt, bus, "compatible", "(i2c|spi)-gpio") &&
	    !(bus == find_pi_node(fdt, "spi") && selects))
		note_first(refusal, "nothing gives %s its pins: switch it on first, %s", path,
			   "with the board's own overlay for it, or use GPIOs");
	if (selects && address >= selects && address >= get_cell(fdt, bus, "num-cs", 0))
		note_first(refusal, "%s has no pin for chip select %u", path, address);
	/* The SPI core would refuse the node, and make no device of it. */
	if (has_property(fdt, panel, "spi-3wire") &&
	    has_string_like(fdt, bus, "compatible", NO_THREE_WIRE))
		note_first(refusal, "%s cannot turn MOSI round.\nBuild the wiring page's %s", path,
			   "circuit F and add --miso, or use GPIOs");
	check_armbian_spidev(check, bus, address);
}

static void check_panel(struct check *check, int panel)
{
	const void *fdt = check->merged;

	char *path __free(string) = node_path(fdt, panel), **refusal = &check->found.refusal;

	if (!is_in_use(fdt, panel))
		note_first(refusal, "%s would be disabled, or is on a bus that is", path);
	else if (has_property(fdt, panel, "reg"))
		check_bus(check, panel);
	else if (!count_gpios(fdt, panel, "clock-gpios") || !count_gpios(fdt, panel, "data-gpios"))
		note_first(refusal, "%s has no clock and data lines on a GPIO controller", path);
}

struct conflicts find_conflicts(const struct plan *plan, struct content dtbo, const char *panel)
{
	struct content tree __free(content) = tree_without(plan, panel);
	struct check check = { plan };
	int node, panels = 0;

	drop_old_panel(&tree, panel);
	add_other_panels(plan, &tree, panel);
	lend_labels(plan->system, &tree, dtbo);
	check.found.refusal = refuse_labels(&tree, dtbo);
	if (check.found.refusal || !add_marked_panels(&tree, dtbo)) {
		note_first(&check.found.refusal, "the overlay does not apply to the running tree");
		return check.found;
	}

	check.merged = tree.bytes;
	check.running = find_pin_users(plan->tree.bytes);
	for (node = 0; node >= 0; node = fdt_next_node(tree.bytes, node, NULL)) {
		if (has_property(tree.bytes, node, NEW_PANEL)) {
			check_panel(&check, node);
			panels++;
		}
	}
	if (!panels)
		note_first(&check.found.refusal,
			   "that is no overlay: it adds no panel to the tree");
	check_pins(&check);
	free_pin_users(&check.running);

	return check.found;
}

void free_conflicts(struct conflicts *conflicts)
{
	free_string(&conflicts->refusal);
	free_string(&conflicts->in_the_way);
	free_entries(&conflicts->replaceable);
	free_content(&conflicts->unchecked);
}
