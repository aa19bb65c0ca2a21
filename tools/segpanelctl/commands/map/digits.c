// SPDX-License-Identifier: GPL-2.0
/*
 * Maps the digits. One segment of each is found first, all at once. A digit is
 * then searched near that, others are proposed from it, and the person checks them.
 */

#include <string.h>

#include "commands/map/map.h"

/* After so many checks, proposals have shown that they do not suit this glass. */
#define CHECKS_WITH_PROPOSALS	2

static struct {
	int anchor;
	bool searched;
	bool mapped;
	bool checking;
} digits[MAX_DIGITS];

/* Whether a digit's segments have always been near its anchor so far. */
static bool wired_in_lines;

static void prompt_segments(FILE *out, const struct search *search)
{
	fprintf(out, "%sWhich segments of digit %d from the left are lit? (Enter for none)",
		named_segments(search->num_targets), search->digit + 1);
}

static void prompt_anchors(FILE *out, const struct search *search)
{
	fprintf(out, "%sIn which digits is segment b lit? (numbers from 1, or Enter for none)",
		named_segments(7));
}

static void search_among(struct layout *layout, int position, const struct frame *pairs)
{
	struct digit *digit = &layout->digits[position];
	int candidates[MAX_PAIRS];
	struct search search = {
		candidates, list_pairs(pairs, candidates), digit->num_segments,
		prompt_segments, parse_segments, layout, position,
	};

	find_pairs(&search);
	memcpy(digit->segments, search.found, digit->num_segments * sizeof(search.found[0]));
	digits[position].checking = true;
}

static void search_anchors(struct layout *layout, const int *candidates, int count)
{
	struct search search = {
		candidates, count, layout->num_digits, prompt_anchors, parse_numbers, layout,
	};
	int i;

	find_pairs(&search);
	for (i = 0; i < layout->num_digits; i++)
		digits[i].anchor = search.found[i];
}

static bool is_like(const struct mapping *mapping, int position, int model)
{
	return position != model && !digits[position].mapped && !digits[position].checking &&
	       mapping->seen[position].kind == mapping->seen[model].kind;
}

static void prompt_check(FILE *out, const struct layout *layout, const struct frame *lit)
{
	int i, j;

	draw_digits(out, layout, lit);
	fputs("Expected:", out);
	for (i = 0; i < layout->num_digits; i++) {
		const struct digit *digit = &layout->digits[i];

		if (digits[i].checking)
			fprintf(out, " %d=", i + 1);
		for (j = 0; j < digit->num_segments && digits[i].checking; j++)
			if (is_lit(lit, digit->segments[j]))
				fputs(segment_name(digit->num_segments, j), out);
	}
	fputs("\nWhich of those digits look different? (numbers from 1, or Enter for none)", out);
}

/* Each segment of a digit is lit in a set of rounds of its own, so none can pass for another. */
static void check_digits(struct layout *layout, struct frame *unknown)
{
	struct search search = { .layout = layout };
	bool differs[MAX_DIGITS] = {};
	int i, j, bit, most = 0;

	for (i = 0; i < layout->num_digits; i++)
		if (digits[i].checking && layout->digits[i].num_segments > most)
			most = layout->digits[i].num_segments;

	for (bit = 1; bit <= most; bit *= 2) {
		struct question question = { .parse = parse_numbers, .result = &search };

		for (i = 0; i < layout->num_digits; i++) {
			const struct digit *digit = &layout->digits[i];

			for (j = 0; j < digit->num_segments && digits[i].checking; j++)
				if (((i + j) % digit->num_segments + 1) & bit)
					set_pair(&question.lit, digit->segments[j], true);
		}

		prompt_check(prompt(), layout, &question.lit);
		ask(&question);
		for (i = 0; i < layout->num_digits; i++)
			differs[i] |= search.lit[i];
	}

	for (i = 0; i < layout->num_digits; i++) {
		if (digits[i].checking && !differs[i]) {
			digits[i].mapped = true;
			set_digit(unknown, &layout->digits[i], false);
		} else if (!digits[i].mapped) {
			blank_digit(&layout->digits[i], layout->digits[i].num_segments);
		}
		digits[i].checking = false;
	}
}

/* As format 1 has it: a search of all pairs, and new anchors for each model. */
static void map_from_first(struct mapping *mapping, int model)
{
	struct layout *layout = &mapping->found.layout;
	struct frame room = mapping->unknown;
	int i, anchors[MAX_PAIRS], alike = 0;

	search_among(layout, model, &room);
	set_digit(&room, &layout->digits[model], false);

	for (i = 0; i < layout->num_digits; i++)
		alike += is_like(mapping, i, model);
	if (alike)
		search_anchors(layout, anchors,
			       list_anchors(&layout->digits[model], &room, anchors));

	for (i = 0; i < layout->num_digits; i++)
		if (is_like(mapping, i, model) && digits[i].anchor != NO_PAIR)
			digits[i].checking = move_digit(&layout->digits[model], digits[i].anchor,
							&room, &layout->digits[i]);

	check_digits(layout, &mapping->unknown);
}

