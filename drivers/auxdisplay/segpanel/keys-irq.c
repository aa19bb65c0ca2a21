// SPDX-License-Identifier: GPL-2.0
/* Answers the chip's key interrupt, and lets it wake the system. */

#include <linux/cleanup.h>
#include <linux/interrupt.h>
#include <linux/jiffies.h>

#include "keys.h"

/* A key that chatters for longer raises the interrupt again. */
#define SEGPANEL_MAX_ROUNDS		4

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

int segpanel_keys_use_interrupt(struct segpanel_keys *keys)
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
