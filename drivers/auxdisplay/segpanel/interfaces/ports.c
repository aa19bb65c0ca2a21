// SPDX-License-Identifier: GPL-2.0
/* A chip's LED port and switch inputs, as GPIOs: the outputs first. */

#include <linux/bitops.h>
#include <linux/gpio/driver.h>

#include "firmware/property.h"
#include "interfaces/interfaces.h"

static int segpanel_port_get_direction(struct gpio_chip *gpio, unsigned int line)
{
	struct segpanel *panel = gpiochip_get_data(gpio);

	return line < segpanel_info(panel)->num_outputs ? GPIO_LINE_DIRECTION_OUT :
							  GPIO_LINE_DIRECTION_IN;
}

static int segpanel_port_get(struct gpio_chip *gpio, unsigned int line)
{
	struct segpanel *panel = gpiochip_get_data(gpio);
	const struct segpanel_info *info = segpanel_info(panel);
	unsigned int num_outputs = info->num_outputs;
	u8 levels;
	int err;

	if (line < num_outputs)
		return segpanel_get_output(panel, line);

	if (!info->can_read)
		return -EOPNOTSUPP;

	err = segpanel_read_inputs(panel, &levels);
	if (err)
		return err;

	return !!(levels & BIT(line - num_outputs));
}

static int segpanel_port_set(struct gpio_chip *gpio, unsigned int line, int value)
{
	struct segpanel *panel = gpiochip_get_data(gpio);

	if (line >= segpanel_info(panel)->num_outputs)
		return -EINVAL;

	segpanel_set_output(panel, line, value);

	return segpanel_flush(panel);
}

static int segpanel_port_input(struct gpio_chip *gpio, unsigned int line)
{
	return segpanel_port_get_direction(gpio, line) == GPIO_LINE_DIRECTION_IN ? 0 : -EINVAL;
}

int segpanel_check_ports(struct segpanel *panel)
{
	const struct segpanel_info *info = segpanel_info(panel);
	u32 cells;

	if (!info->num_outputs)
		return segpanel_reject_property(info->dev, "gpio-controller",
						"on a chip with no ports");

	return segpanel_read_u32(info->dev, "#gpio-cells", 2, 2, &cells);
}

/* Once the chip is awake, since a consumer may read a line at once. */
int segpanel_add_ports(struct segpanel *panel)
{
	const struct segpanel_info *info = segpanel_info(panel);
	struct device *dev = info->dev;
	struct gpio_chip *gpio;

	if (!device_property_present(dev, "gpio-controller"))
		return 0;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	gpio->label = info->name;
	gpio->parent = dev;
	gpio->owner = dev->driver->owner;
	gpio->base = -1;
	gpio->ngpio = info->num_outputs + info->num_inputs;
	gpio->can_sleep = true;
	gpio->get_direction = segpanel_port_get_direction;
	gpio->direction_input = segpanel_port_input;
	gpio->direction_output = segpanel_port_set;
	gpio->get = segpanel_port_get;
	gpio->set = segpanel_port_set;

	return devm_gpiochip_add_data(dev, gpio, panel);
}
