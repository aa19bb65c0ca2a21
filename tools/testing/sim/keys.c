// SPDX-License-Identifier: GPL-2.0
/* A chip's key matrix, and its scans of it. */

#include <linux/cleanup.h>
#include <linux/ktime.h>
#include <linux/math64.h>

#include "sim.h"

/* Takes the scans that have ended since the last call; no timer is needed for them. */
void sim_catch_up_keys(struct sim_chip *chip)
{
	struct sim_keys *keys = &chip->keys;
	u64 now = ktime_get_ns();

	if (!keys->period_ns || now < keys->next_scan)
		return;

	memcpy(keys->scanned, keys->pressed, sizeof(keys->scanned));
	keys->next_scan += (div_u64(now - keys->next_scan, keys->period_ns) + 1) * keys->period_ns;
}

/* Starts scanning, or with a period of 0 stops it. */
void sim_scan_keys(struct sim_chip *chip, u32 period_ns)
{
	sim_catch_up_keys(chip);
	chip->keys.period_ns = period_ns;
	chip->keys.next_scan = ktime_get_ns() + period_ns;
}

void sim_move_key(struct sim_chip *chip, unsigned int row, unsigned int column, bool down)
{
	u16 *pressed = &chip->keys.pressed[row];

	if (down == !!(*pressed & BIT(column)))
		return;

	sim_catch_up_keys(chip);
	*pressed ^= BIT(column);
	chip->keys.moved_at = ktime_get_ns();
	if (chip->model->key_changed && sim_alive(chip))
		chip->model->key_changed(chip);
	sim_settle(chip);
}

enum hrtimer_restart sim_key_timer_fires(struct hrtimer *timer)
{
	struct sim_chip *chip = container_of(timer, struct sim_chip, keys.finger);

	guard(raw_spinlock_irqsave)(&chip->board->lock);

	sim_move_key(chip, chip->keys.finger_row, chip->keys.finger_column, chip->keys.finger_down);
	if (!chip->keys.finger_hold_us)
		return HRTIMER_NORESTART;

	hrtimer_forward_now(timer, ns_to_ktime((u64)chip->keys.finger_hold_us * NSEC_PER_USEC));
	chip->keys.finger_down = !chip->keys.finger_down;
	chip->keys.finger_hold_us = 0;

	return HRTIMER_RESTART;
}
