// SPDX-License-Identifier: GPL-2.0
/* Puts a panel together from its chip, its bus and its faces. */

#include <linux/err.h>
#include <linux/module.h>

#include "panel.h"

static int segpanel_read_brightness(struct segpanel *panel)
{
	u32 *max = &panel->max_brightness;
	int err;

	*max = panel->chip->max_brightness;
	err = segpanel_read_u32(panel->dev, "max-brightness", 1, *max, max);
	panel->brightness = *max;

	return err ?: segpanel_read_u32(panel->dev, "default-brightness", 0, *max,
					&panel->brightness);
}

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

int segpanel_driver_register(struct segpanel_driver *driver, struct module *owner)
{
	int err;

	err = segpanel_gpio_register(driver, owner);
	if (err)
		return err;

	err = segpanel_spi_register(driver, owner);
	if (err)
		platform_driver_unregister(&driver->platform);

	return err;
}
EXPORT_SYMBOL_NS_GPL(segpanel_driver_register, SEGPANEL_NS);

void segpanel_driver_unregister(struct segpanel_driver *driver)
{
	if (IS_ENABLED(CONFIG_SEGPANEL_SPI))
		spi_unregister_driver(&driver->spi);
	platform_driver_unregister(&driver->platform);
}
EXPORT_SYMBOL_NS_GPL(segpanel_driver_unregister, SEGPANEL_NS);

MODULE_AUTHOR("the segpanel developers");
MODULE_DESCRIPTION("Core for segment front panel controllers");
MODULE_LICENSE("GPL");
