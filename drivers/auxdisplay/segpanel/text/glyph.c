// SPDX-License-Identifier: GPL-2.0
/* Decodes UTF-8, or failing that Latin-1, into the glyphs that segments can show. */

#include <kunit/visibility.h>

#include "text/text.h"

#define SEGPANEL_GLYPH_UNKNOWN	'_'
#define SEGPANEL_ROW		64

/* The base letter that each character's Unicode name gives, for U+00C0 to U+024F ... */
static const char segpanel_latin[][SEGPANEL_ROW + 1] = {
	"AAAAAA_CEEEEIIII_NOOOOO_OUUUUY__aaaaaa_ceeeeiiii_nooooo_ouuuuy_y",
	"AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIi__JjKk_LlLlLlL",
	"lLlNnNnNn___OoOoOo__RrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZz_",
	"bBBb___Cc_DDd____FfG___IKkl__NnOOo__Pp_____tTtTUu_VYyZz_________",
	"_____________AaIiOoUuUuUuUuUu_AaAa__GgGgKkOoOo__j___Gg__NnAa__Oo",
	"AaAaEeEeIiIiOoOoRrRrUuUuSsTt__HhNd__ZzAaEeOoOoOoOoYylntj__ACcLTs",
	"z__B__EeJj_qRrYy",
};

/* ... and for U+1E00 to U+1EFF. */
static const char segpanel_latin_extra[][SEGPANEL_ROW + 1] = {
	"AaBbBbBbCcDdDdDdDdDdEeEeEeEeEeFfGgHhHhHhHhHhIiIiKkKkKkLlLlLlLlMm",
	"MmMmNnNnNnNnOoOoOoOoPpPpRrRrRrRrSsSsSsSsSsTtTtTtTtUuUuUuUuUuVvVv",
	"WwWwWwWwWwXxXxYyZzZzZzhtwya_____AaAaAaAaAaAaAaAaAaAaAaAaEeEeEeEe",
	"EeEeEeEeIiIiOoOoOoOoOoOoOoOoOoOoOoOoUuUuUuUuUuUuUuYyYyYyYy____Yy",
};

/* The degree sign and its look-alikes, and typographic spaces, dashes and quotes. */
static const struct segpanel_lookalike {
	u16 first;
	u16 last;
	u8 glyph;
} segpanel_lookalikes[] = {
	{ 0x00b0, 0x00b0, SEGPANEL_GLYPH_DEGREE }, { 0x00ba, 0x00ba, SEGPANEL_GLYPH_DEGREE },
	{ 0x02da, 0x02da, SEGPANEL_GLYPH_DEGREE },
	{ 0x00a0, 0x00a0, ' ' }, { 0x2000, 0x200a, ' ' }, { 0x202f, 0x202f, ' ' },
	{ 0x205f, 0x205f, ' ' }, { 0x3000, 0x3000, ' ' },
	{ 0x2010, 0x2015, '-' }, { 0x2212, 0x2212, '-' },
	{ 0x2018, 0x201b, '\'' }, { 0x2032, 0x2032, '\'' }, { 0x2039, 0x203a, '\'' },
	{ 0x00ab, 0x00ab, '"' }, { 0x00bb, 0x00bb, '"' }, { 0x201c, 0x201f, '"' },
	{ 0x2033, 0x2033, '"' },
	{ }
};

/* Characters that stand for several. */
static const struct segpanel_spelling {
	u16 code;
	u8 glyphs[4];
} segpanel_spellings[] = {
	{ 0x00df, "ss" },
	{ 0x1e9e, "SS" },
	{ 0x2026, "..." },
	{ 0x2103, { SEGPANEL_GLYPH_DEGREE, 'C' } },
	{ 0x2109, { SEGPANEL_GLYPH_DEGREE, 'F' } },
	{ }
};

