// SPDX-License-Identifier: GPL-2.0
/* The only caller of the chip: sends the wanted state, repeats it, retries it. */

#include <linux/cleanup.h>
#include <linux/jiffies.h>

#include "panel.h"

#define SEGPANEL_DEFAULT_REFRESH_MS	10000
#define SEGPANEL_MAX_BURST		8

/* After a failed transfer the chip may hold anything, so the retry sends it all. */
static void segpanel_bus_failed(struct segpanel *panel, int err)
{
	dev_err_ratelimited(panel->dev, "bus error %pe, will retry\n", ERR_PTR(err));

	panel->sync = max_t(int, panel->sync, SEGPANEL_SYNC_ALL);
	panel->retry_ms = segpanel_back_off(panel->retry_ms);
	mod_delayed_work(system_freezable_wq, &panel->flush, msecs_to_jiffies(panel->retry_ms));
}

static int segpanel_update(struct segpanel *panel, bool dark)
{
	struct segpanel_chip *chip = panel->chip;
	struct segpanel_state want = {
		.brightness = dark ? 0 : READ_ONCE(panel->brightness),
		.dimming = READ_ONCE(panel->dimming),
		.outputs = READ_ONCE(panel->outputs),
	};
	int err;

	lockdep_assert_held(&panel->io_lock);

	if (want.brightness || !chip->dark_by_blank_frame)
		segpanel_get_frame(panel, &want.frame);

	err = chip->ops->update(chip, &want, &panel->sent, panel->sync);
	if (err) {
		segpanel_bus_failed(panel, err);
		return err;
	}

	panel->sent = want;
	panel->sync = SEGPANEL_SYNC_CHANGES;

	/* A retry that is still waiting would hold up segpanel_flush_later(). */
	if (panel->retry_ms)
		mod_delayed_work(system_freezable_wq, &panel->flush, 0);
	panel->retry_ms = 0;

	return 0;
}

/* Returns once the glass shows the wanted state. A sleeping panel shows it on waking. */
int segpanel_flush(struct segpanel *panel)
{
	guard(mutex)(&panel->io_lock);

	return panel->awake ? segpanel_update(panel, false) : 0;
}

/*
 * For any context. Changes merge into one flush, and wait for a pending retry.
 * A flood also waits for the next tick, or it would keep a CPU bit-banging.
 */
void segpanel_flush_later(struct segpanel *panel)
{
	bool flooded = time_before_eq(jiffies, READ_ONCE(panel->burst_tick)) &&
		       READ_ONCE(panel->burst) >= SEGPANEL_MAX_BURST;

	queue_delayed_work(system_freezable_wq, &panel->flush, flooded);
}

static void segpanel_flush_work(struct work_struct *work)
{
	struct segpanel *panel = container_of(work, struct segpanel, flush.work);
	unsigned long tick = jiffies;

	WRITE_ONCE(panel->burst, panel->burst_tick == tick ? panel->burst + 1 : 1);
	WRITE_ONCE(panel->burst_tick, tick);
	segpanel_flush(panel);
}

static void segpanel_plan_refresh(struct segpanel *panel)
{
	unsigned long period = msecs_to_jiffies(panel->refresh_ms);

	/* The timer wheel is up to an eighth late, and the period is a promise. */
	if (period && panel->awake)
		mod_delayed_work(system_freezable_wq, &panel->refresh,
				 period - DIV_ROUND_UP(period, 8) ?: 1);
	else
		cancel_delayed_work(&panel->refresh);
}

static void segpanel_refresh_work(struct work_struct *work)
{
	struct segpanel *panel = container_of(work, struct segpanel, refresh.work);

	guard(mutex)(&panel->io_lock);

	/* A failing bus has a refresh coming, at its own pace. */
	if (panel->awake && panel->refresh_ms && !panel->retry_ms) {
		panel->sync = SEGPANEL_SYNC_ALL;
		segpanel_update(panel, false);
	}
	segpanel_plan_refresh(panel);
}

void segpanel_set_refresh(struct segpanel *panel, unsigned int ms)
{
	guard(mutex)(&panel->io_lock);

	WRITE_ONCE(panel->refresh_ms, ms);
	segpanel_plan_refresh(panel);
}

/* A bus error here is retried like any other. */
void segpanel_io_start(struct segpanel *panel, enum segpanel_sync sync)
{
	guard(mutex)(&panel->io_lock);

	panel->awake = true;
	panel->sync = max(panel->sync, sync);
	segpanel_update(panel, false);
	segpanel_plan_refresh(panel);
}

void segpanel_io_stop(struct segpanel *panel, bool stay_lit)
{
	guard(mutex)(&panel->io_lock);

	/* Nothing can retry later, so try twice now. */
	if (panel->awake && segpanel_update(panel, !stay_lit))
		segpanel_update(panel, !stay_lit);

	panel->awake = false;
	segpanel_plan_refresh(panel);
}

bool segpanel_can_read(const struct segpanel *panel)
{
	return panel->chip->bus->can_read;
}

static int segpanel_read_done(struct segpanel *panel, int err)
{
	if (err)
		segpanel_bus_failed(panel, err);
	else if (panel->retry_ms)
		segpanel_update(panel, false);

	return err;
}

/* Return: 0, the bus's error, -ESHUTDOWN if asleep, or -EBADMSG for a scan that is not real. */
int segpanel_read_keys(struct segpanel *panel, bool acknowledge, u64 *down)
{
	struct segpanel_chip *chip = panel->chip;
	u64 all = GENMASK_ULL(chip->key_rows * chip->key_columns - 1, 0);
	int err;

	guard(mutex)(&panel->io_lock);

	if (!panel->awake)
		return -ESHUTDOWN;

	err = segpanel_read_done(panel, chip->ops->read_keys(chip, acknowledge, down));
	if (err)
		return err;

	if (*down >= all) {
		dev_warn_ratelimited(panel->dev,
				     "dropped an impossible key scan: is the chip connected?\n");
		return -EBADMSG;
	}

	return 0;
}

int segpanel_read_inputs(struct segpanel *panel, u8 *levels)
{
	guard(mutex)(&panel->io_lock);

	if (!panel->awake)
		return -ESHUTDOWN;

	return segpanel_read_done(panel, panel->chip->ops->read_inputs(panel->chip, levels));
}

static void segpanel_io_release(void *data)
{
	struct segpanel *panel = data;

	cancel_delayed_work_sync(&panel->refresh);
	cancel_delayed_work_sync(&panel->flush);
	mutex_destroy(&panel->io_lock);
}

int segpanel_io_init(struct segpanel *panel)
{
	mutex_init(&panel->io_lock);
	INIT_DELAYED_WORK(&panel->flush, segpanel_flush_work);
	INIT_DEFERRABLE_WORK(&panel->refresh, segpanel_refresh_work);
	panel->refresh_ms = SEGPANEL_DEFAULT_REFRESH_MS;
	/* The ports light their LEDs when low. */
	panel->outputs = U8_MAX;

	return devm_add_action_or_reset(panel->dev, segpanel_io_release, panel);
}