/* Where three digits have their anchors on one grid, each is on a segment pin instead. */
static bool is_transposed(const struct mapping *mapping, int anchor)
{
	int i, count = 0;

	for (i = 0; i < mapping->found.layout.num_digits; i++)
		if (digits[i].anchor != NO_PAIR)
			count += GRID_OF(digits[i].anchor) == GRID_OF(anchor);

	return count > 2 && mapping->unknown.num_grids > 6;
}

/* The pairs of @room on the same pin as the digit's anchor, less the others' anchors. */
static struct frame neighbourhood(const struct mapping *mapping, int position,
				  const struct frame *room)
{
	int i, anchor = digits[position].anchor;
	bool transposed = is_transposed(mapping, anchor);
	struct frame near = *room;

	for (i = 0; i < MAX_GRIDS; i++) {
		if (transposed)
			near.grid[i] &= UINT64_C(1) << SEGMENT_OF(anchor);
		else if (i != GRID_OF(anchor))
			near.grid[i] = 0;
	}
	for (i = 0; i < mapping->found.layout.num_digits; i++)
		if (i != position)
			set_pair(&near, digits[i].anchor, false);

	return near;
}

static bool is_complete(const struct mapping *mapping, int position)
{
	int i;

	for (i = 0; i < mapping->found.layout.digits[position].num_segments; i++)
		if (lacks_segment(mapping, position, i))
			return false;

	return true;
}

/* Near its anchor, then everywhere, and once more before a segment is given up. */
static void search_digit(struct mapping *mapping, int position, const struct frame *room)
{
	struct layout *layout = &mapping->found.layout;
	int tries;

	if (wired_in_lines && !digits[position].searched && digits[position].anchor != NO_PAIR) {
		struct frame near = neighbourhood(mapping, position, room);

		search_among(layout, position, &near);
		wired_in_lines = is_complete(mapping, position);
	}
	digits[position].searched = true;

	for (tries = 0; tries < 2 && !is_complete(mapping, position); tries++) {
		if (tries)
			fputs("A segment was not found, so here is that digit again.\n", prompt());
		search_among(layout, position, tries ? &mapping->unknown : room);
	}
}

/* Two digits on one grid of a matrix are often wired differently, and those below them alike. */
static bool is_likely(const struct mapping *mapping, int position, int model)
{
	int anchor = digits[position].anchor;
	int from = mapping->found.layout.digits[model].segments[ANCHOR];

	if (!is_like(mapping, position, model) || anchor == NO_PAIR || digits[position].searched)
		return false;

	return mapping->unknown.num_grids <= 2 || SEGMENT_OF(anchor) == SEGMENT_OF(from) ||
	       is_transposed(mapping, from);
}

/* Gives every digit that is left a search or a proposal. Returns whether any was left. */
static bool guess_digits(struct mapping *mapping, bool proposes)
{
	struct layout *layout = &mapping->found.layout;
	struct frame room = mapping->unknown;
	bool any = false;
	int i, model;

	for (model = 0; model < layout->num_digits; model++) {
		if (digits[model].mapped || digits[model].checking)
			continue;

		any = true;
		search_digit(mapping, model, &room);
		set_digit(&room, &layout->digits[model], false);

		for (i = 0; i < layout->num_digits && proposes && is_complete(mapping, model);
		     i++) {
			if (!is_likely(mapping, i, model))
				continue;
			digits[i].checking = move_digit(&layout->digits[model], digits[i].anchor,
							&room, &layout->digits[i]);
			if (!digits[i].checking)
				blank_digit(&layout->digits[i], layout->digits[i].num_segments);
		}
	}

	return any;
}

void map_digits(struct mapping *mapping)
{
	struct layout *layout = &mapping->found.layout;
	int i, checks, pairs[MAX_PAIRS];

	memset(digits, 0, sizeof(digits));
	wired_in_lines = true;

	if (mapping->format == 1) {
		for (i = 0; i < layout->num_digits; i++)
			while (!digits[i].mapped)
				map_from_first(mapping, i);
		return;
	}

	if (layout->num_digits)
		search_anchors(layout, pairs, list_pairs(&mapping->unknown, pairs));
	for (checks = 0; guess_digits(mapping, checks < CHECKS_WITH_PROPOSALS); checks++)
		check_digits(layout, &mapping->unknown);
}
