// SPDX-License-Identifier: GPL-2.0
/* Reads the chip's keys and switches. */

#include <linux/cleanup.h>

#include "core/internal.h"

static int segpanel_read_done(struct segpanel *panel, int err)
{
	/* A chip that does not acknowledge sends no reply, so the data is not real. */
	if (!err && panel->chip->bus->presence == SEGPANEL_NO_ACK) {
		segpanel_set_fault(panel, SEGPANEL_FAULT_NO_ACK, -ENXIO);
		return -EBADMSG;
	}

	if (err) {
		segpanel_set_fault(panel, SEGPANEL_FAULT_READ, err);
		return err;
	}

	/* A chip that was away has probably lost its power too. The update ends the fault. */
	if (panel->fault != SEGPANEL_FAULT_NONE && panel->fault != SEGPANEL_FAULT_SUPPLY &&
	    !panel->keys_failed) {
		WRITE_ONCE(panel->fault, SEGPANEL_FAULT_WRITE);
		segpanel_request_sync(panel, SEGPANEL_SYNC_ALL);
		segpanel_update(panel, false);
	}

	return 0;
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

	segpanel_wait_ready(panel);
	err = chip->ops->read_keys(chip, acknowledge, down);
	if (!err && *down >= all && chip->bus->presence != SEGPANEL_NO_ACK)
		err = -EBADMSG;
	panel->keys_failed = err;

	return segpanel_read_done(panel, err);
}

/* A good read of the switches does not end a fault of the keys. */
int segpanel_read_inputs(struct segpanel *panel, u8 *levels)
{
	int err;

	guard(mutex)(&panel->io_lock);
	if (!panel->awake)
		return -ESHUTDOWN;

	segpanel_wait_ready(panel);
	err = panel->chip->ops->read_inputs(panel->chip, levels);
	/* The bits above the switches are fixed at 0. */
	if (!err && *levels >> panel->chip->num_inputs)
		err = -EBADMSG;

	return segpanel_read_done(panel, err);
}
