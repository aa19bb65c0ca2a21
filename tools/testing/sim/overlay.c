// SPDX-License-Identifier: GPL-2.0
/* Applies and removes an overlay at run time, as the Raspberry Pi's dtoverlay does. */

#include <linux/cleanup.h>
#include <linux/mutex.h>
#include <linux/of.h>
#include <linux/sysfs.h>

#include "sim.h"

static DEFINE_MUTEX(sim_overlay_lock);
static int sim_overlay_id;

static ssize_t overlay_store(struct device_driver *driver, const char *buf, size_t count)
{
	int err;

	guard(mutex)(&sim_overlay_lock);

	if (sysfs_streq(buf, "remove")) {
		err = of_overlay_remove(&sim_overlay_id);
		return err ?: count;
	}
	if (sim_overlay_id)
		return -EBUSY;

	err = sim_apply_fdt(buf, count, &sim_overlay_id);
	if (err)
		of_overlay_remove(&sim_overlay_id);

	return err ?: count;
}
static DRIVER_ATTR_WO(overlay);

static struct attribute *sim_overlay_attrs[] = {
	&driver_attr_overlay.attr,
	NULL
};

static const struct attribute_group sim_overlay_group = {
	.attrs = sim_overlay_attrs,
};

const struct attribute_group *sim_overlay_groups[] = {
	&sim_overlay_group,
	NULL
};
