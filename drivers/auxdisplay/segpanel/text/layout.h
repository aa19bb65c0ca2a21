/* SPDX-License-Identifier: GPL-2.0 */
/* Which pin pair lights which part of the glass. */

#ifndef _SEGPANEL_LAYOUT_H
#define _SEGPANEL_LAYOUT_H

#include <linux/bits.h>

#include "chips/frame.h"

#define SEGPANEL_NO_PIN		0xff
#define SEGPANEL_MAX_SEGMENTS	16

/* Both numbers are SEGPANEL_NO_PIN for a part that the glass lacks. */
struct segpanel_pair {
	u8 grid;
	u8 segment;
};

#define SEGPANEL_NO_PAIR	((struct segpanel_pair){ SEGPANEL_NO_PIN, SEGPANEL_NO_PIN })

/**
 * struct segpanel_digit - one place for a character
 * @segments: its strokes, in the fonts' order
 * @dot: the dot right of it
 * @colon: the colon right of it; the first pair tells whether there is one
 * @hub: the dot at its centre
 * @num_segments: 7, 14 or 16
 * @lights: for each segment, those that its pair lights; segpanel_layout_finalize() fills it in
 */
struct segpanel_digit {
	struct segpanel_pair segments[SEGPANEL_MAX_SEGMENTS];
	struct segpanel_pair dot;
	struct segpanel_pair colon[2];
	struct segpanel_pair hub;
	u8 num_segments;
	u16 lights[SEGPANEL_MAX_SEGMENTS];
};

/* Digits run from the left; icons are in the order of their nodes. */
struct segpanel_layout {
	struct segpanel_mode mode;
	struct segpanel_digit *digits;
	struct segpanel_pair *icons;
	unsigned int num_digits;
	unsigned int num_icons;
};

static inline bool segpanel_pair_exists(struct segpanel_pair pair)
{
	return pair.grid != SEGPANEL_NO_PIN;
}

static inline void segpanel_light(struct segpanel_frame *frame, struct segpanel_pair pair)
{
	if (segpanel_pair_exists(pair))
		frame->grid[pair.grid] |= BIT_ULL(pair.segment);
}

void segpanel_layout_finalize(struct segpanel_layout *layout, struct segpanel_pair colon_icon);
void segpanel_rotate_180(struct segpanel_layout *layout);
int segpanel_parse_frame(const char *buf, size_t len, const struct segpanel_mode *mode,
			 struct segpanel_frame *frame);

#endif /* _SEGPANEL_LAYOUT_H */
