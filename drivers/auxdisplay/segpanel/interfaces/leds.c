// SPDX-License-Identifier: GPL-2.0
/* Icons, as LEDs. */

#include <linux/bitops.h>
#include <linux/cleanup.h>
#include <linux/leds.h>

#include "firmware/property.h"
#include "interfaces/interfaces.h"

struct segpanel_led {
	struct led_classdev cdev;
	struct segpanel *panel;
	unsigned int index;
};

struct segpanel_leds {
	struct segpanel *panel;
	unsigned int count;
	struct segpanel_led led[];
};

static void segpanel_led_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct segpanel_led *led = container_of(cdev, struct segpanel_led, cdev);

	segpanel_set_icon(led->panel, led->index, brightness);
	segpanel_flush_later(led->panel);
}

/*
 * led_classdev_unregister() stops the trigger before it removes the "trigger"
 * file, so a write in between would leave a timer running in freed memory.
 */
static void segpanel_leds_close(void *data)
{
	struct segpanel_leds *leds = data;
	unsigned int i;

	for (i = 0; i < leds->count; i++)
		scoped_guard(mutex, &leds->led[i].cdev.led_access)
			led_sysfs_disable(&leds->led[i].cdev);
}

/* The glass cannot be read back, so "keep" starts off. */
static int segpanel_led_starts_on(struct device *dev, struct fwnode_handle *node)
{
	const char *state = "";

	if (!fwnode_property_present(node, "default-state"))
		return false;

	fwnode_property_read_string(node, "default-state", &state);
	if (!strcmp(state, "on"))
		return true;
	if (!strcmp(state, "off") || !strcmp(state, "keep"))
		return false;

	return segpanel_bad_string(dev, node, "default-state", state, "on, off, keep");
}

static int segpanel_add_led(void *context, struct fwnode_handle *node)
{
	struct segpanel_leds *leds = context;
	struct segpanel *panel = leds->panel;
	const struct segpanel_info *info = segpanel_info(panel);
	unsigned int index = leds->count;
	struct segpanel_led *led = &leds->led[index];
	struct segpanel_pair pair = info->layout.icons[index];
	char fallback[sizeof(":icon-255-255")];
	struct led_init_data init = {
		.fwnode = node,
		.devicename = info->name,
		.devname_mandatory = true,
		.default_label = fallback,
	};
	int on, err;

	on = segpanel_led_starts_on(info->dev, node);
	if (on < 0)
		return on;

	snprintf(fallback, sizeof(fallback), ":icon-%u-%u", pair.grid, pair.segment);
	led->panel = panel;
	led->index = index;
	led->cdev.max_brightness = 1;
	led->cdev.brightness = on;
	led->cdev.brightness_set = segpanel_led_set;
	segpanel_set_icon(panel, index, on);

	err = devm_led_classdev_register_ext(info->dev, &led->cdev, &init);
	if (!err)
		leds->count++;

	return err;
}

int segpanel_add_leds(struct segpanel *panel)
{
	const struct segpanel_info *info = segpanel_info(panel);
	struct device *dev = info->dev;
	struct segpanel_leds *leds;
	int ret, err;

	if (!info->layout.num_icons)
		return 0;

	leds = devm_kzalloc(dev, struct_size(leds, led, info->layout.num_icons), GFP_KERNEL);
	if (!leds)
		return -ENOMEM;

	leds->panel = panel;
	ret = segpanel_visit_children(dev, "leds", segpanel_add_led, leds);

	/* Also after an error, for those that were registered. */
	err = devm_add_action_or_reset(dev, segpanel_leds_close, leds);

	return ret < 0 ? ret : err;
}
