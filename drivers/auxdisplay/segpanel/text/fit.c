// SPDX-License-Identifier: GPL-2.0
/* Chooses where a text goes, so that what is read off the glass is what was written. */

#include <kunit/visibility.h>

#include "text/text.h"

/* More blanks than this at either end ask for a marquee. */
#define SEGPANEL_SPARE_BLANKS	2

static bool segpanel_is_mark(u32 glyph)
{
	return glyph == '.' || glyph == ',' || glyph == ':';
}

/* The mark of @digit that shows @glyph, or 0. */
static u8 segpanel_mark_for(const struct segpanel_digit *digit, u32 glyph, unsigned int fallbacks)
{
	if (glyph == ':' && segpanel_pair_exists(digit->colon[0]))
		return SEGPANEL_MARK_COLON;
	if (glyph == ':' && !(fallbacks & SEGPANEL_DOT_FOR_COLON))
		return 0;

	return segpanel_is_mark(glyph) && segpanel_pair_exists(digit->dot) ? SEGPANEL_MARK_DOT : 0;
}

static u32 segpanel_glyph_at(struct segpanel_glyphs glyphs, size_t pos)
{
	return pos < glyphs.len ? glyphs.codes[pos] & ~SEGPANEL_BESIDE_NUMERAL : ' ';
}

static bool segpanel_is_one_of(u32 glyph, const char *set)
{
	return glyph && glyph < SEGPANEL_GLYPH_DEGREE && strchr(set, glyph);
}

/* Whether the blank at @pos may be a time's colon, in the dark half of its blink. */
static bool segpanel_blank_is_in_time(struct segpanel_glyphs glyphs, size_t pos)
{
	size_t start = pos;

	while (segpanel_is_numeral(segpanel_glyph_at(glyphs, start - 1)))
		start--;

	return start < pos && !segpanel_is_one_of(segpanel_glyph_at(glyphs, start - 1), "+-.,") &&
	       segpanel_is_numeral(segpanel_glyph_at(glyphs, pos + 2)) &&
	       segpanel_is_one_of(segpanel_glyph_at(glyphs, pos + 3), " :APap");
}

/* Without the blank at @pos, "30 SO" would read 3050, and "-5 80" would read -580. */
static bool segpanel_blank_ends_number(struct segpanel_glyphs glyphs, size_t pos)
{
	u32 left = segpanel_glyph_at(glyphs, pos - 1), right = segpanel_glyph_at(glyphs, pos + 1);

	if (segpanel_is_numeral(right) && segpanel_is_one_of(left, "0123456789-.,"))
		return !segpanel_blank_is_in_time(glyphs, pos);
	if (segpanel_is_numeral(left))
		return segpanel_looks_like_numeral(right) || segpanel_is_one_of(right, ".,");

	return segpanel_is_numeral(right) && segpanel_looks_like_numeral(left);
}

/* Takes the glyph at @pos, and the marks after it that @digit has. */
struct segpanel_cell segpanel_take_cell(const struct segpanel_digit *digit,
					struct segpanel_glyphs glyphs, size_t *pos,
					unsigned int fallbacks)
{
	struct segpanel_cell cell = { glyphs.codes[*pos] };

	cell.marks = segpanel_mark_for(digit, cell.glyph, fallbacks);
	if (cell.marks)
		cell.glyph = ' ';

	while (++*pos < glyphs.len) {
		u8 mark = segpanel_mark_for(digit, glyphs.codes[*pos], fallbacks);

		if (!mark || cell.marks & mark)
			break;
		cell.marks |= mark;
	}

	if (fallbacks & SEGPANEL_COLON_FOR_BLANK && !cell.marks && *pos < glyphs.len &&
	    glyphs.codes[*pos] == ' ' && segpanel_pair_exists(digit->colon[0]) &&
	    !segpanel_blank_ends_number(glyphs, *pos))
		++*pos;

	return cell;
}

/* A mark belongs to the character before it; with none, it may be a digit's mark by itself. */
static bool segpanel_is_loose(struct segpanel_glyphs glyphs, size_t pos, struct segpanel_cell cell)
{
	if (!segpanel_is_mark(glyphs.codes[pos]))
		return false;

	return segpanel_is_mark(cell.glyph) || (pos && !segpanel_is_mark(glyphs.codes[pos - 1]));
}

/* Such a zero can stay dark, and the number is the same. */
static bool segpanel_is_leading_zero(struct segpanel_glyphs glyphs, size_t pos)
{
	if (glyphs.codes[pos] != '0' || pos + 1 == glyphs.len ||
	    !segpanel_is_numeral(glyphs.codes[pos + 1]))
		return false;

	while (pos && glyphs.codes[pos - 1] == ' ')
		pos--;

	return !pos;
}

/* Whether the text stands still from @fit->first with @fit->fallbacks. Sets @fit->end. */
static bool segpanel_try_fit(const struct segpanel_layout *layout,
			     const struct segpanel_fonts *fonts, struct segpanel_fit *fit)
{
	size_t pos = 0;

	for (fit->end = fit->first; pos < fit->glyphs.len; fit->end++) {
		const struct segpanel_digit *digit;
		struct segpanel_cell cell;
		size_t from = pos;

		if (fit->end == layout->num_digits)
			return false;

		digit = &layout->digits[fit->end];
		cell = segpanel_take_cell(digit, fit->glyphs, &pos, fit->fallbacks);
		if (!(fit->fallbacks & SEGPANEL_LOOSE_MARKS) &&
		    segpanel_is_loose(fit->glyphs, from, cell))
			return false;
		if (segpanel_shape(digit, fonts, cell.glyph) < 0 &&
		    !segpanel_is_leading_zero(fit->glyphs, from))
			return false;
	}

	return true;
}

