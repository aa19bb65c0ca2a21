// SPDX-License-Identifier: GPL-2.0
/* Guesses a digit as another's pairs, moved by some grids or segment pins. */

#include "commands/map/map.h"

void set_digit(struct frame *frame, const struct digit *digit, bool lit)
{
	int i;

	for (i = 0; i < digit->num_segments; i++)
		set_pair(frame, digit->segments[i], lit);
}

/* Moves @model so that its anchor is @anchor. Fails if that leaves the pairs in @room. */
bool move_digit(const struct digit *model, int anchor, const struct frame *room,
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
int list_anchors(const struct digit *model, const struct frame *room, int *anchors)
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
