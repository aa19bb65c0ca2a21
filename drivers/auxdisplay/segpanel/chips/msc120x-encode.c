// SPDX-License-Identifier: GPL-2.0
/* Builds MSC1200 and MSC1201 frames. */

#include <kunit/visibility.h>

#include "chips/msc120x.h"

#define MSC120X_LONG_BITS	64
#define MSC120X_SHORT_BITS	16
#define MSC120X_CODE_BITS	4

/*
 * Where the mode code sits in a long frame. This is inferred: the datasheets'
 * figure is lost, and they number the short frame's bits from here.
 */
#define MSC120X_CODE_POSITION	48

static unsigned int msc120x_append(u8 *bits, unsigned int len, u64 word, unsigned int count)
{
	for (; count; count--, word >>= 1)
		segpanel_or_bit(bits, len++, word & 1);

	return len;
}

static u64 msc120x_long_frame(const u8 *pla, const u64 *grids, enum msc120x_code code)
{
	u64 before, display = 0;
	unsigned int grid, pin;

	for (grid = 0; grid < MSC120X_GRIDS; grid++)
		for (pin = 0; pin < MSC120X_SEGMENTS; pin++)
			if (grids[grid] & BIT_ULL(pin))
				display |= BIT_ULL(grid * MSC120X_SEGMENTS + pla[pin] - 1);

	before = display & (BIT_ULL(MSC120X_CODE_POSITION) - 1);

	return before | (u64)code << MSC120X_CODE_POSITION |
	       (display - before) << MSC120X_CODE_BITS;
}

/**
 * msc120x_encode() - build one select period for a whole chain
 * @chain: the chain
 * @code: what every chip is told
 * @frame: what is lit; a trailing register latches every period, so it is always sent
 * @duty: the value in a short frame
 * @bits: room for %SEGPANEL_MAX_TX_BYTES
 *
 * Return: the number of bits.
 */
unsigned int msc120x_encode(const struct msc120x_chain *chain, enum msc120x_code code,
			    const struct segpanel_frame *frame, unsigned int duty, u8 *bits)
{
	u64 short_frame = code | duty << MSC120X_CODE_BITS;
	bool is_short = code & 1;
	unsigned int i, len = 0;

	memset(bits, 0, SEGPANEL_MAX_TX_BYTES);

	if (is_short && chain->chips == 1 && !chain->trailing)
		return msc120x_append(bits, 0, short_frame, MSC120X_SHORT_BITS);

	/* What travels farthest goes first. */
	for (i = chain->trailing; i--;)
		len = msc120x_append(bits, len, frame->grid[MSC120X_GRIDS * chain->chips] >> i, 1);

	for (i = chain->chips; i--;) {
		const u64 *grids = &frame->grid[MSC120X_GRIDS * i];
		u64 word = is_short ? short_frame << (MSC120X_LONG_BITS - MSC120X_SHORT_BITS) :
				      msc120x_long_frame(chain->pla, grids, code);

		len = msc120x_append(bits, len, word, MSC120X_LONG_BITS);
	}

	return len;
}
EXPORT_SYMBOL_IF_KUNIT(msc120x_encode);
