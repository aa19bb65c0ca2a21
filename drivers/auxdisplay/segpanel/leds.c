// SPDX-License-Identifier: GPL-2.0
/* Icons, as LEDs. */

#include <linux/bitops.h>
#include <linux/cleanup.h>
#include <linux/leds.h>

#include "panel.h"

struct segpanel_led {
	struct led_classdev cdev;
	struct segpanel *panel;
	unsigned int index;
};

static void segpanel_led_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct segpanel_led *led = container_of(cdev, struct segpanel_led, cdev);

	assign_bit(led->index, led->panel->icons, brightness);
	segpanel_flush_later(led->panel);
}

/*
 * led_classdev_unregister() stops the trigger before it removes the "trigger"
 * file, so a write in between would leave a timer running in freed memory.
 */
static void segpanel_led_close(void *data)
{
	struct led_classdev *cdev = data;

	guard(mutex)(&cdev->led_access);

	led_sysfs_disable(cdev);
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

	return segpanel_bad_property(dev, node, "default-state",
				     "is \"%*pE\"; allowed: on, off, keep",
				     (int)strlen(state), state);
}

static int segpanel_add_led(struct segpanel *panel, struct fwnode_handle *node, unsigned int index)
{
	struct segpanel_pair pair = panel->layout.icons[index];
	char fallback[sizeof(":icon-255-255")];
	struct led_init_data init = {
		.fwnode = node,
		.devicename = panel->name,
		.devname_mandatory = true,
		.default_label = fallback,
	};
	struct segpanel_led *led;
	int on;

	on = segpanel_led_starts_on(panel->dev, node);
	if (on < 0)
		return on;

	led = devm_kzalloc(panel->dev, sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	snprintf(fallback, sizeof(fallback), ":icon-%u-%u", pair.grid, pair.segment);
	led->panel = panel;
	led->index = index;
	led->cdev.max_brightness = 1;
	led->cdev.brightness = on;
	led->cdev.brightness_set = segpanel_led_set;
	assign_bit(index, panel->icons, on);

	return devm_led_classdev_register_ext(panel->dev, &led->cdev, &init) ?:
	       devm_add_action_or_reset(panel->dev, segpanel_led_close, &led->cdev);
}

int segpanel_add_leds(struct segpanel *panel)
{
	struct fwnode_handle *leds = device_get_named_child_node(panel->dev, "leds");
	struct fwnode_handle *node;
	unsigned int index = 0;
	int err = 0;

	fwnode_for_each_available_child_node(leds, node) {
		err = segpanel_add_led(panel, node, index++);
		if (err) {
			fwnode_handle_put(node);
			break;
		}
	}
	fwnode_handle_put(leds);

	return err;
}
