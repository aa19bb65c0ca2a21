// SPDX-License-Identifier: GPL-2.0
/* Makes an input device of the key matrix, as the node describes it. */

#include <linux/input/matrix_keypad.h>

#include "firmware/property.h"
#include "interfaces/keys.h"

#define SEGPANEL_DEFAULT_POLL_MS	20
#define SEGPANEL_MAX_POLL_MS		10000
#define SEGPANEL_DEFAULT_DEBOUNCE_MS	10
#define SEGPANEL_MAX_DEBOUNCE_MS	1000

/* matrix_keypad_build_keymap() trusts key codes, and does not name the node. */
static int segpanel_check_keymap(const struct segpanel_info *info)
{
	struct device *dev = info->dev;
	struct fwnode_handle *node = dev_fwnode(dev);
	int i, count = segpanel_count_cells(node, "linux,keymap");
	unsigned int most = info->key_rows * info->key_columns;
	u32 entries[BITS_PER_TYPE(u64)];

	if (!count || count > most ||
	    fwnode_property_read_u32_array(node, "linux,keymap", entries, count))
		return segpanel_bad_property(dev, node, "linux,keymap",
					     "has %d cells; allowed: 1 to %u", count, most);

	for (i = 0; i < count; i++) {
		u32 row = KEY_ROW(entries[i]), column = KEY_COL(entries[i]);
		u32 code = KEY_VAL(entries[i]);

		if (row >= info->key_rows || column >= info->key_columns || code > KEY_MAX)
			return segpanel_bad_property(dev, node, "linux,keymap",
						     "has row %u, column %u, code %u; allowed: up to %u, %u, %u",
						     row, column, code, info->key_rows - 1,
						     info->key_columns - 1, KEY_MAX);
	}

	return 0;
}

static int segpanel_keys_make_input(struct segpanel_keys *keys)
{
	const struct segpanel_info *info = keys->info;
	struct input_dev *input;

	input = devm_input_allocate_device(info->dev);
	if (!input)
		return -ENOMEM;

	keys->input = input;
	input->name = info->name;
	input->id.bustype = BUS_HOST;
	input_set_drvdata(input, keys);
	input_set_capability(input, EV_MSC, MSC_SCAN);
	if (device_property_read_bool(info->dev, "autorepeat"))
		__set_bit(EV_REP, input->evbit);
	if (device_property_read_bool(info->dev, "wakeup-source"))
		input_set_capability(input, EV_KEY, KEY_WAKEUP);

	return matrix_keypad_build_keymap(NULL, NULL, info->key_rows, info->key_columns, NULL,
					  input);
}

static int segpanel_check_keys(struct segpanel *panel)
{
	const struct segpanel_info *info = segpanel_info(panel);
	struct device *dev = info->dev;

	if (!info->key_rows)
		return segpanel_reject_property(dev, "linux,keymap",
						"on a chain, or a chip with no keys");
	if (!info->can_read)
		return segpanel_reject_property(dev, "linux,keymap",
						"on a wiring that cannot read");

	return segpanel_check_keymap(info);
}

int segpanel_add_keys(struct segpanel *panel)
{
	const struct segpanel_info *info = segpanel_info(panel);
	u32 poll_ms = info->poll_ms ?: SEGPANEL_DEFAULT_POLL_MS;
	u32 debounce_ms = SEGPANEL_DEFAULT_DEBOUNCE_MS;
	struct device *dev = info->dev;
	struct segpanel_keys *keys;
	int err;

	err = segpanel_ignore_if_tm16xx(dev, segpanel_read_u32(dev, "poll-interval", 1,
							       SEGPANEL_MAX_POLL_MS, &poll_ms));
	if (err)
		return err;

	err = segpanel_ignore_if_tm16xx(dev,
					segpanel_read_u32(dev, "debounce-delay-ms", 0,
							  SEGPANEL_MAX_DEBOUNCE_MS, &debounce_ms));
	if (err)
		return err;

	if (!device_property_present(dev, "linux,keymap"))
		return segpanel_reject_property(dev, "wakeup-source", "without a keymap");

	err = segpanel_check_keys(panel);
	if (err)
		return segpanel_ignore_if_tm16xx(dev, err);

	keys = devm_kzalloc(dev, sizeof(*keys), GFP_KERNEL);
	if (!keys)
		return -ENOMEM;

	keys->panel = panel;
	keys->info = info;
	keys->hooks = segpanel_keys_hooks;
	mutex_init(&keys->lock);

	/* Whole scans, so that the two samples inside the chip are as far apart as asked. */
	keys->debounce_us = roundup(debounce_ms * USEC_PER_MSEC, info->key_scan_us);

	keys->irq = info->irq;
	err = keys->irq ? 0 :
			  segpanel_reject_property(dev, "wakeup-source", "without a key interrupt");
	if (err)
		return err;

	err = segpanel_keys_make_input(keys);
	if (err)
		return err;

	err = segpanel_keys_register(keys, poll_ms);
	if (err)
		return err;

	segpanel_set_hooks(panel, &keys->hooks);

	return keys->irq ? segpanel_keys_use_interrupt(keys) : 0;
}
