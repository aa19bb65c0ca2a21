// SPDX-License-Identifier: GPL-2.0
/* The key matrix, as an input device: from the chip's interrupt, or polled. */

#include <linux/cleanup.h>
#include <linux/delay.h>
#include <linux/input.h>
#include <linux/input/matrix_keypad.h>
#include <linux/interrupt.h>
#include <linux/jiffies.h>
#include <linux/slab.h>

#include "panel.h"

#define SEGPANEL_DEFAULT_POLL_MS	20
#define SEGPANEL_MAX_POLL_MS		10000
#define SEGPANEL_DEFAULT_DEBOUNCE_MS	10
#define SEGPANEL_MAX_DEBOUNCE_MS	1000
/* A key that chatters for longer raises the interrupt again. */
#define SEGPANEL_MAX_ROUNDS		4

struct segpanel_keys {
	struct segpanel *panel;
	struct input_dev *input;
	unsigned int debounce_us;
	int irq;
	bool wake_enabled;

	/* Guards what follows. Taken before the panel's io_lock. */
	struct mutex lock;
	u64 held;
	bool irq_disabled;
	unsigned int retry_ms;
	unsigned long retry_at;
	struct delayed_work retry;
};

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
static int segpanel_keys_scan(struct segpanel_keys *keys)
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

static void segpanel_keys_release_all(struct input_dev *input)
{
	struct segpanel_keys *keys = input_get_drvdata(input);

	guard(mutex)(&keys->lock);

	segpanel_keys_report(keys, 0);
}

/*
 * The chip scans from a change until it is acknowledged, and starts again by
 * itself if there was another change in between. So acknowledge last.
 */
static int segpanel_keys_answer(struct segpanel_keys *keys)
{
	unsigned int round;
	u64 down;
	int err;

	for (round = 0; round < SEGPANEL_MAX_ROUNDS; round++) {
		err = segpanel_keys_scan(keys) ?: segpanel_read_keys(keys->panel, true, &down);
		if (err || down == keys->held)
			break;
	}

	return err;
}

/*
 * An interrupt that could not be answered stays high: a level would storm, and
 * no new edge would come. So it is off until a retry, or waking up, answers it.
 */
static int segpanel_keys_serve(struct segpanel_keys *keys)
{
	int err;

	guard(mutex)(&keys->lock);

	err = segpanel_keys_answer(keys);
	if (err && !keys->irq_disabled)
		disable_irq_nosync(keys->irq);
	else if (!err && keys->irq_disabled)
		enable_irq(keys->irq);
	keys->irq_disabled = err;

	keys->retry_ms = err && err != -ESHUTDOWN ? segpanel_back_off(keys->retry_ms) : 0;
	if (keys->retry_ms)
		mod_delayed_work(system_freezable_wq, &keys->retry,
				 msecs_to_jiffies(keys->retry_ms));

	return err;
}

static void segpanel_keys_retry(struct work_struct *work)
{
	segpanel_keys_serve(container_of(work, struct segpanel_keys, retry.work));
}

static irqreturn_t segpanel_keys_interrupt(int irq, void *data)
{
	struct segpanel_keys *keys = data;
	bool asleep = segpanel_keys_serve(keys) == -ESHUTDOWN;

	/* A key that comes while the system is on its way down calls the suspend off. */
	if (device_may_wakeup(keys->panel->dev))
		pm_wakeup_dev_event(keys->panel->dev, 0, asleep);

	return IRQ_HANDLED;
}

void segpanel_keys_stop(struct segpanel *panel, bool wake)
{
	struct segpanel_keys *keys = panel->keys;

	if (!keys)
		return;

	segpanel_keys_release_all(keys->input);
	keys->wake_enabled = wake && !enable_irq_wake(keys->irq);
}

void segpanel_keys_start(struct segpanel *panel)
{
	struct segpanel_keys *keys = panel->keys;

	if (!keys || !keys->irq)
		return;

	if (keys->wake_enabled)
		disable_irq_wake(keys->irq);
	keys->wake_enabled = false;

	/* The line may be high already, with its edge long gone. */
	mod_delayed_work(system_freezable_wq, &keys->retry, 0);
}

/* The panel is asleep by now, so neither of the two queues the retry again. */
static void segpanel_keys_quiesce(void *data)
{
	struct segpanel_keys *keys = data;

	synchronize_irq(keys->irq);
	cancel_delayed_work_sync(&keys->retry);
	device_init_wakeup(keys->panel->dev, false);
}

static int segpanel_keys_use_interrupt(struct segpanel_keys *keys)
{
	struct device *dev = keys->panel->dev;
	int err;

	INIT_DELAYED_WORK(&keys->retry, segpanel_keys_retry);

	err = devm_request_threaded_irq(dev, keys->irq, NULL, segpanel_keys_interrupt,
					IRQF_ONESHOT, keys->panel->name, keys);
	if (err)
		return err;

	err = devm_add_action_or_reset(dev, segpanel_keys_quiesce, keys);
	if (err || !device_property_read_bool(dev, "wakeup-source"))
		return err;

	return device_init_wakeup(dev, true);
}

