// SPDX-License-Identifier: GPL-2.0
/* Works out the level of a line from all that drives it, and passes edges on. */

#include <linux/cleanup.h>
#include <linux/ktime.h>

#include "sim.h"

static enum sim_pin sim_pin_of(const struct sim_tap *tap)
{
	return tap - tap->chip->taps;
}

/* Also says how long the line takes to get there. Two that pull it low do not fight. */
static bool sim_resolve(struct sim_line *line, u32 *lag_ns)
{
	enum sim_drive drive = line->host;
	struct sim_tap *tap;

	if (drive == SIM_FLOAT)
		*lag_ns = line->lag_ns[SIM_PULLED_RISE];
	else
		*lag_ns = line->lag_ns[drive == SIM_HIGH ? SIM_HOST_RISE : SIM_HOST_FALL];

	list_for_each_entry(tap, &line->taps, link) {
		if (tap->drive == SIM_FLOAT)
			continue;
		if (drive != SIM_FLOAT && (drive == SIM_HIGH || tap->drive == SIM_HIGH))
			sim_breach(tap->chip, "two drivers on one line");
		drive = tap->drive;
		*lag_ns = 0;
	}

	if (drive != SIM_FLOAT)
		return drive == SIM_HIGH;

	return line->rests == SIM_KEEPS_LEVEL ? line->level : line->pulled_up && !line->rests;
}

/* Takes the level without an edge, while the board is being put together. */
void sim_rest(struct sim_line *line)
{
	u32 lag_ns;

	line->level = sim_resolve(line, &lag_ns);
}

/* Every chip sees an edge before any answers it, as a chain of shift registers needs. */
void sim_pass_edge(struct sim_board *board, struct sim_line *line, bool by_host)
{
	bool level = !line->level;
	struct sim_tap *tap;

	line->level = level;
	sim_irq_edge(board, line);

	list_for_each_entry(tap, &line->taps, link)
		sim_chip_edge(tap->chip, sim_pin_of(tap), level, by_host);
	list_for_each_entry(tap, &line->taps, link)
		sim_settle(tap->chip);
}

static void sim_update(struct sim_board *board, struct sim_line *line, bool by_host)
{
	u32 lag_ns;
	bool moves = sim_resolve(line, &lag_ns) != line->level;

	if (moves && lag_ns) {
		sim_delay_edge(board, line, lag_ns, by_host);
		return;
	}

	line->due_at = 0;
	if (moves)
		sim_pass_edge(board, line, by_host);
}

/* Carries out what a model has asked for. */
void sim_settle(struct sim_chip *chip)
{
	static const enum sim_pin outputs[] = { SIM_DOUT, SIM_BLANK, SIM_INT };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(outputs); i++) {
		struct sim_tap *tap = &chip->taps[outputs[i]];

		if (tap->line && tap->drive != tap->next) {
			tap->drive = tap->next;
			sim_update(chip->board, tap->line, false);
		}
	}

	if (chip->stale_glass)
		sim_chip_observe(chip);
}

void sim_output(struct sim_chip *chip, enum sim_pin pin, enum sim_drive drive)
{
	struct sim_tap *tap = &chip->taps[pin];

	tap->next = drive;
	if (tap->line && pin == SIM_DOUT)
		tap->line->valid_at = sim_now(chip->board) + chip->model->limits->output_delay;
}

bool sim_level(const struct sim_chip *chip, enum sim_pin pin)
{
	const struct sim_line *line = chip->taps[pin].line;

	return line ? line->level : pin >= SIM_VDD || chip->model->high_when_open & BIT(pin);
}

u32 sim_pin_duty(const struct sim_chip *chip, enum sim_pin pin)
{
	const struct sim_line *line = chip->taps[pin].line;

	if (line && line->host == SIM_HIGH)
		return line->pwm_duty;

	return sim_level(chip, pin) ? SIM_FULL_DUTY : 0;
}

void sim_host_drive(struct sim_board *board, unsigned int number, enum sim_drive drive, u32 duty)
{
	struct sim_line *line = &board->lines[number];
	struct sim_tap *tap;

	guard(raw_spinlock_irqsave)(&board->lock);

	sim_catch_up_lines(board);
	line->host = drive;
	swap(line->pwm_duty, duty);
	sim_update(board, line, true);

	if (line->pwm_duty != duty)
		list_for_each_entry(tap, &line->taps, link)
			sim_chip_observe(tap->chip);
}

bool sim_host_sample(struct sim_board *board, unsigned int number)
{
	struct sim_line *line = &board->lines[number];
	struct sim_tap *tap;

	guard(raw_spinlock_irqsave)(&board->lock);

	sim_catch_up_lines(board);
	if (ktime_get_ns() + board->clock_tick_ns < line->valid_at)
		list_for_each_entry(tap, &line->taps, link)
			if (sim_pin_of(tap) == SIM_DOUT && sim_selected(tap->chip))
				sim_breach(tap->chip, "output sampled before it had settled");

	return sim_host_sees_high(board, line);
}

/* Charges a fault of the host's to every chip on a line. */
void sim_host_breach(struct sim_board *board, unsigned int number, const char *what)
{
	struct sim_tap *tap;

	guard(raw_spinlock_irqsave)(&board->lock);

	list_for_each_entry(tap, &board->lines[number].taps, link)
		sim_breach(tap->chip, "%s", what);
}

void sim_host_sets_up(struct sim_board *board, unsigned int number)
{
	struct sim_tap *tap;

	guard(raw_spinlock_irqsave)(&board->lock);

	list_for_each_entry(tap, &board->lines[number].taps, link)
		tap->chip->record.setups++;
}

/* Whether a chip on this line has a fault of this kind due now. */
bool sim_host_fails(struct sim_board *board, unsigned int number, bool midway)
{
	struct sim_tap *tap;

	guard(raw_spinlock_irqsave)(&board->lock);

	list_for_each_entry(tap, &board->lines[number].taps, link) {
		struct sim_fault *fault = &tap->chip->fault;

		if (!fault->count || !!fault->midway != midway)
			continue;
		if (fault->skip) {
			fault->skip--;
			return false;
		}
		fault->count--;
		tap->chip->record.faults++;
		return true;
	}

	return false;
}
