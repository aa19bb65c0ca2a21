// SPDX-License-Identifier: GPL-2.0
/*
 * Maps the digits. One is searched segment by segment. Others of its kind are
 * then proposed as the same pairs moved by some grids or segment pins, which
 * covers straight and transposed wiring alike, and the person checks them.
 */

#include <ctype.h>
#include <string.h>

#include "map.h"

/* The upper right segment, which even a half digit has. */
#define ANCHOR	1

/* What the person said of a digit at the start, and how far it is. */
static struct {
	char kind;
	bool mapped;
	bool checking;
} digits[MAX_DIGITS];

static struct overview seen;

static const char *parse_overview(const char *answer, void *result)
{
	struct layout *layout = result;
	int count = 0;

	memset(digits, 0, sizeof(digits));
	seen = (struct overview){};
	for (; *answer; answer++) {
		char kind = toupper((unsigned char)*answer);

		if (strchr(".:*", kind) && count) {
			seen.has_marks = true;
			seen.has_hubs |= kind == '*';
		} else if (strchr("81XM", kind) && count < MAX_DIGITS) {
			blank_digit(&layout->digits[count],
				    kind == 'M' ? 16 : kind == 'X' ? 14 : 7);
			digits[count++].kind = kind;
		} else if (!isspace((unsigned char)kind)) {
			return "Use only 8, 1, X and M, each perhaps followed by . or : or *";
		}
	}
	layout->num_digits = count;

	return NULL;
}

static void ask_overview(struct layout *layout, const struct frame *all)
{
	fputs("Everything is lit. Type the digits as you see them, with their dots and colons:\n"
	      "8 for seven segments, X for 14, M for 16, 1 for a half digit. Example: 88:88\n"
	      "X is also for 13, where the two centre uprights light together. Add * to a digit\n"
	      "that has a separate dot at its centre.\n"
	      "Icons come later. At any question you can type undo, or quit.", prompt());
	ask(&(struct question){ *all, parse_overview, layout });
}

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

static void search_digit(struct layout *layout, int position, const struct frame *unknown)
{
	struct digit *digit = &layout->digits[position];
	int candidates[MAX_PAIRS];
	struct search search = {
		candidates, list_pairs(unknown, candidates), digit->num_segments,
		prompt_segments, parse_segments, layout, position,
	};

	find_pairs(&search);
	memcpy(digit->segments, search.found, digit->num_segments * sizeof(search.found[0]));
	digits[position].checking = true;
}

static void set_digit(struct frame *frame, const struct digit *digit, bool lit)
{
	int i;

	for (i = 0; i < digit->num_segments; i++)
		set_pair(frame, digit->segments[i], lit);
}

/* Moves @model so that its anchor is @anchor. Fails if that leaves the pairs in @room. */
static bool move_digit(const struct digit *model, int anchor, const struct frame *room,
		       struct digit *moved)
{
	int by_grids = GRID_OF(anchor) - GRID_OF(model->segments[ANCHOR]);
	int by_segments = SEGMENT_OF(anchor) - SEGMENT_OF(model->segments[ANCHOR]);
	int i;

	blank_digit(moved, model->num_segments);
	for (i = 0; i < model->num_segments; i++) {
		int grid = GRID_OF(model->segments[i]) + by_grids;
		int segment = SEGMENT_OF(model->segments[i]) + by_segments;

		if (model->segments[i] == NO_PAIR)
			continue;
		if (grid < 0 || grid >= MAX_GRIDS || segment < 0 || segment >= 64 ||
		    !is_lit(room, PAIR(grid, segment)))
			return false;
		moved->segments[i] = PAIR(grid, segment);
	}

	return true;
}

/* On a matrix, only along a grid or a segment pin: that is where the usual wirings put them. */
static int list_anchors(const struct digit *model, const struct frame *room, int *anchors)
{
	int i, count = 0, all = list_pairs(room, anchors), from = model->segments[ANCHOR];
	struct digit moved;

	for (i = 0; i < all && from != NO_PAIR; i++) {
		bool in_line = GRID_OF(anchors[i]) == GRID_OF(from) ||
			       SEGMENT_OF(anchors[i]) == SEGMENT_OF(from);

		if ((in_line || room->num_grids <= 2) &&
		    move_digit(model, anchors[i], room, &moved))
			anchors[count++] = anchors[i];
	}

	return count;
}

static bool is_like(int position, int model)
{
	return position != model && !digits[position].mapped &&
	       digits[position].kind == digits[model].kind;
}

static void propose_digits(struct layout *layout, int model, const struct frame *unknown)
{
	struct frame room = *unknown;
	int i, anchors[MAX_PAIRS];
	struct search search = {
		anchors, 0, layout->num_digits, prompt_anchors, parse_numbers, layout,
	};

	set_digit(&room, &layout->digits[model], false);
	for (i = 0; i < layout->num_digits && !is_like(i, model); i++)
		;
	if (i == layout->num_digits)
		return;

	search.num_candidates = list_anchors(&layout->digits[model], &room, anchors);
	find_pairs(&search);
	for (i = 0; i < layout->num_digits; i++)
		if (is_like(i, model) && search.found[i] != NO_PAIR)
			digits[i].checking = move_digit(&layout->digits[model], search.found[i],
							&room, &layout->digits[i]);
}

static void prompt_check(FILE *out, const struct layout *layout, const struct frame *lit)
{
	int i, j;

	for (i = 0; i < DIGIT_ROWS; i++) {
		draw_digit_row(out, layout, lit, i);
		fputc('\n', out);
	}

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
static void check_digits(struct layout *layout, int num_segments, struct frame *unknown)
{
	struct search search = { .layout = layout };
	bool differs[MAX_DIGITS] = {};
	int i, j, bit;

	for (bit = 1; bit <= num_segments; bit *= 2) {
		struct question question = { .parse = parse_numbers, .result = &search };
		struct frame *lit = &question.lit;

		for (i = 0; i < layout->num_digits; i++)
			for (j = 0; j < num_segments && digits[i].checking; j++)
				if (((i + j) % num_segments + 1) & bit)
					set_pair(lit, layout->digits[i].segments[j], true);

		prompt_check(prompt(), layout, lit);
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

void map_digits(struct layout *layout, struct frame *unknown, struct overview *overview)
{
	int i;

	ask_overview(layout, unknown);

	for (i = 0; i < layout->num_digits; i++) {
		while (!digits[i].mapped) {
			search_digit(layout, i, unknown);
			propose_digits(layout, i, unknown);
			check_digits(layout, layout->digits[i].num_segments, unknown);
		}
	}

	*overview = seen;
}
