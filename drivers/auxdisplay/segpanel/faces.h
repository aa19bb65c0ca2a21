/* SPDX-License-Identifier: GPL-2.0 */
/* The faces, as probe and power see them. All go with the device, through devres. */

#ifndef _SEGPANEL_FACES_H
#define _SEGPANEL_FACES_H

#include <linux/property.h>

#include "panel.h"

int segpanel_add_linedisp(struct segpanel *panel);
int segpanel_add_node(struct segpanel *panel);

/* The node carries the attributes of sysfs.c. */
struct segpanel *segpanel_of_node_device(struct device *dev);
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
	if (panel->layout.num_icons)
		dev_warn(panel->dev, "no icons: the kernel has no LED class\n");
	return 0;
}
#endif

#ifdef CONFIG_SEGPANEL_KEYS
int segpanel_add_keys(struct segpanel *panel);
void segpanel_keys_arm(struct segpanel *panel);
void segpanel_keys_stop(struct segpanel *panel);
void segpanel_keys_start(struct segpanel *panel);
#else
static inline int segpanel_add_keys(struct segpanel *panel)
{
	if (device_property_present(panel->dev, "linux,keymap"))
		dev_warn(panel->dev, "no key events: the kernel has no matrix keymap support\n");
	return 0;
}

static inline void segpanel_keys_arm(struct segpanel *panel) { }
static inline void segpanel_keys_stop(struct segpanel *panel) { }
static inline void segpanel_keys_start(struct segpanel *panel) { }
#endif

#endif /* _SEGPANEL_FACES_H */