static bool segpanel_find_fit(const struct segpanel_layout *layout,
			      const struct segpanel_fonts *fonts, struct segpanel_fit *fit)
{
	const unsigned int all = SEGPANEL_DOT_FOR_COLON | SEGPANEL_LOOSE_MARKS |
				 SEGPANEL_COLON_FOR_BLANK;

	for (fit->fallbacks = 0; fit->fallbacks <= all; fit->fallbacks++)
		for (fit->first = 0; fit->first < layout->num_digits; fit->first++)
			if (segpanel_try_fit(layout, fonts, fit))
				return true;

	return false;
}

static bool segpanel_overflows(const struct segpanel_layout *layout, struct segpanel_glyphs glyphs)
{
	unsigned int i;
	size_t pos = 0;

	for (i = 0; i < layout->num_digits && pos < glyphs.len; i++)
		segpanel_take_cell(&layout->digits[i], glyphs, &pos, 0);

	return pos < glyphs.len;
}

/* By the fonts, which may give a control character a shape. */
static size_t segpanel_count_blanks(const struct segpanel_layout *layout,
				    const struct segpanel_fonts *fonts,
				    struct segpanel_glyphs glyphs, bool trailing)
{
	const struct segpanel_digit *small = layout->digits, *large = layout->digits;
	size_t i;

	for (i = 0; i < layout->num_digits; i++) {
		if (layout->digits[i].num_segments == 7)
			small = &layout->digits[i];
		else
			large = &layout->digits[i];
	}

	for (i = 0; i < glyphs.len; i++) {
		u32 glyph = glyphs.codes[trailing ? glyphs.len - 1 - i : i];

		if (segpanel_shape(small, fonts, glyph) || segpanel_shape(large, fonts, glyph))
			break;
	}

	return i;
}

/* Blanks in front place a text, so no more of them go than have to. */
static bool segpanel_find_fit_trimmed(const struct segpanel_layout *layout,
				      const struct segpanel_fonts *fonts, struct segpanel_fit *fit)
{
	size_t blanks = segpanel_count_blanks(layout, fonts, fit->glyphs, false);

	if (blanks > SEGPANEL_SPARE_BLANKS && segpanel_overflows(layout, fit->glyphs))
		blanks = 0;

	while (!segpanel_find_fit(layout, fonts, fit)) {
		if (!blanks--)
			return false;
		fit->glyphs.codes++;
		fit->glyphs.len--;
	}

	return true;
}

/* The longest run of whole digits; all the digits, if none is whole. */
static void segpanel_find_window(const struct segpanel_layout *layout, struct segpanel_fit *fit)
{
	unsigned int i, run = 0, longest = 0;

	fit->first = 0;
	fit->end = layout->num_digits;

	for (i = 0; i < layout->num_digits; i++) {
		run = segpanel_has_all_segments(&layout->digits[i]) ? run + 1 : 0;
		if (run > longest) {
			longest = run;
			fit->end = i + 1;
			fit->first = fit->end - run;
		}
	}
}

/* The result points into @glyphs. */
struct segpanel_fit segpanel_fit(const struct segpanel_layout *layout,
				 const struct segpanel_fonts *fonts, struct segpanel_glyphs glyphs)
{
	struct segpanel_fit fit = { glyphs };
	size_t blanks;

	if (!layout->num_digits)
		return fit;

	blanks = segpanel_count_blanks(layout, fonts, glyphs, true);
	if (blanks <= SEGPANEL_SPARE_BLANKS || !segpanel_overflows(layout, glyphs)) {
		fit.glyphs.len -= blanks;
		if (segpanel_find_fit_trimmed(layout, fonts, &fit))
			return fit;
	}

	fit = (struct segpanel_fit){ glyphs, .scrolls = true };
	fit.gap = blanks ? 0 : SEGPANEL_SCROLL_GAP;
	segpanel_find_window(layout, &fit);

	return fit;
}
EXPORT_SYMBOL_IF_KUNIT(segpanel_fit);

/* Where the number at @pos ends, with its sign, its marks and a multiplier; or @pos. */
static size_t segpanel_skip_number(struct segpanel_glyphs glyphs, size_t pos)
{
	size_t end = pos;

	while (segpanel_is_numeral(segpanel_glyph_at(glyphs, end)) ||
	       (segpanel_is_one_of(segpanel_glyph_at(glyphs, end), end == pos ? "+-." : ".,") &&
		segpanel_is_numeral(segpanel_glyph_at(glyphs, end + 1))))
		end++;
	if (end == pos)
		return pos;

	end += end < glyphs.len && glyphs.codes[end] == ' ';
	if (segpanel_is_one_of(segpanel_glyph_at(glyphs, end), "kKMGTm"))
		end += 1 + (segpanel_glyph_at(glyphs, end + 1) == 'i');

	return end;
}

/* If two texts differ only in their numbers, moves @place from the one to the other. */
bool segpanel_keep_scroll_position(struct segpanel_glyphs from, struct segpanel_glyphs to,
				   size_t *place)
{
	size_t i = 0, j = 0, moved = 0;

	while (i < from.len && j < to.len) {
		size_t from_end = segpanel_skip_number(from, i), end = segpanel_skip_number(to, j);

		if (from_end == i || end == j) {
			if (segpanel_glyph_at(from, i) != segpanel_glyph_at(to, j))
				return false;
			from_end = i + 1;
			end = j + 1;
		}
		if (*place >= i)
			moved = j + *place - i < end ? j + *place - i : end - 1;

		i = from_end;
		j = end;
	}

	if (i < from.len || j < to.len)
		return false;

	*place = *place < from.len ? moved : *place - from.len + to.len;

	return true;
}
EXPORT_SYMBOL_IF_KUNIT(segpanel_keep_scroll_position);
