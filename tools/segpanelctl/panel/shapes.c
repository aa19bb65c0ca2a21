// SPDX-License-Identifier: GPL-2.0
/* Shapes from the names of their segments, and a bar from a percentage. */

#include <stdlib.h>
#include <string.h>

#include "panel/line.h"

enum { A = 1, B = 2, C = 4, D = 8, E = 0x10, F = 0x20, G = 0x40, G2 = 0x80 };
enum { A2 = 0x4000, D2 = 0x8000 };

/* Takes one name off @names. Returns its segments on a digit of 16, or 0. */
static u32 take_name(const char **names)
{
	const char *letter;
	int i;

	for (i = 0; i < MAX_SEGMENTS; i++) {
		if (starts_with(*names, segment_name(MAX_SEGMENTS, i))) {
			*names += strlen(segment_name(MAX_SEGMENTS, i));
			return BIT(i);
		}
	}

	letter = (*names)++;

	return *letter == 'a' ? A | A2 : *letter == 'd' ? D | D2 : *letter == 'g' ? G | G2 : 0;
}

static u32 glyph_for(u32 segments)
{
	u32 differ = segments ^ (segments & A ? A2 : 0) ^ (segments & D ? D2 : 0);

	if (differ < 2 * G2 && !(differ & G) == !(differ & G2))
		return SEGPANEL_SMALL_SHAPES + (differ & ~G2);

	return SEGPANEL_LARGE_SHAPES + differ;
}

/* These three return what is wrong, or NULL. */
static const char *add_shape(struct line *line, const char **names)
{
	struct line alone = {};
	u32 segments = 0, named;

	while (**names != '}') {
		if (!**names)
			return "a shape lacks its }";
		named = take_name(names);
		if (!named)
			return "a shape takes the segments a to m, g1, g2, a1, a2, d1 and d2";
		segments |= named;
	}

	add_glyph(&alone, glyph_for(segments));
	add_glyph(line, glyph_for(segments));

	return fit_line(&alone, 0).scrolls ? "no digit has all the segments of a shape" : NULL;
}

const char *spell_shapes(struct line *line)
{
	char *text __free(string) = format("%.*s", (int)line->len, line->bytes);
	const char *next, *fault = NULL;

	for (line->len = 0, next = text; *next; next++) {
		if (*next == '{' && *++next != '{')
			fault = add_shape(line, &next);
		else
			add_to_line(line, next, 1);
		if (fault)
			break;
	}

	return fault;
}

const char *draw_bar(struct line *line)
{
	char *text __free(string) = format("%.*s", (int)line->len, line->bytes);
	const char *number = trim(text);
	struct segpanel_fit window;
	double percent;
	int uprights;

	if (!matches("[0-9]+([.][0-9]+)? *%?", number))
		return "a bar takes a percentage, from 0 to 100";
	percent = strtod(number, NULL);

	/* What scrolls does so over the whole digits. */
	memset(line->bytes, '8', MAX_DIGITS + 1);
	line->len = MAX_DIGITS + 1;
	window = fit_line(line, 0);

	memset(line->bytes, ' ', window.first);
	line->len = window.first;
	uprights = (percent < 100 ? percent : 100) * 2 * (window.end - window.first) / 100 + 0.5;
	for (; uprights > 0; uprights -= 2)
		add_glyph(line, SEGPANEL_SMALL_SHAPES + (uprights > 1 ? B | C | E | F : E | F));

	return NULL;
}
