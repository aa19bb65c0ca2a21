// SPDX-License-Identifier: GPL-2.0
/* The fault state: logs its start and its end, and schedules the retry. */

#include <linux/jiffies.h>

#include "core/internal.h"

#define SEGPANEL_FIRST_RETRY_MS		10U
#define SEGPANEL_SLOWEST_RETRY_MS	2000U

static const struct segpanel_fault_text {
	const char *begins;
	const char *ends;
} segpanel_bus_text = {
	"bus error", "the bus works again"
}, segpanel_no_ack_text = {
	"no acknowledge: is the chip connected and powered?", "the chip acknowledges"
}, segpanel_keys_text = {
	"impossible key scan: is the chip connected?", "key scans are real again"
}, segpanel_supply_text = {
	"cannot switch the glass's supplies on", "the glass's supplies are on"
};

static const struct segpanel_fault_text *segpanel_fault_message(const struct segpanel *panel,
								int err)
{
	if (panel->fault == SEGPANEL_FAULT_SUPPLY)
		return &segpanel_supply_text;
	if (panel->chip->bus->presence == SEGPANEL_NO_ACK && err == -ENXIO)
		return &segpanel_no_ack_text;

	return err == -EBADMSG ? &segpanel_keys_text : &segpanel_bus_text;
}

void segpanel_set_fault(struct segpanel *panel, enum segpanel_fault fault, int err)
{
	const struct segpanel_fault_text *text;

	lockdep_assert_held(&panel->io_lock);

	WRITE_ONCE(panel->fault, fault);
	text = segpanel_fault_message(panel, err);
	if (text != panel->logged && __ratelimit(&panel->log_limit)) {
		dev_err(panel->info.dev, "%s (%pe), will retry\n", text->begins, ERR_PTR(err));
		panel->logged = text;
	}

	/* After an error the chip's RAM is unknown. Unacknowledged frames still went out. */
	if (fault != SEGPANEL_FAULT_NO_ACK)
		segpanel_request_sync(panel, SEGPANEL_SYNC_ALL);

	if (delayed_work_pending(&panel->retry))
		return;

	panel->retry_ms = clamp(2 * panel->retry_ms, SEGPANEL_FIRST_RETRY_MS,
				SEGPANEL_SLOWEST_RETRY_MS);
	queue_delayed_work(system_freezable_wq, &panel->retry, msecs_to_jiffies(panel->retry_ms));
}

void segpanel_clear_fault(struct segpanel *panel)
{
	lockdep_assert_held(&panel->io_lock);

	if (panel->fault == SEGPANEL_FAULT_NONE)
		return;
	if (panel->logged)
		dev_info(panel->info.dev, "%s\n", panel->logged->ends);

	WRITE_ONCE(panel->fault, SEGPANEL_FAULT_NONE);
	panel->logged = NULL;
	panel->retry_ms = 0;
	cancel_delayed_work(&panel->retry);
	if (panel->hooks)
		panel->hooks->recovered(panel->hooks);
}

/* While true, key polling stays off the bus; only explicit reads use it. */
bool segpanel_has_bus_fault(const struct segpanel *panel)
{
	enum segpanel_fault fault = READ_ONCE(panel->fault);

	if (fault == SEGPANEL_FAULT_READ && !delayed_work_pending(&panel->retry))
		return false;

	return READ_ONCE(panel->awake) && fault != SEGPANEL_FAULT_NONE &&
	       fault != SEGPANEL_FAULT_SUPPLY;
}

const char *segpanel_get_presence(const struct segpanel *panel)
{
	static const char *const names[] = {
		[SEGPANEL_ACK_UNKNOWN] = "unknown",
		[SEGPANEL_NO_ACK] = "silent",
		[SEGPANEL_ACK] = "present",
	};

	return names[READ_ONCE(panel->chip->bus->presence)];
}
