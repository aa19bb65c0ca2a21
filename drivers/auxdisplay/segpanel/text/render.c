// SPDX-License-Identifier: GPL-2.0
/* Draws a fitted text on a layout's digits. */

#include <kunit/visibility.h>
#include <linux/bitmap.h>

#include "text/text.h"

static void segpanel_draw_cell(const struct segpanel_digit *digit,
			       const struct segpanel_fonts *fonts, struct segpanel_cell cell,
			       struct segpanel_frame *frame)
{
	int ret = segpanel_shape(digit, fonts, cell.glyph);
	/* Dark is better than wrong. */
	unsigned long shape = ret < 0 ? 0 : ret;
	unsigned int i;

	for_each_set_bit(i, &shape, digit->num_segments)
		segpanel_light(frame, digit->segments[i]);

	if (segpanel_pair_exists(digit->hub) && segpanel_crosses_hub(digit, shape))
		segpanel_light(frame, digit->hub);
	if (cell.marks & SEGPANEL_MARK_DOT)
		segpanel_light(frame, digit->dot);
	if (cell.marks & SEGPANEL_MARK_COLON) {
		segpanel_light(frame, digit->colon[0]);
		segpanel_light(frame, digit->colon[1]);
	}
}

/**
 * segpanel_render() - show a text from some point on, at a cost set by the digits alone
 * @layout: the glass
 * @fonts: its fonts
 * @fit: the text, fitted to those
 * @start: 0, or for a text that scrolls an earlier call's result
 * @frame: the result
 *
 * Return: @start for the next scroll step.
 */
size_t segpanel_render(const struct segpanel_layout *layout, const struct segpanel_fonts *fonts,
		       const struct segpanel_fit *fit, size_t start, struct segpanel_frame *frame)
{
	size_t pos = start, next = 0;
	unsigned int i;

	memset(frame, 0, sizeof(*frame));

	for (i = fit->first; i < fit->end; i++) {
		const struct segpanel_digit *digit = &layout->digits[i];
		struct segpanel_cell cell;

		if (pos < fit->glyphs.len) {
			cell = segpanel_take_cell(digit, fit->glyphs, &pos, fit->fallbacks);
			segpanel_draw_cell(digit, fonts, cell, frame);
		} else {
			pos++;
		}

		if (pos >= fit->glyphs.len + fit->gap)
			pos = 0;
		if (fit->scrolls && i == fit->first)
			next = pos;
	}

	return next;
}
EXPORT_SYMBOL_IF_KUNIT(segpanel_render);
