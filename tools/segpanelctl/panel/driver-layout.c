// SPDX-License-Identifier: GPL-2.0
/* A glass as the driver's text layer sees it. */

#include "panel/glass.h"
#include "text/text.h"

static struct segpanel_pair driver_pair(int pair)
{
	return pair == NO_PAIR ? SEGPANEL_NO_PAIR :
				 (struct segpanel_pair){ GRID_OF(pair), SEGMENT_OF(pair) };
}

/* The result lasts until the next call. */
struct segpanel_layout *to_driver_layout(const struct layout *glass)
{
	static struct segpanel_digit digits[MAX_DIGITS];
	static struct segpanel_layout layout = { .digits = digits };
	int i, j, colon_icon = NO_PAIR;

	layout.num_digits = glass->num_digits;
	for (i = 0; i < glass->num_digits; i++) {
		const struct digit *digit = &glass->digits[i];

		digits[i].num_segments = digit->num_segments;
		for (j = 0; j < MAX_SEGMENTS; j++)
			digits[i].segments[j] = driver_pair(digit->segments[j]);
		digits[i].dot = driver_pair(digit->dot);
		digits[i].colon[0] = driver_pair(digit->colon[0]);
		digits[i].colon[1] = driver_pair(digit->colon[1]);
		digits[i].hub = driver_pair(digit->hub);
	}

	for (i = 0; i < glass->num_icons; i++)
		if (glass->icons[i].is_colon)
			colon_icon = glass->icons[i].pair;

	segpanel_layout_finalize(&layout, driver_pair(colon_icon));

	return &layout;
}

static int own_pair(struct segpanel_pair pair)
{
	return segpanel_pair_exists(pair) ? PAIR(pair.grid, pair.segment) : NO_PAIR;
}

/* The driver may make an icon the colon of a digit, and rotate the layout. */
void apply_driver_layout(struct layout *glass, bool flipped)
{
	struct segpanel_layout *layout = to_driver_layout(glass);
	int i, j;

	if (flipped)
		segpanel_rotate_180(layout);

	for (i = 0; i < glass->num_digits; i++) {
		const struct segpanel_digit *seen = &layout->digits[i];
		struct digit *digit = &glass->digits[i];

		digit->num_segments = seen->num_segments;
		for (j = 0; j < MAX_SEGMENTS; j++)
			digit->segments[j] = own_pair(seen->segments[j]);
		digit->dot = own_pair(seen->dot);
		digit->colon[0] = own_pair(seen->colon[0]);
		digit->colon[1] = own_pair(seen->colon[1]);
		digit->hub = own_pair(seen->hub);
	}
}
