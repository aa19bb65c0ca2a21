// SPDX-License-Identifier: GPL-2.0
/* Some other device on an SPI bus, which sends a byte in its own mode when told to. */

#include <linux/mod_devicetable.h>
#include <linux/spi/spi.h>

#include "sim.h"

static ssize_t talk_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	int err = spi_write_then_read(to_spi_device(dev), buf, 1, NULL, 0);

	return err ?: count;
}
static DEVICE_ATTR_WO(talk);

static struct attribute *sim_neighbour_attrs[] = {
	&dev_attr_talk.attr,
	NULL
};
ATTRIBUTE_GROUPS(sim_neighbour);

static const struct spi_device_id sim_neighbour_ids[] = {
	{ .name = "simulator-neighbour" },
	{ }
};

struct spi_driver sim_neighbour_driver = {
	.driver = {
		.name = "segpanel-sim-neighbour",
		.dev_groups = sim_neighbour_groups,
	},
	.id_table = sim_neighbour_ids,
};
