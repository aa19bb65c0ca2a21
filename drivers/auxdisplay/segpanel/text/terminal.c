// SPDX-License-Identifier: GPL-2.0
/* Edits a line as a terminal would: backspace, and ECMA-48's cursor moves and erasures. */

#include "text/text.h"

#define SEGPANEL_ESCAPE		0x1b
#define SEGPANEL_MAX_SEQUENCE	32

static size_t segpanel_cursor(const struct segpanel_terminal *term)
{
	return term->len - term->after;
}

static bool segpanel_continues_char(u8 byte)
{
	return (byte & 0xc0) == 0x80;
}

/* Returns how many characters it has passed. The start of the line stops it. */
static size_t segpanel_move_left(struct segpanel_terminal *term, size_t count)
{
	size_t moved = 0;

	while (moved < count && segpanel_cursor(term) &&
	       !segpanel_ends_line(term->bytes[segpanel_cursor(term) - 1])) {
		term->after++;
		moved += !segpanel_continues_char(term->bytes[segpanel_cursor(term)]);
	}

	return moved;
}

static void segpanel_move_right(struct segpanel_terminal *term, size_t count)
{
	while (count-- && term->after)
		while (--term->after && segpanel_continues_char(term->bytes[segpanel_cursor(term)]))
			;
}

/* Takes out the bytes from @from to the cursor. */
static void segpanel_cut(struct segpanel_terminal *term, size_t from)
{
	memmove(term->bytes + from, term->bytes + segpanel_cursor(term), term->after);
	term->len = from + term->after;
}

/* A @part of 0 is from the cursor on, 1 is up to it, and any other is both. */
static void segpanel_erase(struct segpanel_terminal *term, unsigned int part, bool screen)
{
	size_t after = term->after, blanks, start;

	if (part) {
		blanks = segpanel_move_left(term, SEGPANEL_MAX_LINE);
		start = segpanel_cursor(term);
		memset(term->bytes + start, ' ', blanks);
		term->after = after;
		segpanel_cut(term, start + blanks);
	}
	if (part == 1)
		return;

	term->len -= after;
	term->after = 0;

	/* The glass still has the line before. After a carriage return, that is this line. */
	if (term->len && (term->bytes[term->len - 1] == '\r' ||
			  (screen && term->bytes[term->len - 1] == '\n')))
		term->bytes[term->len - 1] = '\f';
}

/* The length of the unfinished control sequence that ends at the cursor, or 0. */
static size_t segpanel_open_sequence(const struct segpanel_terminal *term)
{
	const u8 *end = term->bytes + segpanel_cursor(term), *at = end;

	while (at > term->bytes && end - at < SEGPANEL_MAX_SEQUENCE && at[-1] >= '0' &&
	       at[-1] <= '?')
		at--;
	if (at - term->bytes >= 2 && at[-1] == '[' && at[-2] == SEGPANEL_ESCAPE)
		return end - at + 2;

	return end > term->bytes && end[-1] == SEGPANEL_ESCAPE;
}

/* Colours, modes and moves between lines mean nothing here. */
static void segpanel_obey(struct segpanel_terminal *term, size_t len, u8 final)
{
	size_t i, start = segpanel_cursor(term) - len;
	u16 number = 0;

	for (i = 2; i < len && segpanel_is_numeral(term->bytes[start + i]); i++)
		number = 10 * number + term->bytes[start + i] - '0';
	segpanel_cut(term, start);

	if (final == 'G' || final == 'H')
		segpanel_move_left(term, SEGPANEL_MAX_LINE);
	if (final == 'G' && number)
		segpanel_move_right(term, number - 1);
	else if (final == 'C')
		segpanel_move_right(term, number ?: 1);
	else if (final == 'D')
		segpanel_move_left(term, number ?: 1);
	else if (final == 'J' || final == 'K')
		segpanel_erase(term, number, final == 'J');
}

/* The text grows by one byte at most, so it may share a buffer with its input. */
void segpanel_type(struct segpanel_terminal *term, u8 byte)
{
	size_t cursor = segpanel_cursor(term), sequence = segpanel_open_sequence(term);

	if (byte == '\b') {
		segpanel_move_left(term, 1);
	} else if (sequence > 1 && byte && strchr("ABCDGHJKhlm", byte)) {
		segpanel_obey(term, sequence, byte);
	} else {
		if (segpanel_ends_line(byte)) {
			term->after = 0;
			cursor = term->len;
		} else if (!sequence && byte != SEGPANEL_ESCAPE && !segpanel_continues_char(byte)) {
			segpanel_move_right(term, 1);
			segpanel_cut(term, cursor);
		}
		memmove(term->bytes + cursor + 1, term->bytes + cursor, term->after);
		term->bytes[cursor] = byte;
		term->len++;
		return;
	}

	/* What is erased must not count as the padding that asks for a marquee. */
	for (; term->after && term->bytes[term->len - 1] == ' '; term->len--)
		term->after--;
}