static int segpanel_keys_use_polling(struct segpanel_keys *keys, unsigned int interval_ms)
{
	int err = input_setup_polling(keys->input, segpanel_keys_poll);

	if (err)
		return err;

	/* The poller's timer fires one tick after the time that it is given. */
	input_set_poll_interval(keys->input, max_t(int, interval_ms - jiffies_to_msecs(1), 1));
	keys->input->close = segpanel_keys_release_all;

	return 0;
}

/* matrix_keypad_build_keymap() trusts key codes, and does not name the node. */
static int segpanel_check_keymap(struct device *dev, const struct segpanel_chip *chip)
{
	struct fwnode_handle *node = dev_fwnode(dev);
	int i, count = segpanel_count_cells(node, "linux,keymap");
	unsigned int most = chip->key_rows * chip->key_columns;
	u32 entries[BITS_PER_TYPE(u64)];

	if (!count || count > most ||
	    fwnode_property_read_u32_array(node, "linux,keymap", entries, count))
		return segpanel_bad_property(dev, node, "linux,keymap",
					     "has %d cells; allowed: 1 to %u", count, most);

	for (i = 0; i < count; i++) {
		u32 row = KEY_ROW(entries[i]), column = KEY_COL(entries[i]);
		u32 code = KEY_VAL(entries[i]);

		if (row >= chip->key_rows || column >= chip->key_columns || code > KEY_MAX)
			return segpanel_bad_property(dev, node, "linux,keymap",
						     "has row %u, column %u, code %u; allowed: up to %u, %u, %u",
						     row, column, code, chip->key_rows - 1,
						     chip->key_columns - 1, KEY_MAX);
	}

	return 0;
}

static int segpanel_keys_make_input(struct segpanel_keys *keys)
{
	struct segpanel *panel = keys->panel;
	struct segpanel_chip *chip = panel->chip;
	struct input_dev *input;

	input = devm_input_allocate_device(panel->dev);
	if (!input)
		return -ENOMEM;

	keys->input = input;
	input->name = panel->name;
	input->id.bustype = BUS_HOST;
	input_set_drvdata(input, keys);
	input_set_capability(input, EV_MSC, MSC_SCAN);
	if (device_property_read_bool(panel->dev, "autorepeat"))
		__set_bit(EV_REP, input->evbit);

	return matrix_keypad_build_keymap(NULL, NULL, chip->key_rows, chip->key_columns, NULL,
					  input);
}

/* Return: the interrupt, or 0 if there is none. */
static int segpanel_keys_find_interrupt(struct segpanel *panel)
{
	struct device *dev = panel->dev;
	int irq;

	if (!panel->chip->has_interrupt || !(device_property_present(dev, "interrupts") ||
					     device_property_present(dev, "interrupts-extended")))
		return segpanel_forbid(dev, "wakeup-source", "without a key interrupt");

	irq = fwnode_irq_get(dev_fwnode(dev), 0);

	return irq > 0 ? irq : segpanel_cannot_have(dev, "interrupts", irq ?: -EINVAL);
}

int segpanel_add_keys(struct segpanel *panel)
{
	u32 poll_ms = SEGPANEL_DEFAULT_POLL_MS, debounce_ms = SEGPANEL_DEFAULT_DEBOUNCE_MS;
	struct segpanel_chip *chip = panel->chip;
	struct device *dev = panel->dev;
	struct segpanel_keys *keys;
	unsigned int scan_us;
	int err;

	err = segpanel_read_u32(dev, "poll-interval", 1, SEGPANEL_MAX_POLL_MS, &poll_ms) ?:
	      segpanel_read_u32(dev, "debounce-delay-ms", 0, SEGPANEL_MAX_DEBOUNCE_MS,
				&debounce_ms);
	if (err)
		return err;

	if (!device_property_present(dev, "linux,keymap"))
		return segpanel_forbid(dev, "wakeup-source", "without a keymap");
	if (!chip->key_rows)
		return segpanel_forbid(dev, "linux,keymap", "on a chain, or a chip with no keys");
	if (!chip->bus->can_read)
		return segpanel_forbid(dev, "linux,keymap", "on a wiring that cannot read");

	keys = devm_kzalloc(dev, sizeof(*keys), GFP_KERNEL);
	if (!keys)
		return -ENOMEM;

	keys->panel = panel;
	mutex_init(&keys->lock);

	/* Whole scans, so that the two samples inside the chip are as far apart as asked. */
	scan_us = chip->key_scan_us + chip->key_scan_us_per_grid * panel->layout.mode.scanned_grids;
	keys->debounce_us = roundup(debounce_ms * USEC_PER_MSEC, scan_us);

	keys->irq = segpanel_keys_find_interrupt(panel);
	if (keys->irq < 0)
		return keys->irq;

	err = segpanel_check_keymap(dev, chip) ?: segpanel_keys_make_input(keys);
	if (!err && !keys->irq)
		err = segpanel_keys_use_polling(keys, poll_ms);
	if (!err)
		err = input_register_device(keys->input);
	if (!err && keys->irq)
		err = segpanel_keys_use_interrupt(keys);
	if (!err)
		panel->keys = keys;

	return err;
}
