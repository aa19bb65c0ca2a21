/* SPDX-License-Identifier: GPL-2.0 */
/* Frames and layouts, and drawings of them. */

#ifndef PANEL_GLASS_H
#define PANEL_GLASS_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#define MAX_GRIDS	33
#define MAX_SEGMENTS	16
#define MAX_DIGITS	160
#define MAX_ICONS	256
#define MAX_NAME	32

/* A pair of pins as one number. */
#define PAIR(grid, segment)	((grid) * 64 + (segment))
#define GRID_OF(pair)		((pair) / 64)
#define SEGMENT_OF(pair)	((pair) % 64)
#define MAX_PAIRS		PAIR(MAX_GRIDS, 0)
#define NO_PAIR			(-1)

struct frame {
	uint64_t grid[MAX_GRIDS];
	int num_grids;
};

struct digit {
	int num_segments;
	int segments[MAX_SEGMENTS];
	int dot;
	int colon[2];
	int hub;
};

struct icon {
	int pair;
	char name[MAX_NAME];
	bool is_colon;
};

struct layout {
	struct digit digits[MAX_DIGITS];
	struct icon icons[MAX_ICONS];
	int num_digits;
	int num_icons;
};

static inline bool is_lit(const struct frame *frame, int pair)
{
	return pair != NO_PAIR && frame->grid[GRID_OF(pair)] >> SEGMENT_OF(pair) & 1;
}

static inline void set_pair(struct frame *frame, int pair, bool lit)
{
	uint64_t bit;

	if (pair == NO_PAIR)
		return;

	bit = UINT64_C(1) << SEGMENT_OF(pair);
	frame->grid[GRID_OF(pair)] = (frame->grid[GRID_OF(pair)] & ~bit) | (lit ? bit : 0);
}

bool read_frame(const char *folder, const char *name, struct frame *frame);
int list_pairs(const struct frame *frame, int *pairs);
void blank_digit(struct digit *digit, int num_segments);
const char *segment_name(int num_segments, int segment);
void read_layout(const char *node, struct layout *layout);

/* driver-layout.c */
struct segpanel_layout *to_driver_layout(const struct layout *glass);
void apply_driver_layout(struct layout *glass, bool flipped);

/* draw.c, which the demo uses too */
#define DIGIT_ROWS	5
#define DIGIT_COLUMNS	6

void draw_digit_row(FILE *out, const struct layout *layout, const struct frame *frame, int row);
int draw_icons(FILE *out, const struct layout *layout, const struct frame *frame);
void draw_digits(FILE *out, const struct layout *layout, const struct frame *frame);
void draw_glass(FILE *out, const struct layout *layout, const struct frame *frame);
void describe_pair(FILE *out, const struct layout *layout, int pair);
const char *named_segments(int num_segments);

#endif /* PANEL_GLASS_H */
