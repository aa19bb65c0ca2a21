// SPDX-License-Identifier: GPL-2.0
/* Puts a panel together from its chip, its bus and its faces. */

#include <linux/err.h>

#include "faces.h"
#include "property.h"

/*
 * devres undoes these from the bottom up. Until the power step nothing is sent,
 * so a wrong node leaves its chip alone; and once that step is undone nothing
 * is sent either, so the faces above it can go in any state. The work items
 * that faces queue are cancelled last.
 */
static int (*const segpanel_steps[])(struct segpanel *panel) = {
	segpanel_io_init,
	segpanel_content_init,
	segpanel_get_supplies,
	segpanel_read_brightness,
	segpanel_read_dimming,
	segpanel_take_name,
	segpanel_check_ports,
	segpanel_add_backlight,
	segpanel_add_leds,
	segpanel_add_keys,
	segpanel_add_linedisp,
	segpanel_power_on,
	segpanel_add_ports,
	segpanel_add_node,
};

int segpanel_probe(struct device *dev,
		   struct segpanel_bus *(*attach)(struct device *dev,
						  const struct segpanel_chip *chip))
{
	const struct segpanel_variant *variant = device_get_match_data(dev);
	struct segpanel_chip *chip;
	struct segpanel *panel;
	unsigned int i;
	int err;

	if (!variant)
		return -ENODEV;

	err = segpanel_leave_foreign_node(dev);
	if (err)
		return err;

	panel = devm_kzalloc(dev, sizeof(*panel), GFP_KERNEL);
	if (!panel)
		return -ENOMEM;

	/* First, so that its blanking pin hides whatever claiming the bus latches. */
	chip = variant->create(dev, variant);
	if (IS_ERR(chip))
		return PTR_ERR(chip);

	err = segpanel_read_layout(dev, chip, &panel->layout);
	if (err)
		return err;

	chip->bus = attach(dev, chip);
	if (IS_ERR(chip->bus))
		return PTR_ERR(chip->bus);

	panel->dev = dev;
	panel->chip = chip;
	dev_set_drvdata(dev, panel);

	for (i = 0; i < ARRAY_SIZE(segpanel_steps); i++) {
		err = segpanel_steps[i](panel);
		if (err)
			return err;
	}

	return 0;
}
