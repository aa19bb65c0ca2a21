// SPDX-License-Identifier: GPL-2.0
/* Maps the dots and colons of all digits in one search. */

#include "commands/map/map.h"

static bool has_hubs;

static void prompt_marks(FILE *out, const struct search *search)
{
	fputs("Which dots and colons are lit? 2. is the dot right of digit 2, and 2: its colon;\n"
	      "2^ and 2_ are that colon's upper and lower half alone. (Enter for none)", out);
	if (has_hubs)
		fputs("\n2* is the dot at the centre of digit 2.", out);
}

static void search_marks(struct mapping *mapping, struct frame *unknown)
{
	struct layout *layout = &mapping->found.layout;
	int i, candidates[MAX_PAIRS];
	struct search search = {
		candidates, list_pairs(unknown, candidates), MARKS * layout->num_digits,
		prompt_marks, parse_marks, layout,
	};

	find_pairs(&search);

	for (i = 0; i < layout->num_digits; i++) {
		struct digit *digit = &layout->digits[i];
		const int *found = &search.found[MARKS * i];

		digit->dot = found[DOT];
		digit->hub = found[HUB];
		digit->colon[0] = found[UPPER] == NO_PAIR ? found[LOWER] : found[UPPER];
		digit->colon[1] = found[LOWER] == digit->colon[0] ? NO_PAIR : found[LOWER];
	}
	for (i = 0; i < search.num_targets; i++)
		set_pair(unknown, search.found[i], false);
}

static bool lacks_any(const struct mapping *mapping, int first_mark, int last_mark)
{
	int i, mark;

	for (i = 0; i < mapping->found.layout.num_digits; i++)
		for (mark = first_mark; mark <= last_mark; mark++)
			if (lacks_mark(mapping, i, mark))
				return true;

	return false;
}

void map_marks(struct mapping *mapping)
{
	struct frame before = mapping->unknown;
	int tries;

	has_hubs = lacks_any(mapping, HUB, HUB);
	for (tries = 0; tries < (mapping->format == 1 ? 1 : 2) &&
	     lacks_any(mapping, DOT, HUB); tries++) {
		if (tries)
			fputs("A mark was not found, so here they are again.\n", prompt());
		mapping->unknown = before;
		search_marks(mapping, &mapping->unknown);
	}
}
