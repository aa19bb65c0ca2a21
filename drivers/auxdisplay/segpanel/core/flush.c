// SPDX-License-Identifier: GPL-2.0
/* Decides when the chip is updated: at once, from a work item, as a retry or as a refresh. */

#include <linux/cleanup.h>
#include <linux/jiffies.h>

#include "core/internal.h"

#define SEGPANEL_DEFAULT_REFRESH_MS	10000
#define SEGPANEL_MAX_BURST		8
/* A loose contact must not flood the log. */
#define SEGPANEL_FAULTS_A_MINUTE	5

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

	guard(mutex)(&panel->io_lock);

	if (panel->awake && panel->fault != SEGPANEL_FAULT_WRITE)
		segpanel_update(panel, false);
}

static void segpanel_scroll_work(struct work_struct *work)
{
	struct segpanel_content *content = container_of(work, struct segpanel_content, scroll.work);

	if (segpanel_scroll_advance(content))
		segpanel_flush_later(content->panel);
}

/*
 * Also for a refresh and a resume. After a read fault, whoever watches the keys
 * reads again; if nobody does, the bus falls silent.
 */
static void segpanel_retry(struct segpanel *panel)
{
	segpanel_request_sync(panel, SEGPANEL_SYNC_ALL);
	if (segpanel_update(panel, false) || panel->fault != SEGPANEL_FAULT_READ)
		return;

	cancel_delayed_work(&panel->retry);
	if (panel->hooks)
		panel->hooks->recovered(panel->hooks);
}

static void segpanel_retry_work(struct work_struct *work)
{
	struct segpanel *panel = container_of(work, struct segpanel, retry.work);

	guard(mutex)(&panel->io_lock);

	if (panel->awake)
		segpanel_retry(panel);
}

static void segpanel_schedule_refresh(struct segpanel *panel)
{
	unsigned long period = msecs_to_jiffies(panel->refresh_ms);

	/* The timer wheel is up to an eighth late, and refresh_ms is an upper bound. */
	if (period && panel->awake)
		mod_delayed_work(system_freezable_wq, &panel->refresh,
				 max(period - DIV_ROUND_UP(period, 8), 1UL));
	else
		cancel_delayed_work(&panel->refresh);
}

static void segpanel_refresh_work(struct work_struct *work)
{
	struct segpanel *panel = container_of(work, struct segpanel, refresh.work);

	guard(mutex)(&panel->io_lock);

	/* After a write fault, the retry work resends everything. */
	if (panel->awake && panel->refresh_ms && panel->fault != SEGPANEL_FAULT_WRITE)
		segpanel_retry(panel);
	segpanel_schedule_refresh(panel);
}

void segpanel_set_refresh(struct segpanel *panel, unsigned int ms)
{
	guard(mutex)(&panel->io_lock);

	WRITE_ONCE(panel->refresh_ms, ms);
	segpanel_schedule_refresh(panel);
}

unsigned int segpanel_get_refresh(const struct segpanel *panel)
{
	return READ_ONCE(panel->refresh_ms);
}

/* The chip takes nothing for @wait_us. A bus error here is retried like any other. */
void segpanel_io_start(struct segpanel *panel, enum segpanel_sync sync, unsigned int wait_us)
{
	guard(mutex)(&panel->io_lock);

	WRITE_ONCE(panel->awake, true);
	panel->ready_at = ktime_add_us(ktime_get(), wait_us);
	segpanel_request_sync(panel, sync);

	if (!panel->timed_out && wait_us <= SEGPANEL_SHORT_WAIT_US)
		segpanel_retry(panel);
	else
		mod_delayed_work(system_freezable_wq, &panel->retry, usecs_to_jiffies(wait_us));
	segpanel_schedule_refresh(panel);
}

void segpanel_io_stop(struct segpanel *panel, bool stay_lit)
{
	int tries = 2;

	guard(mutex)(&panel->io_lock);

	/* No retry can follow, so try twice now; but skip a bus that times out. */
	while (panel->awake && !panel->timed_out && tries-- && segpanel_update(panel, !stay_lit))
		;

	WRITE_ONCE(panel->awake, false);
	segpanel_schedule_refresh(panel);
}

static void segpanel_io_release(void *data)
{
	struct segpanel *panel = data;

	cancel_delayed_work_sync(&panel->refresh);
	cancel_delayed_work_sync(&panel->flush);
	cancel_delayed_work_sync(&panel->retry);
	mutex_destroy(&panel->io_lock);
}

int segpanel_flush_init(struct segpanel *panel)
{
	int err;

	mutex_init(&panel->io_lock);
	ratelimit_state_init(&panel->log_limit, 60 * HZ, SEGPANEL_FAULTS_A_MINUTE);
	ratelimit_set_flags(&panel->log_limit, RATELIMIT_MSG_ON_RELEASE);
	INIT_DELAYED_WORK(&panel->flush, segpanel_flush_work);
	INIT_DELAYED_WORK(&panel->retry, segpanel_retry_work);
	INIT_DEFERRABLE_WORK(&panel->refresh, segpanel_refresh_work);
	panel->refresh_ms = SEGPANEL_DEFAULT_REFRESH_MS;

	err = devm_add_action_or_reset(panel->info.dev, segpanel_io_release, panel);
	if (err)
		return err;

	/* Second, so that scrolling has stopped before the flush that it queues. */
	return segpanel_content_init(panel, segpanel_scroll_work);
}
