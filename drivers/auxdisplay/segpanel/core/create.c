// SPDX-License-Identifier: GPL-2.0
/* Puts a panel together from its node, its chip and its bus. */

#include <linux/err.h>

#include "core/internal.h"
#include "firmware/property.h"

const struct segpanel_info *segpanel_info(const struct segpanel *panel)
{
	return &panel->info;
}

static void segpanel_describe_chip(struct segpanel_info *info, const struct segpanel_chip *chip)
{
	info->key_rows = chip->key_rows;
	info->key_columns = chip->key_columns;
	info->key_scan_us = chip->key_scan_us +
			    chip->key_scan_us_per_grid * info->layout.mode.scanned_grids;
	info->poll_ms = chip->poll_ms;
	info->num_outputs = chip->num_outputs;
	info->num_inputs = chip->num_inputs;
	info->has_interrupt = chip->has_interrupt;
	info->can_read = chip->bus->can_read;
}

static int segpanel_find_chip(struct segpanel *panel, const struct segpanel_bus_type *type)
{
	struct device *dev = panel->info.dev;
	const struct segpanel_variant *variant = device_get_match_data(dev);
	struct segpanel_chip *chip;
	int err;

	if (!variant)
		return -ENODEV;

	/* First, so that its blanking pin hides whatever claiming the bus latches. */
	chip = variant->create(dev, variant);
	if (IS_ERR(chip))
		return PTR_ERR(chip);

	err = segpanel_read_layout(dev, chip, &panel->info.layout);
	if (err)
		return err;

	chip->bus = type->attach(dev, chip->protocol);
	if (IS_ERR(chip->bus))
		return PTR_ERR(chip->bus);

	panel->chip = chip;
	segpanel_describe_chip(&panel->info, chip);

	return 0;
}

/* devres undoes these from the bottom up, after the faces that queue the flush's work. */
static int (*const segpanel_steps[])(struct segpanel *panel) = {
	segpanel_flush_init,
	segpanel_get_supplies,
	segpanel_read_brightness,
	segpanel_read_dimming,
	segpanel_take_name,
};

struct segpanel *segpanel_create(struct device *dev, const struct segpanel_bus_type *type)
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
	dev_set_drvdata(dev, panel);

	err = segpanel_find_chip(panel, type);
	if (err)
		return ERR_PTR(err);

	for (i = 0; i < ARRAY_SIZE(segpanel_steps); i++) {
		err = segpanel_steps[i](panel);
		if (err)
			return ERR_PTR(err);
	}

	return panel;
}
