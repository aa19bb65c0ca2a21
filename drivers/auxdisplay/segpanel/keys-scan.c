// SPDX-License-Identifier: GPL-2.0
/* Debounces scans of the key matrix into events, and polls for them. */

#include <linux/cleanup.h>
#include <linux/delay.h>
#include <linux/input/matrix_keypad.h>
#include <linux/jiffies.h>

#include "keys.h"

static void segpanel_keys_report(struct segpanel_keys *keys, u64 held)
{
	unsigned int columns = keys->panel->chip->key_columns;
	const unsigned short *keymap = keys->input->keycode;
	u64 changed = held ^ keys->held;

	keys->held = held;

	for (; changed; changed &= changed - 1) {
		unsigned int key = __ffs64(changed);
		unsigned int code = MATRIX_SCAN_CODE(key / columns, key % columns,
						     get_count_order(columns));

		input_event(keys->input, EV_MSC, MSC_SCAN, code);
		input_report_key(keys->input, keymap[code], !!(held & BIT_ULL(key)));
	}
	input_sync(keys->input);
}

/* Reports each key that two scans, the debounce time apart, both find changed. */
int segpanel_keys_scan(struct segpanel_keys *keys)
{
	u64 first, second;
	int err;

	err = segpanel_read_keys(keys->panel, false, &first);
	if (err || first == keys->held)
		return err;

	second = first;
	if (keys->debounce_us) {
		usleep_range(keys->debounce_us, keys->debounce_us + 100);
		err = segpanel_read_keys(keys->panel, false, &second);
		if (err)
			return err;
	}

	segpanel_keys_report(keys, keys->held ^ ((first ^ keys->held) & (second ^ keys->held)));

	return 0;
}

static void segpanel_keys_poll(struct input_dev *input)
{
	struct segpanel_keys *keys = input_get_drvdata(input);
	int err;

	guard(mutex)(&keys->lock);

	if (keys->retry_ms && time_before(jiffies, keys->retry_at))
		return;

	/* Only a failing bus slows the polls: its controller logs every error. */
	err = segpanel_keys_scan(keys);
	if (err && err != -EBADMSG && err != -ESHUTDOWN)
		keys->retry_ms = segpanel_back_off(keys->retry_ms);
	else
		keys->retry_ms = 0;
	keys->retry_at = jiffies + msecs_to_jiffies(keys->retry_ms);
}

void segpanel_keys_release_all(struct input_dev *input)
{
	struct segpanel_keys *keys = input_get_drvdata(input);

	guard(mutex)(&keys->lock);

	segpanel_keys_report(keys, 0);
}

int segpanel_keys_use_polling(struct segpanel_keys *keys, unsigned int interval_ms)
{
	int err = input_setup_polling(keys->input, segpanel_keys_poll);

	if (err)
		return err;

	/* The poller's timer fires one tick after the time that it is given. */
	input_set_poll_interval(keys->input, max_t(int, interval_ms - jiffies_to_msecs(1), 1));
	keys->input->close = segpanel_keys_release_all;

	return 0;
}
