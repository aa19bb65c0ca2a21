// SPDX-License-Identifier: GPL-2.0
/* The panel's brightness, and the sources that may set its duty. */

#include <linux/bitops.h>
#include <linux/string.h>

#include "core/internal.h"
#include "firmware/property.h"

static const char *const segpanel_dimming_names[SEGPANEL_DIMMING_COUNT] = {
	[SEGPANEL_DIMMING_DIGITAL] = "digital",
	[SEGPANEL_DIMMING_ANALOG] = "analog",
	[SEGPANEL_DIMMING_LAMP_PWM] = "lamp-pwm",
	[SEGPANEL_DIMMING_DAYLIGHT] = "daylight",
};

int segpanel_read_brightness(struct segpanel *panel)
{
	struct device *dev = panel->info.dev;
	/* The TM16xx binding has a maximum of 0, for a panel that stays dark. */
	u32 least = segpanel_is_tm16xx_node(dev) ? 0 : 1;
	u32 *max = &panel->info.max_brightness;
	int err;

	*max = panel->chip->max_brightness;
	err = segpanel_ignore_if_tm16xx(dev,
					segpanel_read_u32(dev, "max-brightness", least, *max, max));
	if (err)
		return err;

	panel->brightness = *max;

	return segpanel_ignore_if_tm16xx(dev, segpanel_read_u32(dev, "default-brightness", 0, *max,
								&panel->brightness));
}

void segpanel_set_brightness(struct segpanel *panel, unsigned int brightness)
{
	WRITE_ONCE(panel->brightness, brightness);
}

unsigned int segpanel_get_brightness(const struct segpanel *panel)
{
	return READ_ONCE(panel->brightness);
}

/* Lists the sources that the wiring allows, with @chosen in brackets. */
static void segpanel_list_dimming(const struct segpanel *panel, int chosen, char *list)
{
	unsigned long allowed = panel->chip->dimming_sources;
	unsigned int i, len = 0;

	for_each_set_bit(i, &allowed, SEGPANEL_DIMMING_COUNT)
		len += scnprintf(list + len, SEGPANEL_DIMMING_LIST_SIZE - len,
				 i == chosen ? "%s[%s]" : "%s%s", len ? " " : "",
				 segpanel_dimming_names[i]);
}

void segpanel_get_dimming(const struct segpanel *panel, char *list)
{
	segpanel_list_dimming(panel, READ_ONCE(panel->dimming), list);
}

int segpanel_set_dimming(struct segpanel *panel, const char *name)
{
	int source = sysfs_match_string(segpanel_dimming_names, name);

	if (source < 0 || !(panel->chip->dimming_sources & BIT(source)))
		return -EINVAL;

	WRITE_ONCE(panel->dimming, source);

	return 0;
}

int segpanel_read_dimming(struct segpanel *panel)
{
	char allowed[SEGPANEL_DIMMING_LIST_SIZE];
	struct device *dev = panel->info.dev;
	const char *name = "";

	panel->dimming = __ffs(panel->chip->dimming_sources);
	if (!device_property_present(dev, "dimming-source"))
		return 0;

	device_property_read_string(dev, "dimming-source", &name);
	if (!segpanel_set_dimming(panel, name))
		return 0;

	segpanel_list_dimming(panel, -1, allowed);

	return segpanel_bad_string(dev, dev_fwnode(dev), "dimming-source", name, allowed);
}