/* The kernel's utf8_to_utf32() would make every panel depend on the NLS module. */
static u32 segpanel_next_char(struct segpanel_text line, size_t *pos)
{
	static const u32 least[] = { 0x80, 0x800, 0x10000 };
	const u8 *bytes = line.bytes + (*pos)++;
	unsigned int i, extra;
	u32 code;

	if (bytes[0] < 0xc0 || bytes[0] >= 0xf8)
		return bytes[0];

	extra = bytes[0] < 0xe0 ? 1 : bytes[0] < 0xf0 ? 2 : 3;
	if (extra > line.len - *pos)
		return bytes[0];

	code = bytes[0] & (0x3f >> extra);
	for (i = 1; i <= extra; i++) {
		if ((bytes[i] & 0xc0) != 0x80)
			return bytes[0];
		code = code << 6 | (bytes[i] & 0x3f);
	}

	if (code < least[extra - 1] || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff))
		return bytes[0];

	*pos += extra;

	return code;
}

static u32 segpanel_to_glyph(u32 code)
{
	const struct segpanel_lookalike *lookalike;

	if (code < 0x80 || segpanel_is_small_shape(code) || segpanel_is_large_shape(code))
		return code;
	if (code >= 0x00c0 && code <= 0x024f)
		return segpanel_latin[(code - 0x00c0) / SEGPANEL_ROW][code % SEGPANEL_ROW];
	if (code >= 0x1e00 && code <= 0x1eff)
		return segpanel_latin_extra[(code - 0x1e00) / SEGPANEL_ROW][code % SEGPANEL_ROW];

	for (lookalike = segpanel_lookalikes; lookalike->glyph; lookalike++)
		if (code >= lookalike->first && code <= lookalike->last)
			return lookalike->glyph;

	return SEGPANEL_GLYPH_UNKNOWN;
}

static bool segpanel_is_accent(u32 code)
{
	return code >= 0x0300 && code <= 0x036f;
}

/* Returns the number of glyphs, and stores them unless @glyphs is NULL. */
static size_t segpanel_spell(u32 code, u32 *glyphs)
{
	const struct segpanel_spelling *spelling = segpanel_spellings;
	size_t len;

	while (spelling->code && spelling->code != code)
		spelling++;

	if (!spelling->code) {
		if (glyphs)
			*glyphs = segpanel_to_glyph(code);
		return 1;
	}

	for (len = 0; spelling->glyphs[len]; len++)
		if (glyphs)
			glyphs[len] = spelling->glyphs[len];

	return len;
}

/* Those in a word with a numeral, and in one that would pass for a number: "8 Ohm", "SO 30". */
static void segpanel_mark_letters(u32 *glyphs, size_t count)
{
	bool text_has_numeral = false;
	size_t i, start, end;

	for (i = 0; i < count; i++)
		text_has_numeral |= segpanel_is_numeral(glyphs[i]);

	for (start = 0; start < count && text_has_numeral; start = end + 1) {
		bool has_numeral = start > 1 && segpanel_is_numeral(glyphs[start - 2]) &&
				   segpanel_looks_like_numeral(glyphs[start]);
		bool has_clear_letter = false;

		for (end = start; end < count && glyphs[end] > ' ' && glyphs[end] != 0x7f; end++) {
			has_numeral |= segpanel_is_numeral(glyphs[end]);
			has_clear_letter |= (glyphs[end] | 0x20) - 'a' < 26 &&
					    !segpanel_looks_like_numeral(glyphs[end]);
		}

		for (i = start; i < end && (has_numeral || !has_clear_letter); i++)
			if (segpanel_looks_like_numeral(glyphs[i]))
				glyphs[i] |= SEGPANEL_BESIDE_NUMERAL;
	}
}

/* Returns how many glyphs @line has. With no @glyphs it only counts them. */
size_t segpanel_decode(struct segpanel_text line, u32 *glyphs)
{
	size_t pos = 0, count = 0;

	while (pos < line.len) {
		u32 code = segpanel_next_char(line, &pos);

		if (!count || !segpanel_is_accent(code))
			count += segpanel_spell(code, glyphs ? glyphs + count : NULL);
	}

	if (glyphs)
		segpanel_mark_letters(glyphs, count);

	return count;
}
EXPORT_SYMBOL_IF_KUNIT(segpanel_decode);
