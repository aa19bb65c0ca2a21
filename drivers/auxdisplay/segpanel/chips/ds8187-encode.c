// SPDX-License-Identifier: GPL-2.0
/* Builds DS8187 frames. */

#include <kunit/visibility.h>

#include "chips/ds8187.h"

/* The shift register bit behind each output, in the standard part. */
const u8 ds8187_default_pla[DS8187_OUTPUTS] = {
	14, 15,  1, 33,  5,  6,  7, 28, 27, 31, 18,
	 2, 10, 26, 29,  8,  3,  9,  4, 11, 16, 17,
	12, 19, 24, 25, 20, 32, 21, 22, 23, 30, 13,
};
EXPORT_SYMBOL_IF_KUNIT(ds8187_default_pla);

/* Fills %SEGPANEL_MAX_TX_BYTES of @bits, farthest chip first, and returns the bit count. */
unsigned int ds8187_encode(const u8 *pla, unsigned int chips, const struct segpanel_frame *frame,
			   u8 *bits)
{
	unsigned int output, start = 0;

	memset(bits, 0, SEGPANEL_MAX_TX_BYTES);

	for (; chips--; start += DS8187_FRAME_BITS) {
		segpanel_or_bit(bits, start, true);
		for (output = 0; output < DS8187_OUTPUTS; output++)
			segpanel_or_bit(bits, start + pla[output],
					frame->grid[chips] & BIT_ULL(output));
	}

	return start;
}
EXPORT_SYMBOL_IF_KUNIT(ds8187_encode);
