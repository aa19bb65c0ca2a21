// SPDX-License-Identifier: GPL-2.0
/* What all chips have in common: power, glass and a timer. */

#include <linux/cleanup.h>
#include <linux/jhash.h>
#include <linux/ktime.h>

#include "sim.h"

/* The same on every run, so that a failure repeats. */
u64 sim_garbage(struct sim_chip *chip)
{
	u64 high = jhash_1word(chip->seed++, 0);

	return high << 32 | jhash_1word(chip->seed++, 0);
}

void sim_chip_observe(struct sim_chip *chip)
{
	struct sim_glass glass;
	unsigned int i;

	memset(&glass, 0, sizeof(glass));
	chip->model->look(chip, &glass);
	chip->stale_glass = false;

	if (!sim_alive(chip) || !sim_level(chip, SIM_VEE) || !sim_level(chip, SIM_FILAMENT))
		glass.duty = 0;
	if (!glass.duty)
		memset(glass.lit, 0, sizeof(glass.lit));

	if (memcmp(glass.lit, chip->glass.lit, sizeof(glass.lit)) ||
	    (glass.duty != chip->glass.duty && memchr_inv(glass.lit, 0, sizeof(glass.lit)))) {
		chip->record.changes++;
		chip->record.changed_at = ktime_get_ns();
	}
	for (i = 0; i < SIM_MAX_GRIDS; i++)
		chip->record.came_on[i] |= glass.lit[i] & ~chip->glass.lit[i];

	chip->glass = glass;
}

void sim_chip_reset(struct sim_chip *chip, bool garbage)
{
	enum sim_pin pin;

	for (pin = 0; pin < SIM_PINS; pin++)
		chip->taps[pin].next = SIM_FLOAT;
	chip->talking = false;
	sim_scan_keys(chip, 0);
	memset(chip->keys.scanned, 0, sizeof(chip->keys.scanned));

	if (sim_alive(chip))
		chip->model->power_on(chip, garbage);
	sim_show(chip);
}

void sim_chip_edge(struct sim_chip *chip, enum sim_pin pin, bool level, bool by_host)
{
	if (by_host && !chip->absent)
		sim_check_edge(chip, pin, level);

	if (pin == SIM_SELECT && !sim_selected(chip))
		chip->record.frames++;

	if (pin == SIM_VDD)
		sim_chip_reset(chip, false);
	else if (pin == SIM_VEE || pin == SIM_FILAMENT)
		sim_show(chip);
	else if (sim_alive(chip))
		chip->model->edge(chip, pin, level);
}

void sim_set_timer(struct sim_chip *chip, u32 ns)
{
	hrtimer_start(&chip->timer, ns_to_ktime(ns), HRTIMER_MODE_REL_HARD);
}

enum hrtimer_restart sim_timer_fires(struct hrtimer *timer)
{
	struct sim_chip *chip = container_of(timer, struct sim_chip, timer);

	guard(raw_spinlock_irqsave)(&chip->board->lock);

	if (sim_alive(chip))
		chip->model->timer(chip);
	sim_settle(chip);

	return HRTIMER_NORESTART;
}
