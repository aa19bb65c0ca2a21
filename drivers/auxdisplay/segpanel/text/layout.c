// SPDX-License-Identifier: GPL-2.0
/* Works out, once, what follows from a layout's pairs. */

#include <kunit/visibility.h>

#include "text/layout.h"

static void segpanel_finalize_digit(struct segpanel_digit *digit)
{
	const struct segpanel_pair *pairs = digit->segments;
	unsigned int i, j;

	if (!segpanel_pair_exists(digit->colon[0])) {
		digit->colon[0] = digit->colon[1];
		digit->colon[1] = SEGPANEL_NO_PAIR;
	}

	memset(digit->lights, 0, sizeof(digit->lights));
	for (i = 0; i < digit->num_segments; i++)
		for (j = 0; j < digit->num_segments && segpanel_pair_exists(pairs[i]); j++)
			if (pairs[i].grid == pairs[j].grid && pairs[i].segment == pairs[j].segment)
				digit->lights[i] |= BIT(j);
}

/* If no digit has a colon, @colon_icon becomes the one left of the last two digits. */
void segpanel_layout_finalize(struct segpanel_layout *layout, struct segpanel_pair colon_icon)
{
	bool has_colon = false;
	unsigned int i;

	for (i = 0; i < layout->num_digits; i++) {
		segpanel_finalize_digit(&layout->digits[i]);
		has_colon |= segpanel_pair_exists(layout->digits[i].colon[0]);
	}

	if (!has_colon && layout->num_digits > 2)
		layout->digits[layout->num_digits - 3].colon[0] = colon_icon;
}
EXPORT_SYMBOL_IF_KUNIT(segpanel_layout_finalize);

static void segpanel_rotate_digit(struct segpanel_digit *digit)
{
	/* The segment opposite each, for 7, 14 and 16 of them. */
	static const u8 opposite[][SEGPANEL_MAX_SEGMENTS] = {
		{ 3, 4, 5, 0, 1, 2, 6 },
		{ 3, 4, 5, 0, 1, 2, 7, 6, 13, 12, 11, 10, 9, 8 },
		{ 15, 4, 5, 14, 1, 2, 7, 6, 13, 12, 11, 10, 9, 8, 3, 0 },
	};
	unsigned int i, kind = (digit->num_segments > 7) + (digit->num_segments > 14);
	const struct segpanel_digit was = *digit;

	for (i = 0; i < digit->num_segments; i++)
		digit->segments[i] = was.segments[opposite[kind][i]];

	/* Upside down, the dot is at the top, and cannot serve as a decimal point. */
	digit->dot = SEGPANEL_NO_PAIR;
	segpanel_finalize_digit(digit);
}

/* For a finalized layout whose glass is mounted upside down. */
void segpanel_rotate_180(struct segpanel_layout *layout)
{
	struct segpanel_digit *digits = layout->digits;
	unsigned int i, count = layout->num_digits;

	for (i = 0; i < count / 2; i++) {
		struct segpanel_digit left = digits[i];

		digits[i] = digits[count - 1 - i];
		digits[count - 1 - i] = left;
	}

	/* Each colon is now left of its digit, and so belongs to the one before. */
	for (i = 0; i < count; i++) {
		digits[i].colon[0] = i + 1 < count ? digits[i + 1].colon[0] : SEGPANEL_NO_PAIR;
		digits[i].colon[1] = i + 1 < count ? digits[i + 1].colon[1] : SEGPANEL_NO_PAIR;
		segpanel_rotate_digit(&digits[i]);
	}
}
EXPORT_SYMBOL_IF_KUNIT(segpanel_rotate_180);
