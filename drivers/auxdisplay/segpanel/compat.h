/* SPDX-License-Identifier: GPL-2.0 */
/* Every difference between the kernels that the drivers build on. See compat.mk. */

#ifndef _SEGPANEL_COMPAT_H
#define _SEGPANEL_COMPAT_H

#include <linux/backlight.h>
#include <linux/export.h>
#include <linux/gpio/consumer.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#ifdef HAVE_STRING_NAMESPACES
#define SEGPANEL_NS	"SEGPANEL"
#define LINEDISP_NS	"LINEDISP"
#else
#define SEGPANEL_NS	SEGPANEL
#define LINEDISP_NS	LINEDISP
#endif

/* 6.1 has no EXPORT_SYMBOL_IF_KUNIT(). */
#if IS_ENABLED(CONFIG_KUNIT)
#define EXPORT_SYMBOL_FOR_TESTS(symbol)	EXPORT_SYMBOL_NS_GPL(symbol, SEGPANEL_NS)
#else
#define EXPORT_SYMBOL_FOR_TESTS(symbol)	static_assert(sizeof(#symbol))
#endif

static inline int segpanel_platform_register(struct platform_driver *driver, struct module *owner)
{
#ifdef HAVE_PLATFORM_MOD_NAME
	return __platform_driver_register(driver, owner, driver->driver.name);
#else
	return __platform_driver_register(driver, owner);
#endif
}

#ifndef HAVE_PWM_APPLY_MIGHT_SLEEP
#define pwm_apply_might_sleep	pwm_apply_state
#endif

#ifdef HAVE_BACKLIGHT_CONTROLS_DEVICE
static inline bool segpanel_is_no_screen(struct backlight_device *backlight, struct device *screen)
#else
#define controls_device		check_fb
static inline int segpanel_is_no_screen(struct backlight_device *backlight, struct fb_info *screen)
#endif
{
	return false;
}

static inline int segpanel_gpiod_set(struct gpio_desc *gpio, int value)
{
#ifdef HAVE_GPIOD_SET_ERRORS
	return gpiod_set_value_cansleep(gpio, value);
#else
	gpiod_set_value_cansleep(gpio, value);

	return 0;
#endif
}

/* Picks a GPIO chip's set operation: NAME, or NAME_unchecked, which returns nothing. */
#ifdef HAVE_GPIO_CHIP_SET_ERRORS
#define segpanel_gpio_set_op(name)	(name)
#else
#define segpanel_gpio_set_op(name)	name##_unchecked
#endif

#endif /* _SEGPANEL_COMPAT_H */
