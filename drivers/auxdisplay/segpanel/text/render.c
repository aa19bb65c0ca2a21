// SPDX-License-Identifier: GPL-2.0
/* Lays a line of text over a layout's digits. */

#include <kunit/visibility.h>
#include <linux/bitops.h>

#include "text/text.h"

#define SEGPANEL_SEG7_DEGREE \
	(BIT(BIT_SEG7_A) | BIT(BIT_SEG7_B) | BIT(BIT_SEG7_F) | BIT(BIT_SEG7_G))
#define SEGPANEL_SEG14_DEGREE \
	(BIT(BIT_SEG14_A) | BIT(BIT_SEG14_B) | BIT(BIT_SEG14_F) | \
	 BIT(BIT_SEG14_G1) | BIT(BIT_SEG14_G2))

#define SEGPANEL_SEG16_A2	14
#define SEGPANEL_SEG16_D2	15

#define SEGPANEL_MARK_DOT	BIT(0)
#define SEGPANEL_MARK_COLON	BIT(1)

const SEG7_DEFAULT_MAP(segpanel_default_seg7);
const SEG14_DEFAULT_MAP(segpanel_default_seg14);

static unsigned long segpanel_shape(const struct segpanel_fonts *fonts,
				    unsigned int num_segments, u8 glyph)
{
	bool degree = glyph == SEGPANEL_GLYPH_DEGREE;
	unsigned long shape;

	if (num_segments == 7)
		return degree ? SEGPANEL_SEG7_DEGREE : map_to_seg7(fonts->seg7, glyph);

	shape = degree ? SEGPANEL_SEG14_DEGREE : map_to_seg14(fonts->seg14, glyph);
	__assign_bit(SEGPANEL_SEG16_A2, &shape, shape & BIT(BIT_SEG14_A));
	__assign_bit(SEGPANEL_SEG16_D2, &shape, shape & BIT(BIT_SEG14_D));

	return shape;
}

/* Lights @glyph as one of @digit's marks, if it has such a mark outside @taken. */
static bool segpanel_render_mark(const struct segpanel_digit *digit, u8 glyph,
				 unsigned int *taken, struct segpanel_frame *frame)
{
	if ((glyph == '.' || glyph == ',') && segpanel_pair_exists(digit->dot) &&
	    !(*taken & SEGPANEL_MARK_DOT)) {
		segpanel_light(frame, digit->dot);
		*taken |= SEGPANEL_MARK_DOT;
		return true;
	}

	if (glyph == ':' && segpanel_pair_exists(digit->colon[0]) &&
	    !(*taken & SEGPANEL_MARK_COLON)) {
		segpanel_light(frame, digit->colon[0]);
		segpanel_light(frame, digit->colon[1]);
		*taken |= SEGPANEL_MARK_COLON;
		return true;
	}

	return false;
}

/* Shows the character at @pos and the marks that ride on it. Returns where they end. */
static size_t segpanel_render_digit(const struct segpanel_digit *digit,
				    const struct segpanel_fonts *fonts, struct segpanel_text line,
				    size_t pos, struct segpanel_frame *frame)
{
	u8 glyph = segpanel_next_glyph(line, &pos);
	unsigned int i, marks = 0;

	if (!segpanel_render_mark(digit, glyph, &marks, frame)) {
		unsigned long shape = segpanel_shape(fonts, digit->num_segments, glyph);

		for_each_set_bit(i, &shape, digit->num_segments)
			segpanel_light(frame, digit->segments[i]);
	}

	while (pos < line.len && segpanel_render_mark(digit, line.bytes[pos], &marks, frame))
		pos++;

	return pos;
}

/**
 * segpanel_render() - show a line from some point on, at a cost set by the digits alone
 * @layout: the glass
 * @fonts: its fonts
 * @line: the text
 * @start: 0, or an earlier call's result; from there the line wraps round
 * @frame: the result
 *
 * Return: @start for the next scroll step, or %SEGPANEL_TEXT_FITS if there is none.
 */
int segpanel_render(const struct segpanel_layout *layout, const struct segpanel_fonts *fonts,
		    struct segpanel_text line, size_t start, struct segpanel_frame *frame)
{
	int next = SEGPANEL_TEXT_FITS;
	size_t pos = start;
	unsigned int i;

	memset(frame, 0, sizeof(*frame));

	for (i = 0; i < layout->num_digits && pos < line.len; i++) {
		pos = segpanel_render_digit(&layout->digits[i], fonts, line, pos, frame);
		if (start && pos == line.len)
			pos = 0;
		if (!i)
			next = pos;
	}

	return pos < line.len ? next : SEGPANEL_TEXT_FITS;
}
EXPORT_SYMBOL_IF_KUNIT(segpanel_render);
