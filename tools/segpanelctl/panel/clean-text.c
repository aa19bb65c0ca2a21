// SPDX-License-Identifier: GPL-2.0
/* Makes a line of terminal text fit for glass: no colour codes, and Latin letters. */

#include <string.h>

#include "panel/line.h"

#define ESCAPE	0x1b

static bool within(char c, int first, int last)
{
	return c >= first && c <= last;
}

/* The length of the ECMA-48 sequence that @text starts with. */
static size_t escape_length(const char *text, size_t len)
{
	size_t i = 1;

	if (i < len && text[i] == ']') {
		while (++i < len && text[i] != '\a' && !(text[i] == '\\' && text[i - 1] == ESCAPE))
			;
	} else if (i < len && text[i] == '[') {
		while (++i < len && within(text[i], ' ', '?'))
			;
	} else {
		while (i < len && within(text[i], ' ', '/'))
			i++;
	}

	return i < len ? i + 1 : len;
}

/* The length of the UTF-8 character there, if the driver would show it as "_"; or else 0. */
static size_t foreign_length(const char *text, size_t len)
{
	struct segpanel_text character = { (const u8 *)text, 1 };
	u32 glyphs[8];

	while (character.len < len && character.len < 4 && (text[character.len] & 0xc0) == 0x80)
		character.len++;
	if ((u8)*text < 0xc0 || segpanel_decode(character, glyphs) != 1 || *glyphs != '_')
		return 0;

	return character.len;
}

/* As an O it would read 0. A capital omega before a Greek letter begins a word. */
static bool is_ohm_sign(const char *text, const char *end)
{
	size_t left = end - text;

	return (left >= 3 && !memcmp(text, "\u2126", 3)) ||
	       (left >= 2 && !memcmp(text, "\u03a9", 2) && (left == 2 || (u8)text[2] < 0x80));
}

void clean_text(const char *text, size_t len, struct line *line)
{
	const char *end = text + len;

	line->len = 0;
	line->too_long = false;
	text = end - segpanel_drop_bom((struct segpanel_text){ (const u8 *)text, len }).len;

	for (; text < end; text += len) {
		char *latin __free(string) = NULL;

		if (*text == ESCAPE) {
			len = escape_length(text, end - text);
			continue;
		}

		len = foreign_length(text, end - text);
		if (len)
			latin = is_ohm_sign(text, end) ? format("ohm") : transliterate(text, len);
		len = len ?: 1;
		add_to_line(line, latin ?: text, latin ? strlen(latin) : len);
	}
}
