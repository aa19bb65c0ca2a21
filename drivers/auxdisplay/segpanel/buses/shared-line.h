/* SPDX-License-Identifier: GPL-2.0 */
/* A GPIO that several panels may name for the same purpose. */

#ifndef _SEGPANEL_SHARED_LINE_H
#define _SEGPANEL_SHARED_LINE_H

#include <linux/gpio/consumer.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/property.h>

/* Also the order in which their locks nest. */
enum segpanel_wire_role {
	SEGPANEL_WIRE_CLOCK,
	SEGPANEL_WIRE_DATA,
	SEGPANEL_WIRE_DOUT,
	SEGPANEL_WIRE_COUNT
};

struct segpanel_wire {
	struct gpio_desc *gpio;
	/* Held for a select period; guards the line and @released. */
	struct mutex lock;
	bool released;

	struct list_head link;
	struct fwnode_reference_args line;
	enum segpanel_wire_role role;
	unsigned int users;
	bool exclusive;
};

struct segpanel_wire *segpanel_get_wire(struct device *dev, enum segpanel_wire_role role,
					enum gpiod_flags flags, bool exclusive);

#endif /* _SEGPANEL_SHARED_LINE_H */
