// SPDX-License-Identifier: GPL-2.0
/* Plain nodes, as buses on GPIOs have them. */

#include <linux/err.h>
#include <linux/platform_device.h>
#include <linux/slab.h>

#include "buses/bus.h"

struct segpanel_platform_driver {
	struct platform_driver platform;
	struct segpanel_listener listener;
};

static struct segpanel_platform_driver *to_ours(const struct device_driver *driver)
{
	return container_of(driver, struct segpanel_platform_driver, platform.driver);
}

static int segpanel_platform_probe(struct platform_device *pdev)
{
	const struct segpanel_listener *listener = &to_ours(pdev->dev.driver)->listener;

	return listener->probe(&pdev->dev, listener->type);
}

static void segpanel_platform_shutdown(struct platform_device *pdev)
{
	to_ours(pdev->dev.driver)->listener.shutdown(&pdev->dev);
}

struct device_driver *segpanel_platform_listen(const struct segpanel_listener *listener)
{
	struct segpanel_platform_driver *self;
	int err;

	self = kzalloc_obj(*self);
	if (!self)
		return ERR_PTR(-ENOMEM);

	self->listener = *listener;
	self->platform.probe = segpanel_platform_probe;
	self->platform.shutdown = segpanel_platform_shutdown;
	segpanel_describe_driver(&self->platform.driver, listener);

	err = __platform_driver_register(&self->platform, listener->owner, listener->name);
	if (err) {
		kfree(self);
		return ERR_PTR(err);
	}

	return &self->platform.driver;
}

void segpanel_platform_unlisten(struct device_driver *driver)
{
	platform_driver_unregister(&to_ours(driver)->platform);
	kfree(to_ours(driver));
}
