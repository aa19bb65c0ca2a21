// SPDX-License-Identifier: GPL-2.0
/* What the person sees with everything lit, which the result is then held against. */

#include <ctype.h>
#include <string.h>

#include "commands/map/map.h"

static const char *parse_overview(const char *answer, void *result)
{
	struct mapping *mapping = result;
	struct layout *layout = &mapping->found.layout;
	int count = 0;

	memset(mapping->seen, 0, sizeof(mapping->seen));
	for (; *answer; answer++) {
		char kind = toupper((unsigned char)*answer);

		if (strchr(".:*", kind) && count) {
			mapping->seen[count - 1].marks[kind == '.' ? DOT :
						      kind == ':' ? UPPER : HUB] = true;
		} else if (strchr("81XM", kind) && count < MAX_DIGITS) {
			blank_digit(&layout->digits[count],
				    kind == 'M' ? 16 : kind == 'X' ? 14 : 7);
			mapping->seen[count++].kind = kind;
		} else if (!isspace((unsigned char)kind)) {
			return "Use only 8, 1, X and M, each perhaps followed by . or : or *";
		}
	}
	layout->num_digits = count;

	return NULL;
}

void ask_overview(struct mapping *mapping)
{
	fputs("Everything is lit. Type the digits as you see them, with their dots and colons:\n"
	      "8 for seven segments, X for 14, M for 16, 1 for a half digit. Example: 88:88\n"
	      "X is also for 13, where the two centre uprights light together. Add * to a digit\n"
	      "that has a separate dot at its centre.\n"
	      "Icons come later. At any question you can type undo, or quit.", prompt());
	ask(&(struct question){ mapping->unknown, parse_overview, mapping });
}

bool lacks_segment(const struct mapping *mapping, int position, int segment)
{
	if (mapping->seen[position].kind == '1' && segment != 1 && segment != 2)
		return false;

	return mapping->found.layout.digits[position].segments[segment] == NO_PAIR;
}

bool lacks_mark(const struct mapping *mapping, int position, int mark)
{
	const struct digit *digit = &mapping->found.layout.digits[position];
	int pair = mark == DOT ? digit->dot : mark == HUB ? digit->hub : digit->colon[0];

	return mapping->seen[position].marks[mark] && pair == NO_PAIR;
}

/* Returns how many there are. */
int report_lacks(const struct mapping *mapping)
{
	static const char *const marks[] = { [DOT] = "dot", [UPPER] = "colon", [HUB] = "hub" };
	const struct layout *layout = &mapping->found.layout;
	int i, j, count = 0;

	for (i = 0; i < layout->num_digits; i++) {
		int num_segments = layout->digits[i].num_segments;

		for (j = 0; j < num_segments; j++)
			if (lacks_segment(mapping, i, j) && ++count)
				fprintf(stderr, "Not found: segment %s of digit %d.\n",
					segment_name(num_segments, j), i + 1);
		for (j = 0; j < MARKS; j++)
			if (lacks_mark(mapping, i, j) && ++count)
				fprintf(stderr, "Not found: the %s of digit %d.\n", marks[j],
					i + 1);
	}

	return count;
}
