// SPDX-License-Identifier: GPL-2.0
/* Registers a chip driver twice: for plain nodes on GPIOs, and for SPI devices. */

#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>

#include "panel.h"

static void segpanel_describe_driver(const struct segpanel_driver *driver,
				     struct device_driver *on_bus)
{
	on_bus->name = driver->name;
	on_bus->of_match_table = driver->of_match;
	on_bus->pm = pm_sleep_ptr(&segpanel_pm_ops);
}

static int segpanel_gpio_probe(struct platform_device *pdev)
{
	return segpanel_probe(&pdev->dev, segpanel_gpio_attach);
}

static void segpanel_gpio_shutdown(struct platform_device *pdev)
{
	segpanel_shutdown(&pdev->dev);
}

static int segpanel_spi_probe(struct spi_device *spi)
{
	return segpanel_probe(&spi->dev, segpanel_spi_attach);
}

static void segpanel_spi_shutdown(struct spi_device *spi)
{
	segpanel_shutdown(&spi->dev);
}

int segpanel_driver_register(struct segpanel_driver *driver, struct module *owner)
{
	int err;

	segpanel_describe_driver(driver, &driver->platform.driver);
	driver->platform.probe = segpanel_gpio_probe;
	driver->platform.shutdown = segpanel_gpio_shutdown;

	err = segpanel_platform_register(&driver->platform, owner);
	if (err || !IS_ENABLED(CONFIG_SEGPANEL_SPI))
		return err;

	segpanel_describe_driver(driver, &driver->spi.driver);
	driver->spi.id_table = driver->spi_ids;
	driver->spi.probe = segpanel_spi_probe;
	driver->spi.shutdown = segpanel_spi_shutdown;

	err = __spi_register_driver(owner, &driver->spi);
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
