// SPDX-License-Identifier: GPL-2.0
/* Nodes that were written for other drivers of the same chips. */

#include "firmware/property.h"

/* Those bindings have our compatibles, but describe the glass in ways of their own. */
static const char *const segpanel_foreign_properties[] = {
	"titanmec,digits", "titanmec,grid", "titanmec,segment-mapping", "tm16xx,digits",
};

/* The last compatible of each node that the TM16xx binding allows. */
static const char *const segpanel_tm16xx_compatibles[] = {
	"fdhisi,fd620", "titanmec,tm1618", "titanmec,tm1620", "titanmec,tm1628", "titanmec,tm1638",
	"fdhisi,fd655", "fdhisi,fd6551", "titanmec,tm1650", "winrise,hbs658",
};

/* Return: -ENODEV, which lets the next driver try, or 0. */
int segpanel_leave_foreign_node(struct device *dev)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(segpanel_foreign_properties); i++) {
		if (!device_property_present(dev, segpanel_foreign_properties[i]))
			continue;

		dev_info(dev, "%pfw: %s: is from another binding; left to its own driver\n",
			 dev_fwnode(dev), segpanel_foreign_properties[i]);
		return -ENODEV;
	}

	return 0;
}

bool segpanel_is_tm16xx_node(struct device *dev)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(segpanel_tm16xx_compatibles); i++)
		if (device_property_match_string(dev, "compatible",
						 segpanel_tm16xx_compatibles[i]) >= 0)
			return device_property_present(dev, "reg");

	return false;
}

/*
 * The TM16xx binding puts no limits on settings, and all its nodes must probe.
 * So for those, @err from a refused setting becomes 0, and the default stands.
 */
int segpanel_ignore_if_tm16xx(struct device *dev, int err)
{
	if (err != -EINVAL || !segpanel_is_tm16xx_node(dev))
		return err;

	dev_info(dev, "going on without that, as the TM16xx binding allows it\n");

	return 0;
}
