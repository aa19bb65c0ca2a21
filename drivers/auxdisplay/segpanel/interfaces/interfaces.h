/* SPDX-License-Identifier: GPL-2.0 */
/* What users touch. All go with the device, through devres. */

#ifndef _SEGPANEL_INTERFACES_H
#define _SEGPANEL_INTERFACES_H

#include <linux/property.h>

#include "core/panel.h"

int segpanel_add_interfaces(struct segpanel *panel);

struct device *segpanel_add_linedisp(struct segpanel *panel);
int segpanel_add_node(struct segpanel *panel, struct device *linedisp);

/* The node carries the attributes of attributes.c. */
extern const struct attribute_group *segpanel_node_groups[];

#ifdef CONFIG_SEGPANEL_BACKLIGHT
int segpanel_add_backlight(struct segpanel *panel);
#else
static inline int segpanel_add_backlight(struct segpanel *panel) { return 0; }
#endif

#ifdef CONFIG_GPIOLIB
int segpanel_check_ports(struct segpanel *panel);
int segpanel_add_ports(struct segpanel *panel);
#else
static inline int segpanel_check_ports(struct segpanel *panel) { return 0; }
static inline int segpanel_add_ports(struct segpanel *panel) { return 0; }
#endif

#ifdef CONFIG_SEGPANEL_LEDS
int segpanel_add_leds(struct segpanel *panel);
#else
static inline int segpanel_add_leds(struct segpanel *panel)
{
	const struct segpanel_info *info = segpanel_info(panel);

	if (info->layout.num_icons)
		dev_warn(info->dev, "no icons: the kernel has no LED class\n");
	return 0;
}
#endif

#ifdef CONFIG_SEGPANEL_KEYS
int segpanel_add_keys(struct segpanel *panel);
#else
static inline int segpanel_add_keys(struct segpanel *panel)
{
	const struct segpanel_info *info = segpanel_info(panel);

	if (device_property_present(info->dev, "linux,keymap"))
		dev_warn(info->dev, "no key events: the kernel has no matrix keymap support\n");
	return 0;
}
#endif

/* A write to an attribute returns once the glass shows it. */
static inline ssize_t segpanel_finish_store(struct segpanel *panel, size_t count)
{
	return segpanel_flush(panel) ?: (ssize_t)count;
}

#endif /* _SEGPANEL_INTERFACES_H */
