// SPDX-License-Identifier: GPL-2.0
/* The overlay for an OpenVFD box file. */

#include <string.h>

#include "describe/panel-node.h"
#include "describe/vfd.h"

/* The numbers of a vfd_gpio_ line. */
enum { BANK, LINE, GPIO_FLAGS };

#define VFD_UNUSED	0xff
#define VFD_PULL_UP	0x10
#define VFD_SLOW	0x40

static uint32_t gpio_flags(const struct vfd_conf *conf, int key)
{
	int given = conf->settings[key].numbers[GPIO_FLAGS];
	uint32_t flags = find_controller(conf)->has_strobe ? 0 : GPIO_OPEN_DRAIN;

	if (given == VFD_UNUSED)
		refuse(conf, key, "is marked unused, but this controller needs it");

	return (key == VFD_STROBE ? GPIO_ACTIVE_LOW : flags) |
	       (given & VFD_PULL_UP ? GPIO_PULL_UP : 0);
}

static void describe_gpio(struct property *gpio, const struct vfd_conf *conf, int key, int offset)
{
	static const char *const banks[] = {
		"gpio", "gpio_ao", "gpio0", "gpio1", "gpio2", "gpio3",
	};
	const char *chip = conf->settings[VFD_CHIP].text ?: "";
	const int *numbers = conf->settings[key].numbers;
	int line = numbers[LINE] + (*chip || numbers[BANK] != 1 ? offset : 0);
	uint32_t flags = gpio_flags(conf, key);

	if (*chip && strcmp(chip, "300b000.pinctrl"))
		refuse(conf, VFD_CHIP, "only the H6's, 300b000.pinctrl, is known");
	if (!*chip && numbers[BANK] >= COUNT(banks))
		refuse(conf, key, "bank %d is none of 0 to 5", numbers[BANK]);
	if (line < 0)
		refuse(conf, key, "with that offset its line is %d", line);

	add_label(gpio, *chip ? "pio" : banks[numbers[BANK]]);
	if (*chip)
		add_cell(gpio, line / 32);
	add_cell(gpio, *chip ? line % 32 : line);
	add_cell(gpio, flags);
}

static void describe_gpios(struct node *panel, const struct vfd_conf *conf, int offset)
{
	static const char *const names[] = { "clock-gpios", "data-gpios", "select-gpios" };
	bool has_strobe = find_controller(conf)->has_strobe;
	int key;

	for (key = VFD_CLOCK; key <= (has_strobe ? VFD_STROBE : VFD_DATA); key++)
		describe_gpio(empty_property(panel, names[key]), conf, key, offset);

	if (!has_strobe && conf->settings[VFD_STROBE].numbers[GPIO_FLAGS] != VFD_UNUSED)
		warn_about_key(conf, VFD_STROBE, "this controller has no strobe; is it an FD628?");
}

/* Its clock is on Amlogic's main bank, and each of its lines has one below it. */
bool can_be_off_by_one(const struct vfd_conf *conf)
{
	int key;

	for (key = VFD_CLOCK; key <= VFD_STROBE; key++)
		if (!conf->settings[key].numbers[LINE] && conf->settings[key].numbers[BANK] != 1 &&
		    conf->settings[key].numbers[GPIO_FLAGS] != VFD_UNUSED)
			return false;

	return !conf->settings[VFD_CLOCK].numbers[BANK] && !conf->settings[VFD_CHIP].line;
}

struct node *describe_box(const struct vfd_conf *conf, int gpio_offset)
{
	bool slow = conf->settings[VFD_TYPE].numbers[FLAGS] & VFD_SLOW;
	struct layout layout = {};
	struct node *root, *panel;

	lay_out_glass(conf, &layout);

	root = make_node(NULL, "");
	panel = make_node(add_fragment(root, 0, "/"), "display-front");
	set_string(panel, "compatible", find_controller(conf)->compatible);
	describe_gpios(panel, conf, gpio_offset);
	set_cell(panel, "clock-frequency", slow ? 20000 : 100000);
	describe_layout(panel, &layout, NO_OLD_NODE);
	add_parameters(root, panel);

	return root;
}
