// SPDX-License-Identifier: GPL-2.0
/* Makes a line of terminal text fit for glass: no colour codes, and Latin letters. */

#include <iconv.h>
#include <locale.h>
#include <string.h>

#include "base/content.h"
#include "base/error.h"
#include "panel/clean-text.h"
#include "panel/fitting.h"
#include "text/text.h"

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

/* Full-width ones, and those of mathematics. The C library would make one of ² and ½ too. */
static bool is_numeral(const char *text, size_t len)
{
	char *character __free(string) = format("%.*s", (int)len, text);

	return (strcmp(character, "０") >= 0 && strcmp(character, "９") <= 0) ||
	       (strcmp(character, "\U0001d7ce") >= 0 && strcmp(character, "\U0001d7ff") <= 0);
}

/* The user's locale knows best, but many know no Cyrillic, which the C locale does. */
static bool transliterate(const char *text, size_t len, char *latin, size_t size)
{
	static const char *const locales[] = { "", "C.UTF-8", "C" };
	int i;

	for (i = 0; i < COUNT(locales); i++) {
		size_t in_left = len, out_left = size - 1, ret;
		char *in = (char *)text, *out = latin;
		iconv_t converter;

		if (!setlocale(LC_CTYPE, locales[i]))
			continue;
		converter = iconv_open("ASCII//TRANSLIT", "UTF-8");
		if (converter == (iconv_t)-1)
			return false;
		ret = iconv(converter, &in, &in_left, &out, &out_left);
		iconv_close(converter);
		*out = '\0';
		if (ret != (size_t)-1 && strcmp(latin, "?"))
			return !strpbrk(latin, "0123456789") || is_numeral(text, len);
	}

	return false;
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
		char latin[32];

		if (*text == ESCAPE) {
			len = escape_length(text, end - text);
			continue;
		}

		len = foreign_length(text, end - text);
		if (len && is_ohm_sign(text, end)) {
			add_to_line(line, "ohm", strlen("ohm"));
		} else if (len && transliterate(text, len, latin, sizeof(latin))) {
			add_to_line(line, latin, strlen(latin));
		} else {
			len = len ?: 1;
			add_to_line(line, text, len);
		}
	}
}
