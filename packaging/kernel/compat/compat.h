/* SPDX-License-Identifier: GPL-2.0 */
/* Makes an older kernel look like the newest. No source includes this; see compat.mk. */

#ifndef _SEGPANEL_COMPAT_H
#define _SEGPANEL_COMPAT_H

/* Without -fmin-function-alignment, gcc misaligns cold functions, and arm64's ftrace warns. */
#ifdef LACKS_ALIGNED_COLD_FUNCTIONS
#undef __cold
#define __cold
#endif

#include <linux/module.h>

/* Inside a kernel tree, the kernel's version is ours. Outside, each module gives its own. */
#ifdef SEGPANEL_RELEASE
#undef MODULE_AUTHOR
#define MODULE_AUTHOR(name)	MODULE_INFO(author, name); MODULE_VERSION(SEGPANEL_RELEASE)
#endif

#ifdef LACKS_STRING_NAMESPACES
/* It imports a namespace the old way, so it has to be read first. */
#include <linux/pwm.h>

#undef EXPORT_SYMBOL_NS_GPL
#ifdef LACKS_LICENSE_EXPORTS
#define EXPORT_SYMBOL_NS_GPL(symbol, name)	__EXPORT_SYMBOL(symbol, "_gpl", name)
#else
#define EXPORT_SYMBOL_NS_GPL(symbol, name)	__EXPORT_SYMBOL(symbol, "GPL", name)
#endif
#undef MODULE_IMPORT_NS
#define MODULE_IMPORT_NS(name)			MODULE_INFO(import_ns, name)
#endif

/* 6.1 has this only with CONFIG_OF. */
#include <linux/of.h>
#ifndef for_each_property_of_node
#define for_each_property_of_node(node, property) for (property = NULL; property;)
#endif

#ifdef LACKS_KZALLOC_OBJ
#define kzalloc_obj(object)		kzalloc(sizeof(object), GFP_KERNEL)
#define kvzalloc_obj(object, flags)	kvzalloc(sizeof(object), flags)
#endif

#ifdef LACKS_PWM_APPLY_MIGHT_SLEEP
#define pwm_apply_might_sleep	pwm_apply_state
#endif

#ifdef LACKS_GPIOD_SET_ERRORS
#include <linux/gpio/consumer.h>

static inline int compat_gpiod_set(struct gpio_desc *gpio, int value)
{
	gpiod_set_value_cansleep(gpio, value);

	return 0;
}

#define gpiod_set_value_cansleep	compat_gpiod_set
#endif

#ifdef LACKS_SHORT_I2C_PROBE
#include "i2c.h"
#endif

#ifdef LACKS_BACKLIGHT_CONTROLS_DEVICE
#include "backlight.h"
#endif

#if defined(LACKS_GPIO_CHIP_SET_ERRORS) && defined(CONFIG_GPIOLIB)
#include "gpio-chip.h"
#endif

#endif /* _SEGPANEL_COMPAT_H */
