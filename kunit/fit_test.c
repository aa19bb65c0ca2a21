// SPDX-License-Identifier: GPL-2.0
/* Where texts go on glass that people own, and the shapes that they take. */

#include "helpers.h"

/* How a person reads seven segments. "_" is a dark digit, and "=" and "," are loose marks. */
static char read_digit(u64 word)
{
	static const u8 shapes[] = {
		0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f,
		0x00, 0x40, 0x48, 0x10, 0x79, 0x50, 0x63, 0x39,
	};
	const u8 *shape = memchr(shapes, word & 0x7f, sizeof(shapes));

	return shape ? "0123456789_-=,Er*C"[shape - shapes] : '?';
}

static void read_glass(const struct segpanel_layout *layout, const struct segpanel_frame *frame,
		       char *reading)
{
	unsigned int i;

	for (i = 0; i < layout->num_digits; i++) {
		const struct segpanel_pair *d = &layout->digits[i].segments[3];

		/* On some digits, d lights with a. */
		*reading++ = read_digit(frame->grid[i] | (d->segment ? 0 : frame->grid[i] % 2 * 8));
		if (frame->grid[i] & BIT(TEST_DOT))
			*reading++ = '.';
		if (frame->grid[i] & BIT(TEST_COLON))
			*reading++ = ':';
	}
	*reading = '\0';
}

#define FIT(glass, text, readings) { glass, TEXT(text), readings }

/* Named by their glass. A text that scrolls has one reading for each step of a round. */
static const struct fit_case {
	const char *name;
	struct segpanel_text text;
	const char *readings;
} fit_cases[] = {
	FIT("88:88", "", "____"),
	FIT("88:88", "12:34", "12:34"),
	FIT("88:88", "1:05", "_1:05"),
	FIT("88:88", ":05", "__:05"),
	FIT("888:88:88", "1:23:45", "__1:23:45"),
	FIT("88888:88:88", "1:05   ", "____1:05__"),
	FIT("18:88", "09:05", "_9:05"),
	FIT("18:88", "10:05", "10:05"),
	FIT("18:88", "-5", "_-5_"),
	FIT("18:88", "42", "_42_"),
	FIT("18:88", "0", "_0__"),
	FIT("18:88", "Err", "_Err"),
	FIT("18:88", ".5", "_,5_"),
	FIT("18:88", "2034", "_203 _034 _34_ _4__ ___2 __20"),
	FIT("28:58", "20:59", "20:59"),
	FIT("28:58", "00:59", "_0:59"),
	FIT("8588", "17", "_17_"),
	FIT("8588", "777", "__77 __77 __7_ ____ ___7"),
	FIT("8.8.8.8.", "12:34", "12.34"),
	FIT("8.8.8.8.", "12 34", "12_3 2_34 _34_ 34__ 4__1 __12 _12_"),
	FIT("8.8.8.8.8.", "12:34", "12.34_"),
	FIT("8.8.8.8.", "9:59", "9.59_"),
	FIT("88888", "12:34", "12=34"),
	FIT("88:88", "12 34", "1234"),
	FIT("88:88", "45 s", "45_?"),
	FIT("88:88", "-5 80", "-5_8 5_80 _80_ 80__ 0__- __-5 _-5_"),
	FIT("88:888", "12 345", "12_34 2_345 _345_ 345__ 45__1 5__12 __12_ _12_3"),
	FIT("88:88", "30 SO", "30_? 0_?? _??_ ??__ ?__3 __30 _30_"),
	FIT("88:888", "12 34", "12_34"),
	FIT("88.:88", "12. 34", "12._3 2_._3 ,_34 _34_ 34__ 4__1 __12 _12,"),
	FIT("88:88", "12.34", "12,3 2,34 ,34_ 34__ 4__1 __12 _12,"),
	FIT("88:88", " 1234", "1234"),
	FIT("88:88", "  123", "_123"),
	FIT("88:88", "  12:34  ", "12:34"),
	FIT("8888", "   12", "___1 __12 _12_ 12__ 2___ ____ ____"),
	FIT("88:88", "1234 ", "1234"),
	FIT("88:88", "1234  ", "1234"),
	FIT("88:88", "1234\0", "1234"),
	FIT("88:88", "12   ", "12__ 2___ ___1 __12 _12_"),
	FIT("88:88", "12345 ", "1234 2345 345_ 45_1 5_12 _123"),
	FIT("8.8.8.8.8.8.8.8.", "10.0.10.125 ", "10.0.10.125"),
	FIT("88.88", "1.5", "_1.5_"),
	FIT("8888", "3.14", "3,14"),
	FIT("8.8.:8", "1.2:.3", "1.2.:3"),
	FIT("8.8.8", "1..3", "1._.3"),
	FIT("8.8.8", "1.234", "1.23 234 34_ 4__ __1 _1.2"),
	FIT("8888", "21℃", "21*C"),
	FIT("11", "20", "__ __ __ __"),
};

