// SPDX-License-Identifier: GPL-2.0
/* Takes the chip's key interrupt, and lets a press wake the system. */

#include <linux/cleanup.h>
#include <linux/delay.h>
#include <linux/interrupt.h>
#include <linux/suspend.h>

#include "interfaces/keys.h"

#define SEGPANEL_RELEASE_WAIT_MS	10000
#define SEGPANEL_RELEASE_POLL_MS	20

static irqreturn_t segpanel_keys_interrupt(int irq, void *data)
{
	struct segpanel_keys *keys = data;

	guard(mutex)(&keys->lock);

	/* No key was down when the panel fell asleep, so this is a press. */
	if (segpanel_keys_update(keys) == -ESHUTDOWN && keys->armed) {
		keys->woke = true;
		pm_wakeup_hard_event(keys->info->dev);
	}

	return IRQ_HANDLED;
}

/*
 * The chip signals a release just as it does a press, so wait for the key that
 * sent the system to sleep, while all else still runs. One that is stuck must
 * not keep it awake.
 */
static int segpanel_keys_await_release(struct notifier_block *block, unsigned long event, void *arg)
{
	struct segpanel_keys *keys = container_of(block, struct segpanel_keys, before_sleep);
	unsigned long deadline = jiffies + msecs_to_jiffies(SEGPANEL_RELEASE_WAIT_MS);

	if (event == PM_SUSPEND_PREPARE || event == PM_HIBERNATION_PREPARE)
		while (READ_ONCE(keys->held) && device_may_wakeup(keys->info->dev) &&
		       time_before(jiffies, deadline))
			msleep(SEGPANEL_RELEASE_POLL_MS);

	return NOTIFY_DONE;
}

static void segpanel_keys_arm(struct segpanel_hooks *hooks)
{
	struct segpanel_keys *keys = container_of(hooks, struct segpanel_keys, hooks);

	guard(mutex)(&keys->lock);

	keys->armed = !enable_irq_wake(keys->irq);
}

static void segpanel_keys_stop(struct segpanel_hooks *hooks)
{
	struct segpanel_keys *keys = container_of(hooks, struct segpanel_keys, hooks);

	guard(mutex)(&keys->lock);

	segpanel_keys_report(keys, 0);
}

/* At once and with no debounce: the chip forgets a key when it is let go. */
static void segpanel_keys_deliver_wakeup(struct segpanel_keys *keys)
{
	u64 down;

	if (!segpanel_read_keys(keys->panel, false, &down) && down) {
		segpanel_keys_report(keys, down);
		return;
	}

	input_report_key(keys->input, KEY_WAKEUP, 1);
	input_sync(keys->input);
	input_report_key(keys->input, KEY_WAKEUP, 0);
	input_sync(keys->input);
}

static void segpanel_keys_start(struct segpanel_hooks *hooks)
{
	struct segpanel_keys *keys = container_of(hooks, struct segpanel_keys, hooks);

	if (!keys->irq)
		return;

	guard(mutex)(&keys->lock);

	if (keys->armed)
		disable_irq_wake(keys->irq);
	if (keys->woke)
		segpanel_keys_deliver_wakeup(keys);
	keys->armed = false;
	keys->woke = false;

	/* The line may be high already, with its edge long gone. */
	keys->irq_pending = true;
	mod_delayed_work(system_freezable_wq, &keys->check, 0);
}

static void segpanel_keys_recovered(struct segpanel_hooks *hooks)
{
	struct segpanel_keys *keys = container_of(hooks, struct segpanel_keys, hooks);

	mod_delayed_work(system_freezable_wq, &keys->check, 0);
}

const struct segpanel_hooks segpanel_keys_hooks = {
	.arm = segpanel_keys_arm,
	.stop = segpanel_keys_stop,
	.start = segpanel_keys_start,
	.recovered = segpanel_keys_recovered,
};

/* The check may switch the interrupt on and off, so it must end before that is freed. */
static void segpanel_keys_drop_interrupt(void *data)
{
	struct segpanel_keys *keys = data;

	unregister_pm_notifier(&keys->before_sleep);
	synchronize_irq(keys->irq);
	cancel_delayed_work_sync(&keys->check);
	device_init_wakeup(keys->info->dev, false);
}

int segpanel_keys_use_interrupt(struct segpanel_keys *keys)
{
	struct device *dev = keys->info->dev;
	int err;

	err = devm_request_threaded_irq(dev, keys->irq, NULL, segpanel_keys_interrupt,
					IRQF_ONESHOT, keys->info->name, keys);
	if (err)
		return err;

	err = devm_add_action_or_reset(dev, segpanel_keys_drop_interrupt, keys);
	if (err)
		return err;

	if (!device_property_read_bool(dev, "wakeup-source"))
		return 0;

	/* Resume early, so that a short press is read before the key is released. */
	device_enable_async_suspend(dev);

	keys->before_sleep.notifier_call = segpanel_keys_await_release;

	return register_pm_notifier(&keys->before_sleep) ?: device_init_wakeup(dev, true);
}
