// SPDX-License-Identifier: GPL-2.0
/*
 * Finds many pairs at once. The candidates are numbered from 1, and round n
 * lights those with bit n in their number. So the rounds in which something is
 * seen spell the number of its pair, or 0 if none of them lights it.
 */

#include <string.h>

#include "commands/map/map.h"

static bool try_search(struct search *search)
{
	struct question question = { .parse = search->parse, .result = search };
	int i, bit;

	memset(search->found, 0, sizeof(search->found));

	for (bit = 1; bit <= search->num_candidates; bit *= 2) {
		memset(&question.lit, 0, sizeof(question.lit));
		for (i = 0; i < search->num_candidates; i++)
			set_pair(&question.lit, search->candidates[i], (i + 1) & bit);

		search->write_prompt(prompt(), search);
		ask(&question);
		for (i = 0; i < search->num_targets; i++)
			search->found[i] |= search->lit[i] ? bit : 0;
	}

	for (i = 0; i < search->num_targets; i++) {
		int number = search->found[i];

		if (number > search->num_candidates)
			return false;
		search->found[i] = number ? search->candidates[number - 1] : NO_PAIR;
	}

	return true;
}

void find_pairs(struct search *search)
{
	while (!try_search(search))
		fputs("Those answers fit no pin, so here are the same patterns again.\n", prompt());
}
