// SPDX-License-Identifier: GPL-2.0
/*
 * Lets an overlay name a GPIO controller that has no label in the board's tree. Its label
 * is then made from the controller's name, and looked up each time that it is applied.
 */

#include <libfdt.h>
#include <limits.h>

#include "base/content.h"
#include "deploy/gpio-chips.h"
#include "deploy/labels.h"
#include "describe/description.h"
#include "describe/tree.h"

static void settle_label(struct item *item, const void *board, bool for_any_loader)
{
	const struct gpio_chip *chip = gpio_chip_called(item->text);
	int node = chip ? node_at(board, chip->node) : -1;

	if (node < 0 || node_with_label(board, item->text) >= 0)
		return;

	free_string(&item->text);
	if (label_of(board, node))
		item->text = format("%s", label_of(board, node));
	else if (for_any_loader)
		*item = (struct item){ ITEM_PHANDLE, fdt_get_phandle(board, node) };
	else
		item->text = label_for_chip(chip);
}

/* Turns each controller's name into its label; or @for_any_loader, failing that, its phandle. */
void settle_labels(struct node *overlay, const void *board, bool for_any_loader)
{
	struct property *property;
	struct node *node;
	int i;

	for (node = overlay; node; node = next_node(node, overlay))
		for (property = node->properties; property; property = property->next)
			for (i = 0; i < property->count; i++)
				if (property->items[i].kind == ITEM_LABEL)
					settle_label(&property->items[i], board, for_any_loader);
}

/* Adds those that @overlay needs to this copy of the tree. Returns whether there were any. */
bool lend_labels(struct content *board, struct content overlay)
{
	int property, fixups = overlay.bytes ? node_at(overlay.bytes, "/__fixups__") : -1;
	const struct gpio_chip *chip;
	bool lent = false;
	const char *label;

	if (fixups < 0)
		return false;

	fdt_for_each_property_offset(property, overlay.bytes, fixups) {
		fdt_getprop_by_offset(overlay.bytes, property, &label, NULL);
		chip = node_with_label(board->bytes, label) < 0 ? gpio_chip_called(label) : NULL;
		if (!chip)
			continue;

		grow_fdt(board, PATH_MAX);
		fdt_add_subnode(board->bytes, 0, "__symbols__");
		fdt_setprop_string(board->bytes, node_at(board->bytes, "/__symbols__"), label,
				   chip->node);
		lent = true;
	}

	return lent;
}
