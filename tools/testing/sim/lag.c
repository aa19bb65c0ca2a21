// SPDX-License-Identifier: GPL-2.0
/* Lines that take time to move: behind a resistor, or with a capacitor on them. */

#include <linux/cleanup.h>
#include <linux/ktime.h>
#include <linux/property.h>

#include "sim.h"

#define SIM_SLOW_CELLS	(1 + SIM_LAGS)

/* While an edge that was due earlier is passed on, it is that edge's time. */
u64 sim_now(const struct sim_board *board)
{
	return board->replaying_at ?: ktime_get_ns();
}

static struct sim_line *sim_next_due(struct sim_board *board)
{
	struct sim_line *first = NULL;
	unsigned int i;

	for (i = 0; i < board->num_slow; i++)
		if (board->slow[i]->due_at && (!first || board->slow[i]->due_at < first->due_at))
			first = board->slow[i];

	return first;
}

/* The timer alone could be late, so each access of the host's begins with this. */
void sim_catch_up_lines(struct sim_board *board)
{
	struct sim_line *line;

	while ((line = sim_next_due(board)) && line->due_at <= ktime_get_ns()) {
		board->replaying_at = line->due_at;
		line->due_at = 0;
		sim_pass_edge(board, line, line->due_to_host);
		board->replaying_at = 0;
	}

	if (line)
		hrtimer_start(&board->lag_timer, ns_to_ktime(line->due_at - ktime_get_ns()),
			      HRTIMER_MODE_REL_HARD);
}

/* The line has begun to move to its other level, unless it is on its way already. */
void sim_delay_edge(struct sim_board *board, struct sim_line *line, u32 ns, bool by_host)
{
	u64 due_at = sim_now(board) + ns;

	if (line->due_at && line->due_at <= due_at)
		return;

	line->due_at = due_at;
	line->due_to_host = by_host;
	hrtimer_start(&board->lag_timer,
		      ns_to_ktime(sim_next_due(board)->due_at - ktime_get_ns()),
		      HRTIMER_MODE_REL_HARD);
}

/* The host's threshold is lower than a chip's, and a pull-up takes a line past it first. */
bool sim_host_sees_high(const struct sim_board *board, const struct sim_line *line)
{
	u32 rise_ns = line->lag_ns[SIM_PULLED_RISE];

	if (line->level || !line->due_at || line->host != SIM_FLOAT)
		return line->level;

	return sim_now(board) + rise_ns - line->due_at >= rise_ns / board->host_rise_divisor;
}

static enum hrtimer_restart sim_lag_ends(struct hrtimer *timer)
{
	struct sim_board *board = container_of(timer, struct sim_board, lag_timer);

	guard(raw_spinlock_irqsave)(&board->lock);

	sim_catch_up_lines(board);

	return HRTIMER_NORESTART;
}

static void sim_lag_remove(void *data)
{
	struct sim_board *board = data;

	hrtimer_cancel(&board->lag_timer);
}

int sim_add_lag(struct sim_board *board)
{
	int i, count = device_property_count_u32(board->dev, "slow-lines");
	u32 cells[SIM_MAX_SLOW * SIM_SLOW_CELLS];

	sim_timer_setup(&board->lag_timer, sim_lag_ends);

	device_property_read_u32(board->dev, "host-rise-divisor", &board->host_rise_divisor);
	board->host_rise_divisor = max(board->host_rise_divisor, 1U);

	if (count > 0 && (count % SIM_SLOW_CELLS || count > ARRAY_SIZE(cells) ||
			  device_property_read_u32_array(board->dev, "slow-lines", cells, count)))
		return dev_err_probe(board->dev, -EINVAL, "slow-lines: has %d cells\n", count);

	for (i = 0; i < count; i += SIM_SLOW_CELLS) {
		if (cells[i] >= board->num_lines)
			return dev_err_probe(board->dev, -EINVAL, "slow-lines: no line %u\n",
					     cells[i]);

		memcpy(board->lines[cells[i]].lag_ns, &cells[i + 1], SIM_LAGS * sizeof(u32));
		board->slow[board->num_slow++] = &board->lines[cells[i]];
	}

	return devm_add_action_or_reset(board->dev, sim_lag_remove, board);
}