NAMED_CASES(fit);

static void fit_test(struct kunit *test)
{
	const struct fit_case *param = test->param_value;
	struct segpanel_layout *layout = segpanel_test_glass(test, param->name);
	struct segpanel_glyphs glyphs = segpanel_test_decode(test, param->text);
	struct segpanel_fit fit = segpanel_fit(layout, &segpanel_test_fonts, glyphs);
	struct segpanel_frame frame;
	char readings[128] = "";
	size_t start = 0;

	do {
		if (start)
			strlcat(readings, " ", sizeof(readings));
		start = segpanel_render(layout, &segpanel_test_fonts, &fit, start, &frame);
		read_glass(layout, &frame, readings + strlen(readings));
	} while (start && strlen(readings) < 96);

	KUNIT_EXPECT_STREQ(test, readings, param->readings);
}

#define SHAPE(glass, text, ...) { glass, TEXT(text), { __VA_ARGS__ } }
#define HUB BIT(TEST_HUB)

static const struct shape_case {
	const char *name;
	struct segpanel_text text;
	u32 grids[6];
} shape_cases[] = {
	SHAPE("888888", "BDGNRY", 0x7c, 0x5e, 0x3d, 0x54, 0x50, 0x6e),
	SHAPE("88888", "IKQgk", 0x30, 0x75, 0x67, 0x3d, 0x75),
	SHAPE("888888", "30s US", 0x4f, 0x3f, 0x2d, 0, 0x3e, 0x6d),
	SHAPE("XXX", "aY7", 0x1058, 0x1500, 0x1401),
	SHAPE("TTTTT", "aYyt7", 0x00f7, 0x0500, 0x0500, 0x0201, 0x0007),
	SHAPE("8XM", "\xee\x81\x89\xee\x81\x89\xee\x81\x89", 0x49, 0xc9, 0xc0c9),
	SHAPE("8XM", "\xf3\xb0\x83\x89\xf3\xb2\x84\x81\xf3\xb4\x80\x89", 0x49, 0x2101, 0x8009),
	SHAPE("8X", "\xf3\xb0\x81\x80", 0, 0x40),
	SHAPE("bX", "10", 0x0006, 0x0c3f),
	SHAPE("M*M*M*M*", "X-E0", HUB | 0x2d00, HUB | 0xc0, 0xc079, HUB | 0xcc3f),
	SHAPE("X*X*X*8*", "1ML2", 0x0406, HUB | 0x0536, 0x0038, HUB | 0x5b),
};

NAMED_CASES(shape);

static void draw(struct kunit *test, const struct segpanel_layout *layout,
		 struct segpanel_text text, struct segpanel_frame *frame)
{
	struct segpanel_fit fit = segpanel_fit(layout, &segpanel_test_fonts,
					       segpanel_test_decode(test, text));

	segpanel_render(layout, &segpanel_test_fonts, &fit, 0, frame);
}

static void shape_test(struct kunit *test)
{
	const struct shape_case *param = test->param_value;
	struct segpanel_frame frame;
	unsigned int i;

	draw(test, segpanel_test_glass(test, param->name), param->text, &frame);
	for (i = 0; i < ARRAY_SIZE(param->grids); i++)
		KUNIT_EXPECT_EQ_MSG(test, frame.grid[i], param->grids[i], "digit %u", i);
}

