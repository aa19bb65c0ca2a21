// SPDX-License-Identifier: GPL-2.0
/* Puts a panel together from its node, its chip and its bus. */

#include <linux/err.h>
#include <linux/interrupt.h>
#include <linux/irqdomain.h>

#include "core/internal.h"
#include "firmware/property.h"

const struct segpanel_info *segpanel_info(const struct segpanel *panel)
{
	return &panel->info;
}

static int segpanel_find_chip(struct segpanel *panel)
{
	struct device *dev = panel->info.dev;
	const struct segpanel_variant *variant = device_get_match_data(dev);

	if (!variant)
		return -ENODEV;

	panel->chip = variant->create(dev, variant);
	if (IS_ERR(panel->chip))
		return PTR_ERR(panel->chip);

	return segpanel_read_layout(dev, panel->chip, &panel->info.layout);
}

/* A mapping keeps its trigger type, and would refuse the next node for that line with another. */
static void segpanel_unmap_interrupt(void *data)
{
	unsigned int irq = (uintptr_t)data;

	if (!irq_has_action(irq))
		irq_dispose_mapping(irq);
}

static int segpanel_find_interrupt(struct segpanel *panel)
{
	struct device *dev = panel->info.dev;
	int irq;

	if (!panel->chip->has_interrupt ||
	    !(device_property_present(dev, "interrupts") ||
	      device_property_present(dev, "interrupts-extended")))
		return 0;

	/* With no keymap it is not used, but the SPI core has mapped it all the same. */
	irq = fwnode_irq_get(dev_fwnode(dev), 0);
	if (device_property_present(dev, "linux,keymap")) {
		if (irq <= 0)
			return segpanel_resource_error(dev, "interrupts", irq ?: -EINVAL);
		panel->info.irq = irq;
	}

	return irq > 0 ? devm_add_action_or_reset(dev, segpanel_unmap_interrupt,
						  (void *)(uintptr_t)irq) : 0;
}

static int segpanel_attach_bus(struct segpanel *panel)
{
	struct segpanel_info *info = &panel->info;
	struct segpanel_chip *chip = panel->chip;

	chip->bus = panel->attach(info->dev, chip->protocol);
	if (IS_ERR(chip->bus))
		return PTR_ERR(chip->bus);

	info->key_rows = chip->key_rows;
	info->key_columns = chip->key_columns;
	info->key_scan_us = chip->key_scan_us +
			    chip->key_scan_us_per_grid * info->layout.mode.scanned_grids;
	info->poll_ms = chip->poll_ms;
	info->num_outputs = chip->num_outputs;
	info->num_inputs = chip->num_inputs;
	info->can_read = chip->bus->can_read;

	return 0;
}

/*
 * The chip is first, so that its blanking pin hides whatever claiming the bus
 * latches. Nothing after the bus may defer: on I2C it registers devices, and
 * each of those would set the probe off again.
 *
 * devres undoes these from the bottom up, after the interfaces that queue the flush's work.
 */
static int (*const segpanel_steps[])(struct segpanel *panel) = {
	segpanel_find_chip,
	segpanel_get_supplies,
	segpanel_find_interrupt,
	segpanel_attach_bus,
	segpanel_flush_init,
	segpanel_read_brightness,
	segpanel_read_dimming,
	segpanel_assign_name,
};

struct segpanel *segpanel_create(struct device *dev, segpanel_attach_fn *attach)
{
	struct segpanel *panel;
	unsigned int i;
	int err;

	err = segpanel_leave_foreign_node(dev);
	if (err)
		return ERR_PTR(err);

	panel = devm_kzalloc(dev, sizeof(*panel), GFP_KERNEL);
	if (!panel)
		return ERR_PTR(-ENOMEM);

	panel->info.dev = dev;
	panel->attach = attach;
	dev_set_drvdata(dev, panel);

	for (i = 0; i < ARRAY_SIZE(segpanel_steps); i++) {
		err = segpanel_steps[i](panel);
		if (err)
			return ERR_PTR(err);
	}

	return panel;
}
