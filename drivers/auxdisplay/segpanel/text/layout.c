// SPDX-License-Identifier: GPL-2.0
/* Works out, once, what follows from a layout's pairs. */

#include <kunit/visibility.h>

#include "text/layout.h"

static void segpanel_survey_digit(struct segpanel_digit *digit)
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
void segpanel_survey(struct segpanel_layout *layout, struct segpanel_pair colon_icon)
{
	bool has_colon = false;
	unsigned int i;

	for (i = 0; i < layout->num_digits; i++) {
		segpanel_survey_digit(&layout->digits[i]);
		has_colon |= segpanel_pair_exists(layout->digits[i].colon[0]);
	}

	if (!has_colon && layout->num_digits > 2)
		layout->digits[layout->num_digits - 3].colon[0] = colon_icon;
}
EXPORT_SYMBOL_IF_KUNIT(segpanel_survey);
