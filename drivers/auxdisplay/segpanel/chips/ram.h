/* SPDX-License-Identifier: GPL-2.0 */
/* For chips with a display RAM that a frame can write any stretch of. */

#ifndef _SEGPANEL_RAM_H
#define _SEGPANEL_RAM_H

#include "chips/frame.h"

/* For a RAM of one byte a grid. */
static inline void segpanel_pack_grids(const struct segpanel_frame *frame, u8 *ram,
				       unsigned int grids)
{
	while (grids--)
		ram[grids] = frame->grid[grids];
}

static inline void segpanel_fill_mode(struct segpanel_mode *mode, unsigned int grids, u64 segments)
{
	mode->scanned_grids = grids;
	mode->num_grids = grids;
	while (grids--)
		mode->pins.grid[grids] = segments;
}

/**
 * segpanel_next_run() - find the next bytes to send in one frame
 * @want: the RAM as it should be
 * @have: the RAM as it is
 * @size: its size
 * @start: where to look from; moved to the run's first byte
 *
 * A new frame costs an address byte and its two ends, which is more than one
 * unchanged byte and less than two. So a run bridges single ones only.
 *
 * Return: the run's length, or 0 if nothing else differs.
 */
static inline unsigned int segpanel_next_run(const u8 *want, const u8 *have, unsigned int size,
					     unsigned int *start)
{
	unsigned int i, end;

	while (*start < size && want[*start] == have[*start])
		++*start;

	end = *start;
	for (i = *start; i < size && i <= end + 1; i++)
		if (want[i] != have[i])
			end = i + 1;

	return end - *start;
}

#endif /* _SEGPANEL_RAM_H */
