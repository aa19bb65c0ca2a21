/* SPDX-License-Identifier: GPL-2.0 */
/* A chip's output pins, as grids of segments. */

#ifndef _SEGPANEL_FRAME_H
#define _SEGPANEL_FRAME_H

#include <linux/bits.h>
#include <linux/string.h>
#include <linux/types.h>

#define SEGPANEL_MAX_CHAIN	16
/* Two grids for each chained chip, and one for a trailing shift register. */
#define SEGPANEL_MAX_GRIDS	(2 * SEGPANEL_MAX_CHAIN + 1)

/* A set of pin pairs: bit n of a grid's word is segment n. */
struct segpanel_frame {
	u64 grid[SEGPANEL_MAX_GRIDS];
};

/**
 * struct segpanel_mode - one way in which a chip can scan its glass
 * @scanned_grids: grid pins in use, which "num-grids" chooses by
 * @num_grids: words in a frame; only a transposing chip has more than it scans
 * @pins: the pin pairs that exist
 */
struct segpanel_mode {
	unsigned int scanned_grids;
	unsigned int num_grids;
	struct segpanel_frame pins;
};

static inline bool segpanel_frame_equal(const struct segpanel_frame *a,
					const struct segpanel_frame *b)
{
	return !memcmp(a, b, sizeof(*a));
}

#endif /* _SEGPANEL_FRAME_H */
