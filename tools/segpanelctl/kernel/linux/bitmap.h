/* SPDX-License-Identifier: GPL-2.0 */
/* For bitmaps of one word. */

#include <linux/bits.h>

#define for_each_set_bit(bit, word, size) \
	for ((bit) = 0; (bit) < (size); (bit)++) \
		if (*(word) & BIT(bit))
