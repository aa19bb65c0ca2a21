// SPDX-License-Identifier: GPL-2.0
/* Lines, glyphs and rendering. */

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
	{ "Latin-1 letters", TEXT("ÀÇÉÑØÜßàçéñøüÿ×"), "ACENOU_acenouy_" },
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
	char glyphs[32] = "";
	size_t pos = 0, n = 0;

	while (pos < param->text.len && n < sizeof(glyphs) - 1)
		glyphs[n++] = segpanel_next_glyph(param->text, &pos);

	KUNIT_EXPECT_STREQ(test, glyphs, param->glyphs);
}

/* On three digits: the first has a dot (80), the second a dot and a colon (100). */
static const struct render_case {
	const char *name;
	struct segpanel_text text;
	size_t start;
	u16 grids[3];
	int next;
} render_cases[] = {
	{ "empty", TEXT(""), 0, {}, SEGPANEL_TEXT_FITS },
	{ "padded", TEXT("1"), 0, { 0x06 }, SEGPANEL_TEXT_FITS },
	{ "both marks", TEXT("1.2:.3"), 0, { 0x86, 0x1db, 0x4f }, SEGPANEL_TEXT_FITS },
	{ "a second dot", TEXT("1..3"), 0, { 0x86, 0x80, 0x4f }, SEGPANEL_TEXT_FITS },
	{ "a mark too many", TEXT("123."), 0, { 0x06, 0x5b, 0x4f }, 1 },
	{ "a step skips a mark", TEXT("1.234"), 0, { 0x86, 0x5b, 0x4f }, 2 },
	{ "a step skips a whole character", TEXT("°234"), 0, { 0x63, 0x5b, 0x4f }, 2 },
	{ "wrapping", TEXT("1234"), 3, { 0x66, 0x06, 0x5b }, 0 },
	{ "no mark over the wrap", TEXT(".234"), 3, { 0x66, 0x80, 0x5b }, 0 },
};

NAMED_CASES(render);

static void render_test(struct kunit *test)
{
	struct segpanel_layout *layout = segpanel_test_layout(test, 3);
	const struct render_case *param = test->param_value;
	struct segpanel_frame frame;
	unsigned int i;

	layout->digits[0].dot = (struct segpanel_pair){ 0, 7 };
	layout->digits[1].dot = (struct segpanel_pair){ 1, 7 };
	layout->digits[1].colon[0] = (struct segpanel_pair){ 1, 8 };

	KUNIT_EXPECT_EQ(test, param->next, segpanel_render(layout, &segpanel_test_fonts,
							   param->text, param->start, &frame));
	for (i = 0; i < 3; i++)
		KUNIT_EXPECT_EQ(test, frame.grid[i], param->grids[i]);
}

static struct kunit_case text_cases[] = {
	KUNIT_CASE_PARAM(last_line_test, line_cases_gen_params),
	KUNIT_CASE_PARAM(glyph_test, glyph_cases_gen_params),
	KUNIT_CASE_PARAM(render_test, render_cases_gen_params),
	{}
};

static struct kunit_suite text_suite = {
	.name = "segpanel_text",
	.test_cases = text_cases,
};

kunit_test_suite(text_suite);
