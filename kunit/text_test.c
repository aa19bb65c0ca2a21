// SPDX-License-Identifier: GPL-2.0
/* Lines and glyphs. */

#include "helpers.h"

static const struct line_case {
	const char *name;
	struct segpanel_text stream;
	const char *line;
	int err;
} line_cases[] = {
	{ "nothing", TEXT(""), "" },
	{ "unfinished", TEXT("1\n23"), "23" },
	{ "finished", TEXT("1\n23\n"), "23" },
	{ "carriage return", TEXT("1\r23\r"), "23" },
	{ "CRLF counts once", TEXT("23\r\n"), "23" },
	{ "LFCR counts twice", TEXT("23\n\r"), "" },
	{ "empty line", TEXT("23\r\n\r\n"), "" },
	{ "form feed", TEXT("23\f"), "" },
	{ "after a form feed", TEXT("23\f4"), "4" },
	{ "UTF-16LE", TEXT("\xff\xfe"), NULL, -EILSEQ },
	{ "UTF-16BE in a later line", TEXT("1\n\xfe\xff"), NULL, -EILSEQ },
	{ "UTF-16 with no mark", TEXT("a\0b\0"), NULL, -EILSEQ },
	{ "NULs that are not UTF-16", TEXT("a\0\0b\nc"), "c" },
};

NAMED_CASES(line);

static void last_line_test(struct kunit *test)
{
	const struct line_case *param = test->param_value;
	struct segpanel_text line;

	KUNIT_ASSERT_EQ(test, segpanel_last_line(param->stream, &line), param->err);
	if (param->err)
		return;

	KUNIT_ASSERT_EQ(test, line.len, strlen(param->line));
	KUNIT_EXPECT_EQ(test, memcmp(line.bytes, param->line, line.len), 0);
}

static const struct glyph_case {
	const char *name;
	struct segpanel_text text;
	const char *glyphs;
} glyph_cases[] = {
	{ "ASCII", TEXT("Az ~"), "Az ~" },
	{ "degree, both ways", TEXT("°\xb0"), "\x80\x80" },
	{ "Latin-1 letters", TEXT("ÀÇÉÑØÜßàçéñøüÿ×"), "ACENOUssacenouy_" },
	{ "signs like a degree", TEXT("º˚"), "\x80\x80" },
	{ "several in one", TEXT("℃℉…ẞ"), "\200C\200F...SS" },
	{ "other Latin letters", TEXT("ĀłŠžșȚǎệỹ"), "AlSzsTaey" },
	{ "combining accents", TEXT("e\xcc\x81\xcc\xa3x"), "ex" },
	{ "dashes", TEXT("‐–—−"), "----" },
	{ "quotes", TEXT("‘’‚“”„«»"), "'''\"\"\"\"\"" },
	{ "spaces", TEXT("\xc2\xa0\xe2\x80\x89\xe2\x80\xaf\xe3\x80\x80"), "    " },
	{ "the rest", TEXT("€Ж日😀"), "____" },
	{ "cut short", TEXT("\xe2\x80"), "a_" },
	{ "bad continuation", TEXT("\xc3("), "A(" },
	{ "overlong", TEXT("\xc0\xb1"), "A_" },
	{ "surrogate", TEXT("\xed\xa0\x80"), "i _" },
	{ "beyond Unicode", TEXT("\xf4\x90\x80\x80"), "o___" },
};

NAMED_CASES(glyph);

static void glyph_test(struct kunit *test)
{
	const struct glyph_case *param = test->param_value;
	struct segpanel_glyphs glyphs = segpanel_test_decode(test, param->text);
	size_t i;

	KUNIT_ASSERT_EQ(test, glyphs.len, strlen(param->glyphs));
	for (i = 0; i < glyphs.len; i++)
		KUNIT_EXPECT_EQ(test, (u8)glyphs.codes[i], (u8)param->glyphs[i]);
}

static struct kunit_case text_cases[] = {
	KUNIT_CASE_PARAM(last_line_test, line_cases_gen_params),
	KUNIT_CASE_PARAM(glyph_test, glyph_cases_gen_params),
	{}
};

static struct kunit_suite text_suite = {
	.name = "segpanel_text",
	.test_cases = text_cases,
};

kunit_test_suite(text_suite);
