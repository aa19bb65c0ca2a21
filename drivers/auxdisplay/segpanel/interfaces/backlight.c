// SPDX-License-Identifier: GPL-2.0
/* Brightness, as a backlight. */

#include <linux/backlight.h>
#include <linux/cleanup.h>

#include "firmware/property.h"
#include "interfaces/interfaces.h"

struct segpanel_backlight {
	struct segpanel *panel;
	int power;
};

/* Makes looking for a name and taking it one step. */
static DEFINE_MUTEX(segpanel_backlight_names);

/* The class runs one call at a time. */
static int segpanel_backlight_update(struct backlight_device *backlight)
{
	struct segpanel_backlight *self = bl_get_data(backlight);
	struct segpanel *panel = self->panel;
	unsigned int old = segpanel_get_brightness(panel);
	int err;

	segpanel_set_brightness(panel, backlight_get_brightness(backlight));
	err = segpanel_flush(panel);

	/* After an error the class takes back a new bl_power, but keeps a new brightness. */
	if (err && backlight->props.power != self->power)
		segpanel_set_brightness(panel, old);
	else
		self->power = backlight->props.power;

	return err;
}

/* A front panel stays lit when a screen blanks. */
static bool segpanel_controls_device(struct backlight_device *backlight, struct device *screen)
{
	return false;
}

static const struct backlight_ops segpanel_backlight_ops = {
	.update_status = segpanel_backlight_update,
	.controls_device = segpanel_controls_device,
};

int segpanel_add_backlight(struct segpanel *panel)
{
	const struct segpanel_info *info = segpanel_info(panel);
	const struct backlight_properties props = {
		.type = BACKLIGHT_RAW,
		.max_brightness = info->max_brightness,
		.brightness = segpanel_get_brightness(panel),
	};
	struct backlight_device *backlight;
	struct device *dev = info->dev;
	struct segpanel_backlight *self;

	self = devm_kzalloc(dev, sizeof(*self), GFP_KERNEL);
	if (!self)
		return -ENOMEM;

	self->panel = panel;

	guard(mutex)(&segpanel_backlight_names);

	backlight = backlight_device_get_by_name(info->name);
	if (backlight) {
		put_device(&backlight->dev);
		return segpanel_bad_property(dev, dev_fwnode(dev), "label",
					     "\"%s\" is taken; allowed: a name no backlight has",
					     info->name);
	}

	backlight = devm_backlight_device_register(dev, info->name, dev, self,
						   &segpanel_backlight_ops, &props);

	return PTR_ERR_OR_ZERO(backlight);
}
