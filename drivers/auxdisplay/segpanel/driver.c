// SPDX-License-Identifier: GPL-2.0
/* Registers a family on each of its buses, and makes a panel of each device that turns up. */

#include <linux/err.h>
#include <linux/module.h>

#include "chips/chip.h"
#include "faces/faces.h"

static int segpanel_probe(struct device *dev, const struct segpanel_bus_type *type)
{
	struct segpanel *panel;

	panel = segpanel_create(dev, type);
	if (IS_ERR(panel))
		return PTR_ERR(panel);

	return segpanel_add_faces(panel);
}

static void segpanel_unlink(struct segpanel_link *links, unsigned int count)
{
	while (count--)
		if (links[count].type)
			links[count].type->unlisten(links[count].driver);
}

int segpanel_driver_register(struct segpanel_driver *driver, struct module *owner)
{
	struct segpanel_listener listener = {
		.name = driver->name,
		.owner = owner,
		.of_match = driver->of_match,
		.pm = pm_sleep_ptr(&segpanel_pm_ops),
		.probe = segpanel_probe,
		.shutdown = segpanel_shutdown,
	};
	unsigned int i;

	for (i = 0; i < driver->num_links; i++) {
		struct segpanel_link *link = &driver->links[i];

		if (!link->type)
			continue;

		listener.type = link->type;
		listener.ids = link->ids;
		link->driver = link->type->listen(&listener);
		if (IS_ERR(link->driver)) {
			segpanel_unlink(driver->links, i);
			return PTR_ERR(link->driver);
		}
	}

	return 0;
}
EXPORT_SYMBOL_NS_GPL(segpanel_driver_register, "SEGPANEL");

void segpanel_driver_unregister(struct segpanel_driver *driver)
{
	segpanel_unlink(driver->links, driver->num_links);
}
EXPORT_SYMBOL_NS_GPL(segpanel_driver_unregister, "SEGPANEL");

MODULE_AUTHOR("the segpanel developers");
MODULE_DESCRIPTION("Core for segment front panel controllers");
MODULE_LICENSE("GPL");
