// SPDX-License-Identifier: GPL-2.0
/* Reads the chip's keys and switches. */

#include <linux/cleanup.h>

#include "core/internal.h"

static int segpanel_read_done(struct segpanel *panel, int err)
{
	panel->reads_fail = err;

	if (err)
		segpanel_failed(panel, SEGPANEL_FAULT_BUS, err);
	else if (panel->retry.ms)
		segpanel_update(panel, false);
	else
		segpanel_fault_ends(&panel->log, SEGPANEL_FAULT_BUS);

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

	segpanel_await_chip(panel);
	err = segpanel_read_done(panel, chip->ops->read_keys(chip, acknowledge, down));
	if (err)
		return err;

	if (segpanel_check_presence(panel)) {
		segpanel_resend(panel, SEGPANEL_SYNC_ALL);
		segpanel_update(panel, false);
	}
	if (chip->bus->presence == SEGPANEL_SILENT)
		return -EBADMSG;

	if (*down >= all) {
		panel->keys_impossible = true;
		segpanel_fault_lasts(&panel->log, SEGPANEL_FAULT_KEYS, -EBADMSG);
		return -EBADMSG;
	}

	/* A chip that was away has probably lost its power too. */
	if (panel->keys_impossible) {
		panel->keys_impossible = false;
		segpanel_fault_ends(&panel->log, SEGPANEL_FAULT_KEYS);
		segpanel_resend(panel, SEGPANEL_SYNC_ALL);
		segpanel_update(panel, false);
	}

	return 0;
}

int segpanel_read_inputs(struct segpanel *panel, u8 *levels)
{
	guard(mutex)(&panel->io_lock);

	if (!panel->awake)
		return -ESHUTDOWN;

	segpanel_await_chip(panel);

	return segpanel_read_done(panel, panel->chip->ops->read_inputs(panel->chip, levels));
}
