/* SPDX-License-Identifier: GPL-2.0 */
/* A family's module: one driver for plain GPIOs, and one for SPI or I2C if the kernel has it. */

#ifndef _SEGPANEL_MODULE_H
#define _SEGPANEL_MODULE_H

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>

#include "buses/select.h"
#include "buses/two-wire.h"

int segpanel_probe(struct device *dev, segpanel_attach_fn attach);
void segpanel_shutdown(struct device *dev);
extern const struct dev_pm_ops segpanel_pm_ops;

/* Defines the static STEM_driver, for the kernel's @bus and its kind of @client. */
#define SEGPANEL_DRIVER(stem, bus, client, attach, ...)					\
	static int stem##_probe(struct bus##_##client *device)				\
	{										\
		return segpanel_probe(&device->dev, attach);				\
	}										\
	static void stem##_shutdown(struct bus##_##client *device)			\
	{										\
		segpanel_shutdown(&device->dev);					\
	}										\
	static struct bus##_driver stem##_driver = {					\
		.driver.name = KBUILD_MODNAME,						\
		.driver.pm = pm_sleep_ptr(&segpanel_pm_ops),				\
		.probe = stem##_probe,							\
		.shutdown = stem##_shutdown,						\
		__VA_ARGS__								\
	}

#define SEGPANEL_MODULE(family, plain_attach, bus, client, add, remove, ...)		\
	static struct bus##_driver family##_other_driver;				\
	static int __init family##_add(struct platform_driver *plain)			\
	{										\
		int err = platform_driver_register(plain);				\
											\
		if (err)								\
			return err;							\
		err = add(&family##_other_driver);					\
		if (err)								\
			platform_driver_unregister(plain);				\
		return err;								\
	}										\
	static void __exit family##_remove(struct platform_driver *plain)		\
	{										\
		remove(&family##_other_driver);						\
		platform_driver_unregister(plain);					\
	}										\
	SEGPANEL_DRIVER(family##_plain, platform, device, plain_attach,			\
			.driver.of_match_table = family##_of_match);			\
	SEGPANEL_DRIVER(family##_other, bus, client, segpanel_##bus##_attach,		\
			.driver.of_match_table = family##_of_match, __VA_ARGS__);	\
	module_driver(family##_plain_driver, family##_add, family##_remove)

#define SEGPANEL_PLAIN_MODULE(family, attach)						\
	static struct platform_driver family##_plain_driver;				\
	SEGPANEL_DRIVER(family##_plain, platform, device, attach,			\
			.driver.of_match_table = family##_of_match);			\
	module_platform_driver(family##_plain_driver)

/* These take FAMILY_of_match, and the first also FAMILY_spi_ids. */
#ifdef CONFIG_SEGPANEL_SPI
#define module_segpanel_select_drivers(family)						\
	SEGPANEL_MODULE(family, segpanel_gpio_attach, spi, device,			\
			spi_register_driver, spi_unregister_driver, .id_table = family##_spi_ids)
#else
#define module_segpanel_select_drivers(family) SEGPANEL_PLAIN_MODULE(family, segpanel_gpio_attach)
#endif

#ifdef CONFIG_SEGPANEL_I2C
#define module_segpanel_two_wire_drivers(family)					\
	SEGPANEL_MODULE(family, segpanel_two_wire_attach, i2c, client,			\
			i2c_add_driver, i2c_del_driver)
#else
#define module_segpanel_two_wire_drivers(family) \
	SEGPANEL_PLAIN_MODULE(family, segpanel_two_wire_attach)
#endif

#endif /* _SEGPANEL_MODULE_H */
