// SPDX-License-Identifier: GPL-2.0
/* Sends the wanted state to the chip, once, and records how that went. */

#include <linux/jiffies.h>
#include <linux/ktime.h>

#include "core/internal.h"

/* A failure that takes this long is a time-out. */
#define SEGPANEL_STALL_MS	100

void segpanel_await_chip(struct segpanel *panel)
{
	s64 ns = ktime_sub(panel->ready_at, ktime_get());

	if (ns > 0)
		segpanel_wait_ns(ns);
}

static int segpanel_send_state(struct segpanel *panel, bool dark)
{
	struct segpanel_chip *chip = panel->chip;
	struct segpanel_state want = {
		.brightness = dark ? 0 : READ_ONCE(panel->brightness),
		.dimming = READ_ONCE(panel->dimming),
		.outputs = READ_ONCE(panel->outputs),
	};
	unsigned long patience = jiffies + msecs_to_jiffies(SEGPANEL_STALL_MS);
	int err;

	if (want.brightness || !chip->dark_by_blank_frame)
		segpanel_get_frame(panel, &want.frame);

	chip->bus->missed = false;
	err = chip->ops->update(chip, &want, &panel->sent, panel->sync);
	panel->stalls = err && time_after(jiffies, patience);
	if (err)
		return err;

	panel->sent = want;
	panel->sync = SEGPANEL_SYNC_CHANGES;

	return 0;
}

int segpanel_update(struct segpanel *panel, bool dark)
{
	struct segpanel_bus *bus = panel->chip->bus;
	bool was_unheard = panel->health == SEGPANEL_UNHEARD;
	int err;

	lockdep_assert_held(&panel->io_lock);
	segpanel_await_chip(panel);

	err = segpanel_send_state(panel, dark);

	/* It has turned up since the last frame, or among these. */
	if (!err && bus->presence == SEGPANEL_PRESENT && (was_unheard || bus->missed)) {
		segpanel_resend(panel, SEGPANEL_SYNC_ALL);
		err = segpanel_send_state(panel, dark);
	}
	if (err) {
		segpanel_fault_lasts(panel, SEGPANEL_WRITES_FAIL, err);
		return err;
	}

	/* Only now is it known what the glass would show. */
	err = dark ? 0 : segpanel_feed_glass(panel);
	if (err)
		segpanel_fault_lasts(panel, SEGPANEL_GLASS_UNFED, err);
	else if (bus->presence == SEGPANEL_SILENT)
		segpanel_fault_lasts(panel, SEGPANEL_UNHEARD, -ENXIO);
	else if (panel->health != SEGPANEL_READS_FAIL)
		segpanel_fault_ends(panel);

	return err;
}