static void turned_round_test(struct kunit *test)
{
	struct segpanel_layout *layout = segpanel_test_glass(test, "MX.8:8.");
	struct segpanel_frame frame;

	segpanel_rotate_180(layout);
	draw(test, layout, (struct segpanel_text)TEXT("4:7K\xf3\xb4\x80\x81"), &frame);
	KUNIT_EXPECT_EQ(test, frame.grid[3], 0x74);
	KUNIT_EXPECT_EQ(test, frame.grid[2], 0x38 | BIT(TEST_COLON));
	KUNIT_EXPECT_EQ(test, frame.grid[1], 0x0986);
	KUNIT_EXPECT_EQ(test, frame.grid[0], 0x8000);

	draw(test, layout, (struct segpanel_text)TEXT("1.1"), &frame);
	KUNIT_EXPECT_EQ(test, frame.grid[3], 0x30);
	KUNIT_EXPECT_EQ(test, frame.grid[2], 0x02);
}

static void loaded_font_test(struct kunit *test)
{
	struct segpanel_layout *layout = segpanel_test_glass(test, "TT8");
	struct segpanel_frame frame;

	segpanel_test_fonts.seg14->table['a'] = cpu_to_be16(0x0201);
	segpanel_test_fonts.seg14->table['Y'] = cpu_to_be16(0x00ee);
	segpanel_test_fonts.seg7->table[1] = 0x49;
	draw(test, layout, (struct segpanel_text)TEXT("aY\1"), &frame);
	KUNIT_EXPECT_EQ(test, frame.grid[0], 0x0201);
	KUNIT_EXPECT_EQ(test, frame.grid[1], 0x00ee);
	KUNIT_EXPECT_EQ(test, frame.grid[2], 0x49);

	segpanel_test_fonts.seg7->table['S'] = 0x64;
	draw(test, layout, (struct segpanel_text)TEXT("30S"), &frame);
	KUNIT_EXPECT_EQ(test, frame.grid[2], 0x64);
}

static const struct place_case {
	const char *name;
	struct segpanel_text from, to;
	size_t place;
	int moved;
} place_cases[] = {
	{ "the same", TEXT("CPU 40C"), TEXT("CPU 40C"), 3, 3 },
	{ "other numerals", TEXT("CPU 40C"), TEXT("CPU 59C"), 5, 5 },
	{ "after a longer number", TEXT("9% used"), TEXT("100% used"), 3, 5 },
	{ "inside a shorter number", TEXT("A100%"), TEXT("A9%"), 3, 1 },
	{ "in the gap", TEXT("A9%"), TEXT("A10%"), 4, 5 },
	{ "a sign and decimals", TEXT("12345 V"), TEXT("-12345.5 V"), 6, 9 },
	{ "a multiplier", TEXT("999 B/s"), TEXT("1.0 kB/s"), 5, 6 },
	{ "other letters", TEXT("CPU 40C"), TEXT("GPU 40C"), 3, -1 },
	{ "a letter for a numeral", TEXT("CPU 40C"), TEXT("CPU 4AC"), 3, -1 },
	{ "longer", TEXT("CPU 40"), TEXT("CPU 40C"), 3, -1 },
};

NAMED_CASES(place);

static void place_test(struct kunit *test)
{
	const struct place_case *param = test->param_value;
	struct segpanel_glyphs from = segpanel_test_decode(test, param->from);
	struct segpanel_glyphs to = segpanel_test_decode(test, param->to);
	size_t place = param->place;

	KUNIT_ASSERT_EQ(test, segpanel_keep_scroll_position(from, to, &place), param->moved >= 0);
	KUNIT_EXPECT_EQ(test, place, param->moved >= 0 ? param->moved : param->place);
}

static struct kunit_case fit_suite_cases[] = {
	KUNIT_CASE_PARAM(fit_test, fit_cases_gen_params),
	KUNIT_CASE_PARAM(shape_test, shape_cases_gen_params),
	KUNIT_CASE(turned_round_test),
	KUNIT_CASE(loaded_font_test),
	KUNIT_CASE_PARAM(place_test, place_cases_gen_params),
	{}
};

static struct kunit_suite fit_suite = {
	.name = "segpanel_fit",
	.test_cases = fit_suite_cases,
};

kunit_test_suite(fit_suite);
