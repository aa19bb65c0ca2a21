// SPDX-License-Identifier: GPL-2.0
/* Sends the wanted state to the chip, once, and records how that went. */

#include <linux/jiffies.h>
#include <linux/ktime.h>

#include "core/internal.h"

/* A failure that takes this long is a time-out. */
#define SEGPANEL_TIMEOUT_MS	100

void segpanel_wait_ready(struct segpanel *panel)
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
	unsigned long deadline = jiffies + msecs_to_jiffies(SEGPANEL_TIMEOUT_MS);
	int err;

	if (want.brightness || !chip->dark_by_blank_frame)
		segpanel_get_frame(panel, &want.frame);

	chip->bus->missed_ack = false;
	err = chip->ops->update(chip, &want, &panel->sent, panel->sync);
	panel->timed_out = err && time_after(jiffies, deadline);
	if (err)
		return err;

	panel->sent = want;
	panel->sync = SEGPANEL_SYNC_CHANGES;

	return 0;
}

int segpanel_update(struct segpanel *panel, bool dark)
{
	struct segpanel_bus *bus = panel->chip->bus;
	bool had_no_ack = panel->fault == SEGPANEL_FAULT_NO_ACK;
	int err;

	lockdep_assert_held(&panel->io_lock);
	segpanel_wait_ready(panel);

	err = segpanel_send_state(panel, dark);

	/* The chip has only now begun to acknowledge, so it missed earlier frames. */
	if (!err && bus->presence == SEGPANEL_ACK && (had_no_ack || bus->missed_ack)) {
		segpanel_request_sync(panel, SEGPANEL_SYNC_ALL);
		err = segpanel_send_state(panel, dark);
	}
	if (err) {
		segpanel_set_fault(panel, SEGPANEL_FAULT_WRITE, err);
		return err;
	}

	/* Filament and VEE come on after the first frame, so that stale RAM never lights. */
	err = dark ? 0 : segpanel_enable_tube_supplies(panel);
	if (err)
		segpanel_set_fault(panel, SEGPANEL_FAULT_SUPPLY, err);
	else if (bus->presence == SEGPANEL_NO_ACK)
		segpanel_set_fault(panel, SEGPANEL_FAULT_NO_ACK, -ENXIO);
	else if (panel->fault != SEGPANEL_FAULT_READ)
		segpanel_clear_fault(panel);

	return err;
}
