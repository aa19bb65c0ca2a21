// SPDX-License-Identifier: GPL-2.0
/*
 * Lets an overlay name a controller that has no label in the board's tree. Its label is
 * then made from the controller's name, and looked up each time that it is applied.
 */

#include <ctype.h>
#include <limits.h>
#include <string.h>

#include "deploy/plan/steps.h"
#include "describe/tree.h"

/* Its name, as far as a label can hold that. */
static char *label_for_chip(const struct gpio_chip *chip)
{
	char *c, *label = format("%s%s", isalpha((unsigned char)*chip->label) ? "" : "_",
				 chip->label);

	for (c = label; *c; c++)
		*c = isalnum((unsigned char)*c) ? *c : '_';

	return label;
}

/* By either name that gpiodetect gives, by label_for_chip(), or by the usual label of its node. */
static const struct gpio_chip *find_chip(const struct system *system, const char *name)
{
	static const char *const usual[][2] = {
		{ "gpio", "periphs-banks|pinctrl-(bcm2835|bcm2711|rp1)" },
		{ "rp1_gpio", "pinctrl-rp1" },
		{ "gpio_ao", "aobus-banks" },
		{ "pio", "(300b000|1c20800)[.]pinctrl" },
	};
	const struct gpio_chip *chip;
	int i;

	for (chip = system->gpio_chips; chip; chip = chip->next) {
		char *label __free(string) = label_for_chip(chip);

		for (i = 0; i < COUNT(usual); i++)
			if (!strcmp(name, usual[i][0]) && matches(usual[i][1], chip->label))
				return chip;
		if (!strcmp(name, chip->device) || !strcmp(name, chip->label) ||
		    !strcmp(name, label))
			return chip;
	}

	return NULL;
}

/* The node that @name stands for, where it is no label. */
static int find_unlabelled(const struct system *system, const void *tree, const char *name)
{
	const struct gpio_chip *chip = find_chip(system, name);
	int node = chip ? node_at(tree, chip->node) : find_pi_node(tree, name);

	if (node < 0 && starts_with(name, "spi"))
		node = node_at(tree, get_string(tree, node_at(tree, "/aliases"), name));

	return node;
}

/* gpioinfo gives a line as one number, but a controller of three cells takes its bank apart. */
static void split_bank(struct property *specifier, int at, uint32_t cells)
{
	struct item *line = &specifier->items[at];

	if (cells != 3 || specifier->count != at + 2)
		return;
	add_cell(specifier, line[1].number);
	line = &specifier->items[at];
	line[1].number = line->number % LINES_A_BANK;
	line->number /= LINES_A_BANK;
}

static void resolve_controller(const struct system *system, struct node *user,
			       struct property *property, bool for_any_loader)
{
	const struct gpio_chip *chip = find_chip(system, property->items->text);
	struct item *item = property->items;
	const void *tree = system->tree.bytes;
	int node = node_with_label(tree, item->text);

	if (node < 0 && chip) {
		node = node_at(tree, chip->node);
		free_string(&item->text);
		if (label_of(tree, node))
			item->text = format("%s", label_of(tree, node));
		else if (for_any_loader && fdt_get_phandle(tree, node))
			*item = (struct item){ ITEM_PHANDLE, fdt_get_phandle(tree, node) };
		else
			item->text = label_for_chip(chip);
	}

	if (!strcmp(property->name, "interrupt-parent"))
		split_bank(find_property(user, "interrupts"), 0,
			   get_cell(tree, node, "#interrupt-cells", 0));
	else
		split_bank(property, 1, get_cell(tree, node, "#gpio-cells", 0));
}

/* Turns a controller's name into its label; or @for_any_loader, failing that, its phandle. */
void resolve_controllers(const struct system *system, struct node *overlay, bool for_any_loader)
{
	struct property *property;
	struct node *node;

	for (node = overlay; node; node = next_node(node, overlay))
		for (property = node->properties; property; property = property->next)
			if (property->count && property->items->kind == ITEM_LABEL &&
			    strcmp(property->name, "cs-gpios"))
				resolve_controller(system, node, property, for_any_loader);
}

/* Adds those that @overlay needs to this copy of the tree. Returns whether there were any. */
bool lend_labels(const struct system *system, struct content *tree, struct content overlay)
{
	int property, node, fixups = overlay.bytes ? node_at(overlay.bytes, "/__fixups__") : -1;
	bool lent = false;
	const char *label;

	if (fixups < 0)
		return false;

	fdt_for_each_property_offset(property, overlay.bytes, fixups) {
		char *path __free(string) = NULL;

		fdt_getprop_by_offset(overlay.bytes, property, &label, NULL);
		node = find_unlabelled(system, tree->bytes, label);
		if (node < 0 || node_with_label(tree->bytes, label) >= 0)
			continue;

		path = node_path(tree->bytes, node);
		grow_fdt(tree, PATH_MAX);
		fdt_add_subnode(tree->bytes, 0, "__symbols__");
		fdt_setprop_string(tree->bytes, node_at(tree->bytes, "/__symbols__"), label, path);
		lent = true;
	}

	return lent;
}

static char *explain_missing_label(struct content tree, const char *label)
{
	return format("the overlay does not apply: the running tree has no label %s%s", label,
		      node_at(tree.bytes, "/__symbols__") >= 0 ? "" :
		      ".\nIt has no labels at all: name a GPIO controller as gpiodetect does,\n"
		      "and an SPI controller by its alias");
}

/* Returns why @overlay's labels do not resolve, or NULL. A bare target gets a phandle in @tree. */
char *refuse_labels(struct content *tree, struct content overlay)
{
	int property, node, len, fixups = node_at(overlay.bytes, "/__fixups__");
	const char *label, *uses;
	uint32_t phandle;

	if (fixups < 0)
		return NULL;

	fdt_for_each_property_offset(property, overlay.bytes, fixups) {
		uses = fdt_getprop_by_offset(overlay.bytes, property, &label, &len);
		node = node_with_label(tree->bytes, label);
		if (node < 0)
			return explain_missing_label(*tree, label);
		if (fdt_get_phandle(tree->bytes, node))
			continue;

		if ((int)strlen(uses) + 1 != len || !strstr(uses, ":target:"))
			return format("%s has no phandle in the running tree, so nothing can\n"
				      "refer to it. Boot a tree that was compiled with 'dtc -@'",
				      label);
		fdt_generate_phandle(tree->bytes, &phandle);
		fdt_setprop_u32(tree->bytes, node, "phandle", phandle);
	}

	return NULL;
}
