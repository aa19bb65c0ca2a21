/* SPDX-License-Identifier: GPL-2.0 */
/* The frames of the MSC1200 and MSC1201, as pure encoders. */

#ifndef _MSC120X_H
#define _MSC120X_H

#include "chips/chip.h"

#define MSC120X_GRIDS		2
#define MSC120X_SEGMENTS	30
#define MSC120X_MAX_TRAILING	32

/* Even codes come with display data, odd ones in a short frame. Others are test modes. */
enum msc120x_code {
	MSC120X_DISPLAY = 0,
	MSC120X_DUTY = 1,
	MSC120X_DISPLAY_EXTERNAL_DIMMING = 2,
	MSC120X_DISPLAY_DIGITAL_DIMMING = 4,
	MSC1200_READ_KEYS = 7,
	MSC1200_STOP_SCAN = 9,
};

/**
 * struct msc120x_chain - all that sits behind one select line
 * @chips: how many chips
 * @trailing: outputs of a shift register behind the last
 * @pla: the display bit, from 1, that each segment pin shows on the first grid
 */
struct msc120x_chain {
	u32 chips;
	u32 trailing;
	u8 pla[MSC120X_SEGMENTS];
};

unsigned int msc120x_encode(const struct msc120x_chain *chain, enum msc120x_code code,
			    const struct segpanel_frame *frame, unsigned int duty, u8 *bits);

#endif /* _MSC120X_H */
