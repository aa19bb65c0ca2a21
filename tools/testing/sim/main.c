// SPDX-License-Identifier: GPL-2.0
/* Builds a simulated board from its device tree node. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "sim.h"

/* Return: the line, -ENOENT if @node has no such property, or -EINVAL. */
int sim_read_line(struct sim_board *board, const struct fwnode_handle *node, const char *name)
{
	u32 line;

	if (fwnode_property_read_u32(node, name, &line))
		return -ENOENT;

	if (line >= board->num_lines)
		return dev_err_probe(board->dev, -EINVAL, "%pfw: %s: is %u; allowed: below %u\n",
				     node, name, line, board->num_lines);

	return line;
}

static int sim_add_chips(struct sim_board *board)
{
	struct fwnode_handle *chips = device_get_named_child_node(board->dev, "chips");
	struct fwnode_handle *node;
	int err = 0;

	fwnode_for_each_available_child_node(chips, node) {
		err = sim_add_chip(board, node);
		if (err) {
			fwnode_handle_put(node);
			break;
		}
	}
	fwnode_handle_put(chips);

	return err;
}

static int sim_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim_board *board;
	unsigned int i;
	int err;

	board = devm_kzalloc(dev, sizeof(*board), GFP_KERNEL);
	if (!board)
		return -ENOMEM;

	device_property_read_u32(dev, "ngpios", &board->num_lines);
	if (!board->num_lines || board->num_lines > SIM_MAX_LINES)
		return dev_err_probe(dev, -EINVAL, "ngpios: is %u; allowed: 1 to %u\n",
				     board->num_lines, SIM_MAX_LINES);

	board->lines = devm_kcalloc(dev, board->num_lines, sizeof(*board->lines), GFP_KERNEL);
	if (!board->lines)
		return -ENOMEM;

	board->dev = dev;
	raw_spin_lock_init(&board->lock);
	for (i = 0; i < board->num_lines; i++)
		INIT_LIST_HEAD(&board->lines[i].taps);
	device_property_read_u32(dev, "line-delay-ns", &board->line_delay_ns);
	device_property_read_u32(dev, "clock-tick-ns", &board->clock_tick_ns);
	platform_set_drvdata(pdev, board);

	err = sim_add_lag(board);
	if (err)
		return err;

	err = sim_add_irq(board);
	if (err)
		return err;

	err = sim_add_chips(board);
	if (err)
		return err;

	err = sim_add_gpio(board);
	if (err)
		return err;

	if (IS_ENABLED(CONFIG_PWM) && device_property_present(dev, "#pwm-cells")) {
		err = sim_add_pwm(board);
		if (err)
			return err;
	}

	return devm_of_platform_populate(dev);
}

static int sim_report_glass(struct device *dev, void *data)
{
	struct sim_chip *chip = container_of(dev, struct sim_chip, dev);

	if (dev->class == &sim_class)
		dev_info(dev, "%s at shutdown, %u breaches\n",
			 memchr_inv(chip->glass.lit, 0, sizeof(chip->glass.lit)) ? "lit" : "dark",
			 chip->breaches);

	return 0;
}

/* No program is left to look by then, so the log has to. */
static void sim_shutdown(struct platform_device *pdev)
{
	device_for_each_child(&pdev->dev, NULL, sim_report_glass);
}

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "segpanel,simulator" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_of_match);

static struct platform_driver sim_driver = {
	.driver = {
		.name = "segpanel-sim",
		.of_match_table = sim_of_match,
		/* Panels hold its lines, PWMs and interrupts. */
		.suppress_bind_attrs = true,
#ifdef CONFIG_OF_OVERLAY
		.groups = sim_overlay_groups,
#endif
	},
	.probe = sim_probe,
	.shutdown = sim_shutdown,
};

static struct platform_driver *const sim_drivers[] = {
#ifdef CONFIG_SPI_MASTER
	&sim_spi_driver,
#endif
#if IS_ENABLED(CONFIG_I2C_ALGOBIT)
	&sim_i2c_driver,
#endif
	&sim_driver,
};

static int __init sim_init(void)
{
	int err = class_register(&sim_class);

	if (err)
		return err;

	err = platform_register_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
	if (!err && IS_ENABLED(CONFIG_SPI_MASTER)) {
		err = spi_register_driver(&sim_neighbour_driver);
		if (err)
			platform_unregister_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
	}
	if (err)
		class_unregister(&sim_class);

	return err;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	if (IS_ENABLED(CONFIG_SPI_MASTER))
		spi_unregister_driver(&sim_neighbour_driver);
	platform_unregister_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
	class_unregister(&sim_class);
}
module_exit(sim_exit);

MODULE_AUTHOR("the segpanel developers");
MODULE_DESCRIPTION("Pin-level simulator of segment front panel controllers");
MODULE_LICENSE("GPL");
