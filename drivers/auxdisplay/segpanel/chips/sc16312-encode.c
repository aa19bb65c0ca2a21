// SPDX-License-Identifier: GPL-2.0
/* The SC16312 family's display RAM and key data. */

#include <kunit/visibility.h>
#include <linux/bitops.h>

#include "chips/sc16312.h"

#define SC16312_HIGH_SEGMENT_SHIFT	6

void sc16312_encode_ram(const struct sc16312_variant *variant, const struct segpanel_frame *frame,
			u8 *ram)
{
	unsigned int i;

	for (i = 0; i < variant->ram_bytes; i++) {
		u32 word = frame->grid[i / variant->grid_bytes];

		if (variant->high_segments) {
			u32 low = word & (BIT(variant->high_segments) - 1);

			word = low | (word - low) << SC16312_HIGH_SEGMENT_SHIFT;
		}
		ram[i] = word >> (8 * (i % variant->grid_bytes)) & 0xff;
	}
}
EXPORT_SYMBOL_IF_KUNIT(sc16312_encode_ram);

u64 sc16312_decode_keys(const struct sc16312_keys *keys, const u8 *reply)
{
	unsigned int i, set_bits = 0;
	u64 down = 0;

	for (i = 0; i < keys->rows * keys->columns; i++) {
		unsigned int row = i / keys->columns, column = i % keys->columns;
		unsigned int bit = column / 2 * keys->pair_bits + column % 2 * keys->odd_bit +
				   keys->first_bit;

		if (segpanel_get_bit(reply, keys->reversed ? bit - row : bit + row))
			down |= BIT_ULL(i);
	}

	for (i = 0; i < keys->bytes; i++)
		set_bits += hweight8(reply[i] & ~keys->dont_care);

	return set_bits == hweight64(down) ? down : SEGPANEL_KEYS_IMPOSSIBLE;
}
EXPORT_SYMBOL_IF_KUNIT(sc16312_decode_keys);
