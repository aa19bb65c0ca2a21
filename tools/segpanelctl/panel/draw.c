// SPDX-License-Identifier: GPL-2.0
/* Draws lit segments with characters. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "panel/glass.h"

/* Segments are numbered as in the device tree, so that of 16 the last two are a2 and d2. */
enum { A, B, C, D, E, F, G1, G2, H, I, J, K, L, M, A2, D2, DOT, UPPER, LOWER };

/* A cell is drawn with its stroke while both its parts are lit. */
static const struct {
	char stroke;
	unsigned char parts[2];
} cells[DIGIT_ROWS][DIGIT_COLUMNS] = {
	{ {}, { '-', { A, A } }, { '-', { A, A2 } }, { '-', { A2, A2 } } },
	{ { '|', { F, F } }, { '\\', { H, H } }, { '|', { I, I } }, { '/', { J, J } },
	  { '|', { B, B } }, { 'o', { UPPER, UPPER } } },
	{ {}, { '-', { G1, G1 } }, { '-', { G1, G2 } }, { '-', { G2, G2 } } },
	{ { '|', { E, E } }, { '/', { K, K } }, { '|', { L, L } }, { '\\', { M, M } },
	  { '|', { C, C } }, { 'o', { LOWER, LOWER } } },
	{ {}, { '-', { D, D } }, { '-', { D, D2 } }, { '-', { D2, D2 } }, {},
	  { 'o', { DOT, DOT } } },
};

static int pair_of_part(const struct digit *digit, int part)
{
	if (part == DOT)
		return digit->dot;
	if (part == UPPER || part == LOWER)
		return digit->colon[part == LOWER && digit->colon[1] != NO_PAIR];
	if (part < digit->num_segments)
		return digit->segments[part];

	/* On simpler digits, one segment stands for both halves. */
	if (part == G2 || part == A2 || part == D2)
		return digit->segments[part == G2 ? G1 : part == A2 ? A : D];

	return NO_PAIR;
}

static void draw_stroke(FILE *out, char stroke)
{
	static const char *const heavy[] = { "━", "┃", "╱", "╲", "•", " " };
	static const char strokes[] = "-|/\\o ";
	const char *locale = getenv("LC_ALL") ?: getenv("LC_CTYPE") ?: getenv("LANG") ?: "";

	if (strcasestr(locale, "utf-8") || strcasestr(locale, "utf8"))
		fputs(heavy[strchr(strokes, stroke) - strokes], out);
	else
		fputc(stroke, out);
}

/* Takes DIGIT_COLUMNS a digit, and ends no line. */
void draw_digit_row(FILE *out, const struct layout *layout, const struct frame *frame, int row)
{
	int i, column;

	for (i = 0; i < layout->num_digits; i++) {
		for (column = 0; column < DIGIT_COLUMNS; column++) {
			const unsigned char *parts = cells[row][column].parts;
			char stroke = cells[row][column].stroke;
			bool lit = is_lit(frame, pair_of_part(&layout->digits[i], parts[0])) &&
				   is_lit(frame, pair_of_part(&layout->digits[i], parts[1]));

			draw_stroke(out, stroke && lit ? stroke : ' ');
		}
	}
}

/* Names the lit ones, and returns the columns taken. */
int draw_icons(FILE *out, const struct layout *layout, const struct frame *frame)
{
	int i, width = 0;
	const char *c;

	for (i = 0; i < layout->num_icons; i++) {
		if (!is_lit(frame, layout->icons[i].pair))
			continue;
		fputc('[', out);
		for (c = layout->icons[i].name; *c; c++)
			fputc(iscntrl((unsigned char)*c) ? '?' : *c, out);
		fputs("] ", out);
		width += strlen(layout->icons[i].name) + 3;
	}

	return width;
}

/* With no layout, a row of pins for each grid. */
static void draw_pins(FILE *out, const struct frame *frame)
{
	int grid, segment;

	for (grid = 0; grid < frame->num_grids; grid++) {
		fprintf(out, "grid %2d:", grid);
		for (segment = 0; segment < 64; segment++)
			if (is_lit(frame, PAIR(grid, segment)))
				fprintf(out, " %d", segment);
		fputc('\n', out);
	}
}

void draw_digits(FILE *out, const struct layout *layout, const struct frame *frame)
{
	int row;

	for (row = 0; row < DIGIT_ROWS; row++) {
		draw_digit_row(out, layout, frame, row);
		fputc('\n', out);
	}
}

void draw_glass(FILE *out, const struct layout *layout, const struct frame *frame)
{
	if (!layout->num_digits && !layout->num_icons)
		return draw_pins(out, frame);

	draw_digits(out, layout, frame);
	draw_icons(out, layout, frame);
	fputc('\n', out);
}

/* Its numbers, and what it lights. */
void describe_pair(FILE *out, const struct layout *layout, int pair)
{
	int i, j;

	fprintf(out, "  <%d %d>", GRID_OF(pair), SEGMENT_OF(pair));
	for (i = 0; i < layout->num_digits; i++) {
		const struct digit *digit = &layout->digits[i];

		for (j = 0; j < digit->num_segments; j++)
			if (digit->segments[j] == pair)
				fprintf(out, " digit %d segment %s", i + 1,
					segment_name(digit->num_segments, j));
		if (digit->dot == pair)
			fprintf(out, " digit %d dot", i + 1);
		if (digit->hub == pair)
			fprintf(out, " digit %d hub", i + 1);
		if (digit->colon[0] == pair || digit->colon[1] == pair)
			fprintf(out, " digit %d colon", i + 1);
	}
	for (i = 0; i < layout->num_icons; i++)
		if (layout->icons[i].pair == pair)
			fprintf(out, " icon %s", layout->icons[i].name);
	fputc('\n', out);
}

const char *named_segments(int num_segments)
{
	if (num_segments == 7)
		return "   --a--\n  f     b\n   --g--\n  e     c\n   --d--\n";
	if (num_segments == 14)
		return "   ---a---\n  f h i j b\n   g1- -g2\n  e k l m c\n   ---d---\n";

	return "   a1- -a2\n  f h i j b\n   g1- -g2\n  e k l m c\n   d1- -d2\n";
}
