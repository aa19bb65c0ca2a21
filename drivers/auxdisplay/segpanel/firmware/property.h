/* SPDX-License-Identifier: GPL-2.0 */
/* Firmware properties. A wrong one gets one log line, and -EINVAL. */

#ifndef _SEGPANEL_PROPERTY_H
#define _SEGPANEL_PROPERTY_H

#include <linux/device.h>
#include <linux/property.h>
#include <linux/types.h>

struct gpio_desc;

__printf(4, 5)
int segpanel_bad_property(struct device *dev, const struct fwnode_handle *node,
			  const char *name, const char *fmt, ...);
int segpanel_bad_string(struct device *dev, const struct fwnode_handle *node, const char *name,
			const char *value, const char *allowed);
int segpanel_resource_error(struct device *dev, const char *name, int err);
int segpanel_reject_property(struct device *dev, const char *name, const char *reason);
int segpanel_visit_children(struct device *dev, const char *list,
			    int (*visit)(void *context, struct fwnode_handle *node), void *context);
int segpanel_count_cells(const struct fwnode_handle *node, const char *name);
int segpanel_read_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value);
int segpanel_read_pla(struct device *dev, const char *name, u8 *pla, unsigned int count);
struct gpio_desc *segpanel_get_pin(struct device *dev, const char *name, bool asserted);

/* tm16xx.c */
int segpanel_leave_foreign_node(struct device *dev);
bool segpanel_is_tm16xx_node(struct device *dev);
int segpanel_ignore_if_tm16xx(struct device *dev, int err);

#endif /* _SEGPANEL_PROPERTY_H */
