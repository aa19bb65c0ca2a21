// SPDX-License-Identifier: GPL-2.0
/* Debounces scans of the key matrix into events, and decides when to scan. */

#include <linux/cleanup.h>
#include <linux/delay.h>
#include <linux/input/matrix_keypad.h>
#include <linux/interrupt.h>
#include <linux/jiffies.h>

#include "interfaces/keys.h"

/* A key that chatters for longer raises the interrupt again. */
#define SEGPANEL_MAX_ROUNDS	4
/* A cable that drops raises no interrupt. The second check that fails lets go of the keys. */
#define SEGPANEL_HELD_CHECK_MS	400
#define SEGPANEL_FORCE_RELEASE_MS	600

void segpanel_keys_report(struct segpanel_keys *keys, u64 held)
{
	unsigned int columns = keys->info->key_columns;
	const unsigned short *keymap = keys->input->keycode;
	u64 changed = held ^ keys->held;

	WRITE_ONCE(keys->held, held);

	/* A press while the system is on its way down calls the suspend off. */
	if (changed & held)
		pm_wakeup_hard_event(keys->info->dev);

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

	/* The core retries with backoff, and calls the recovered hook. */
	if (segpanel_has_bus_fault(keys->panel))
		return -EAGAIN;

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

/*
 * The chip scans from a change until it is acknowledged, and starts again by
 * itself if there was another change in between. So acknowledge last.
 *
 * An interrupt that could not be answered stays high: a level would storm, and
 * no new edge would come. So it is off until a retry, or waking up, answers it.
 */
static int segpanel_keys_service_irq(struct segpanel_keys *keys)
{
	unsigned int round;
	u64 down;
	int err;

	for (round = 0; round < SEGPANEL_MAX_ROUNDS; round++) {
		err = segpanel_keys_scan(keys);
		if (err)
			break;

		err = segpanel_read_keys(keys->panel, true, &down);
		if (err || down == keys->held)
			break;
	}

	if (err && !keys->irq_disabled)
		disable_irq_nosync(keys->irq);
	else if (!err && keys->irq_disabled)
		enable_irq(keys->irq);
	keys->irq_disabled = err;
	keys->irq_pending = err;

	return err;
}

/* Every scan goes through here, with the lock held, and schedules the next. */
int segpanel_keys_update(struct segpanel_keys *keys)
{
	unsigned long release_at = keys->seen_at + msecs_to_jiffies(SEGPANEL_FORCE_RELEASE_MS);
	int err = keys->irq ? segpanel_keys_service_irq(keys) : segpanel_keys_scan(keys);

	if (!err)
		keys->seen_at = jiffies;
	else if (time_after(jiffies, release_at))
		segpanel_keys_report(keys, 0);

	/* Not mod_delayed_work(), which would delay a scan that is already queued. */
	if (err != -ESHUTDOWN && keys->held)
		queue_delayed_work(system_freezable_wq, &keys->check,
				   msecs_to_jiffies(SEGPANEL_HELD_CHECK_MS));
	else if (keys->irq && !err)
		cancel_delayed_work(&keys->check);

	return err;
}

static void segpanel_keys_check(struct work_struct *work)
{
	struct segpanel_keys *keys = container_of(work, struct segpanel_keys, check.work);

	guard(mutex)(&keys->lock);

	if (READ_ONCE(keys->open) || keys->irq_pending)
		segpanel_keys_update(keys);
	else if (!keys->irq)
		segpanel_keys_report(keys, 0);
}

/* The input core may call these three under input_mutex, so they only queue work. */
static void segpanel_keys_poll(struct input_dev *input)
{
	struct segpanel_keys *keys = input_get_drvdata(input);

	mod_delayed_work(system_freezable_wq, &keys->check, 0);
}

static int segpanel_keys_open(struct input_dev *input)
{
	struct segpanel_keys *keys = input_get_drvdata(input);

	WRITE_ONCE(keys->open, true);
	if (READ_ONCE(keys->held))
		segpanel_keys_poll(input);

	return 0;
}

static void segpanel_keys_close(struct input_dev *input)
{
	struct segpanel_keys *keys = input_get_drvdata(input);

	WRITE_ONCE(keys->open, false);
	if (!keys->irq)
		segpanel_keys_poll(input);
}

/* The panel is asleep by now and the input device closed, so nothing queues the check again. */
static void segpanel_keys_quiesce(void *data)
{
	struct segpanel_keys *keys = data;

	cancel_delayed_work_sync(&keys->check);
}

/* Registers the input device, and polls for it if there is no interrupt. */
int segpanel_keys_register(struct segpanel_keys *keys, unsigned int poll_ms)
{
	struct input_dev *input = keys->input;
	int err;

	INIT_DELAYED_WORK(&keys->check, segpanel_keys_check);
	input->open = segpanel_keys_open;
	input->close = segpanel_keys_close;

	if (!keys->irq) {
		err = input_setup_polling(input, segpanel_keys_poll);
		if (err)
			return err;

		/* The poller's timer fires one tick after the time that it is given. */
		input_set_poll_interval(input, max_t(int, poll_ms - jiffies_to_msecs(1), 1));
	}

	err = devm_add_action_or_reset(keys->info->dev, segpanel_keys_quiesce, keys);

	return err ?: input_register_device(input);
}
