// SPDX-License-Identifier: GPL-2.0
/* Reads frames from sysfs, and layouts from the device tree. */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/content.h"
#include "base/files.h"
#include "panel/glass.h"

bool read_frame(const char *folder, const char *name, struct frame *frame)
{
	char text[MAX_GRIDS * 17 + 1], *next = text, *end;
	int len = read_file(folder, name, text, sizeof(text) - 1);

	memset(frame, 0, sizeof(*frame));
	if (len < 0)
		return false;

	text[len] = '\0';
	for (; frame->num_grids < MAX_GRIDS; next = end) {
		uint64_t word = strtoull(next, &end, 16);

		if (end == next)
			break;
		frame->grid[frame->num_grids++] = word;
	}

	return true;
}

int list_pairs(const struct frame *frame, int *pairs)
{
	int pair, count = 0;

	for (pair = 0; pair < MAX_PAIRS; pair++)
		if (is_lit(frame, pair))
			pairs[count++] = pair;

	return count;
}

void blank_digit(struct digit *digit, int num_segments)
{
	memset(digit, NO_PAIR, sizeof(*digit));
	digit->num_segments = num_segments;
}

const char *segment_name(int num_segments, int segment)
{
	static const char *const names[][MAX_SEGMENTS] = {
		{ "a", "b", "c", "d", "e", "f", "g" },
		{ "a", "b", "c", "d", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m" },
		{ "a1", "b", "c", "d1", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m",
		  "a2", "d2" },
	};

	return names[(num_segments > 7) + (num_segments > 14)][segment];
}

static int read_pairs(const char *node, const char *name, int *pairs, int max)
{
	uint32_t cells[2 * MAX_SEGMENTS];
	int i, count = read_cells(node, name, cells, 2 * max) / 2;

	for (i = 0; i < count; i++) {
		uint32_t grid = cells[2 * i], segment = cells[2 * i + 1];

		pairs[i] = grid < MAX_GRIDS && segment < 64 ? (int)PAIR(grid, segment) : NO_PAIR;
	}

	return count;
}

static void read_digit(const char *node, struct layout *layout)
{
	struct digit *digit;
	uint32_t position;

	if (read_cells(node, "reg", &position, 1) != 1 || position >= MAX_DIGITS)
		return;

	while (layout->num_digits <= (int)position)
		blank_digit(&layout->digits[layout->num_digits++], 0);

	digit = &layout->digits[position];
	digit->num_segments = read_pairs(node, "segments", digit->segments, MAX_SEGMENTS);
	read_pairs(node, "dot", &digit->dot, 1);
	read_pairs(node, "colon", digit->colon, 2);
	read_pairs(node, "hub", &digit->hub, 1);
}

static void read_icon(const char *node, struct layout *layout)
{
	char *function __free(string) = read_text(node, "function");
	char *label __free(string) = read_text(node, "label");
	struct icon *icon = &layout->icons[layout->num_icons];

	if (layout->num_icons == MAX_ICONS || read_pairs(node, "reg", &icon->pair, 1) != 1)
		return;

	snprintf(icon->name, sizeof(icon->name), "%s", label ?: function ?: "icon");
	icon->is_colon = function && !strcmp(function, "colon");
	layout->num_icons++;
}

static void read_children(const char *node, const char *pattern, struct layout *layout,
			  void (*read)(const char *child, struct layout *layout))
{
	glob_t children __free(paths) = find(node, pattern);
	size_t i;

	for (i = 0; i < children.gl_pathc; i++)
		if (is_enabled(children.gl_pathv[i]))
			read(children.gl_pathv[i], layout);
}

/* The TM16xx schema lets the digits' numbers have gaps. */
static void close_gaps(struct layout *layout)
{
	int i, count = 0;

	for (i = 0; i < layout->num_digits; i++)
		if (layout->digits[i].num_segments)
			layout->digits[count++] = layout->digits[i];
	layout->num_digits = count;
}

void read_layout(const char *node, struct layout *layout)
{
	layout->num_digits = 0;
	layout->num_icons = 0;
	read_children(node, "digits/*/", layout, read_digit);
	read_children(node, "leds/*/", layout, read_icon);
	close_gaps(layout);
}
