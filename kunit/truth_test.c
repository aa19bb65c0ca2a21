// SPDX-License-Identifier: GPL-2.0
/* Seeded random texts on seeded random glass: no wrong number, and no needless move. */

#include <linux/ctype.h>
#include <linux/prandom.h>

#include "helpers.h"

#define GLASSES		150
#define TEXTS		60
#define MAX_TEXT	12

struct sample {
	struct rnd_state random;
	struct segpanel_layout *layout;
	char picture[32];
	char text[MAX_TEXT + 1];
	u32 glyphs[MAX_TEXT];
	struct segpanel_fit fit;
	struct segpanel_frame frame;
};

static const u8 numerals[] = { 0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f };

static char pick(struct sample *sample, const char *choices)
{
	return choices[prandom_u32_state(&sample->random) % strlen(choices)];
}

static void random_glass(struct kunit *test, struct sample *sample, const char *kinds)
{
	char *next = sample->picture;
	int count;

	for (count = pick(sample, "2344456789") - '0'; count; count--) {
		*next++ = pick(sample, kinds);
		if (pick(sample, "ynn") == 'y')
			*next++ = '.';
		if (pick(sample, "ynnn") == 'y')
			*next++ = ':';
	}
	*next = '\0';
	sample->layout = segpanel_test_glass(test, sample->picture);
}

static void random_text(struct sample *sample, const char *characters)
{
	int i, len = pick(sample, "1223334445556789") - '0';

	for (i = 0; i < len; i++)
		sample->text[i] = pick(sample, characters);
	sample->text[len] = '\0';
	segpanel_decode((struct segpanel_text){ sample->text, len }, sample->glyphs);
	sample->fit = segpanel_fit(sample->layout, &segpanel_test_fonts,
				   (struct segpanel_glyphs){ sample->glyphs, len });
}

static char read_sign(u8 shape)
{
	if (shape == 0x40)
		return '-';

	return shape == 0x48 || shape == 0x10 ? '.' : '?';
}

/* What is lit, as characters. A dark digit is a blank, and a lit mark needs none before it. */
static void read_back(const struct sample *sample, char *reading)
{
	unsigned int i, j;

	for (i = 0; i < sample->layout->num_digits; i++) {
		const struct segpanel_digit *digit = &sample->layout->digits[i];
		u64 word = sample->frame.grid[i];
		const u8 *numeral;
		u8 shape = 0;

		for (j = 0; j < 7; j++)
			if (segpanel_pair_exists(digit->segments[j]))
				shape |= (word >> digit->segments[j].segment & 1) << j;

		numeral = memchr(numerals, shape, sizeof(numerals));
		if (numeral)
			*reading++ = '0' + (numeral - numerals);
		else if (shape)
			*reading++ = read_sign(shape);
		else if (!(word >> TEST_DOT))
			*reading++ = ' ';
		for (j = TEST_DOT; j <= TEST_COLON; j++)
			if (word & BIT(j))
				*reading++ = '.';
	}
	*reading = '\0';
}

/* Without what changes no number: blanks, a first zero, and which mark a mark is. */
static void keep_essence(const char *text, char *essence)
{
	char *start = essence;

	for (; *text; text++) {
		if (*text == ' ')
			continue;
		if (essence == start + 1 && *start == '0' && isdigit(*text))
			essence--;
		*essence++ = *text == ':' ? '.' : *text;
	}
	*essence = '\0';
}

static bool has_whole_digit(const struct sample *sample)
{
	return strchr(sample->picture, '8');
}

/* Each step shows a stretch of the text as it goes round. */
static void expect_true_steps(struct kunit *test, struct sample *sample)
{
	char rounds[12 * (MAX_TEXT + 2)] = "", reading[32], *seen, *c;
	size_t start = 0;

	while (strlen(rounds) + MAX_TEXT < sizeof(rounds) - 2) {
		for (c = sample->text; *c; c++)
			if (*c != ' ')
				rounds[strlen(rounds)] = *c == ':' ? '.' : *c;
		if (!*rounds)
			return;
	}

	do {
		start = segpanel_render(sample->layout, &segpanel_test_fonts, &sample->fit, start,
					&sample->frame);
		read_back(sample, reading);
		for (seen = reading, c = reading; *c; c++)
			if (*c != ' ')
				*seen++ = *c;
		*seen = '\0';
		KUNIT_ASSERT_NOT_NULL_MSG(test, strstr(rounds, reading), "\"%s\" on %s reads %s",
					  sample->text, sample->picture, reading);
	} while (start);
}

static void expect_true_text(struct kunit *test, struct sample *sample)
{
	char reading[32], seen[32], written[32];

	segpanel_render(sample->layout, &segpanel_test_fonts, &sample->fit, 0, &sample->frame);
	read_back(sample, reading);
	keep_essence(reading, seen);
	keep_essence(sample->text, written);
	KUNIT_ASSERT_STREQ_MSG(test, seen, written, "\"%s\" on %s", sample->text, sample->picture);

	/* Nor may a dark digit split a number. */
	if (!strchr(sample->text, ' '))
		KUNIT_ASSERT_PTR_EQ(test, strchr(strim(reading), ' '), NULL);
}

static void numbers_read_back_test(struct kunit *test)
{
	unsigned int glass, text, still = 0, scrolling = 0;
	struct sample *sample = test->priv;

	for (glass = 0; glass < GLASSES; glass++) {
		random_glass(test, sample, "88888125");
		for (text = 0; text < TEXTS; text++) {
			random_text(sample, "00112345678901-.: ");
			if (!sample->fit.scrolls) {
				expect_true_text(test, sample);
				still++;
			} else if (has_whole_digit(sample)) {
				expect_true_steps(test, sample);
				scrolling++;
			}
		}
	}

	KUNIT_EXPECT_GT(test, still, 2000);
	KUNIT_EXPECT_GT(test, scrolling, 2000);
}

/* A 1 may be at either side or in the centre, a 7 may have f, and a minus may touch it. */
static bool looks_like_numeral(const struct segpanel_digit *digit, u32 shape)
{
	static const u8 others[] = { 0x30, 0x36, 0x27, 0x46, 0x47, 0x70 };
	int i;

	if (digit->num_segments != 7) {
		for (i = '0'; i <= '9'; i++)
			if (shape == map_to_seg14(segpanel_test_fonts.seg14, i))
				return true;
		if (shape == 0x1200 || shape == 0x1421)
			return true;
		if (shape >> 8 || !(shape & 0x40) != !(shape & 0x80))
			return false;
	}

	return memchr(numerals, shape & 0x7f, sizeof(numerals)) ||
	       memchr(others, shape & 0x7f, sizeof(others));
}

static void expect_no_false_numeral(struct kunit *test, struct sample *sample)
{
	bool has_numeral = strpbrk(sample->text, "0123456789");
	unsigned int i;

	segpanel_render(sample->layout, &segpanel_test_fonts, &sample->fit, 0, &sample->frame);
	for (i = 0; sample->text[i]; i++)
		if (!isdigit(sample->text[i]) && (has_numeral || !isalpha(sample->text[i])))
			KUNIT_ASSERT_FALSE_MSG(test, looks_like_numeral(&sample->layout->digits[i],
									sample->frame.grid[i]),
					       "%c in %s", sample->text[i], sample->text);
}

/* Any word, on glass with room for it and with no marks. */
static void only_numerals_look_like_numerals_test(struct kunit *test)
{
	static const char *const pictures[] = { "888888888", "XXXXXXXXX", "TTTTTTTTT" };
	struct sample *sample = test->priv;
	char printable[128] = "";
	unsigned int i, text;

	for (i = '!'; i <= '~'; i++)
		printable[i - '!'] = i;

	for (i = 0; i < ARRAY_SIZE(pictures); i++) {
		sample->layout = segpanel_test_glass(test, pictures[i]);
		for (text = 0; text < 50 * TEXTS; text++) {
			random_text(sample, printable);
			expect_no_false_numeral(test, sample);
		}
	}
}

/* From the first digit on, with each mark on the character before it; if the glass allows. */
static bool lay_plainly(const struct sample *sample, struct segpanel_frame *frame)
{
	const char *c;
	int at = -1;

	memset(frame, 0, sizeof(*frame));
	for (c = sample->text; *c; c++) {
		u64 mark = *c == '.' ? BIT(TEST_DOT) : *c == ':' ? BIT(TEST_COLON) : 0;
		const struct segpanel_digit *digit;

		at += !mark || at < 0;
		if (at == sample->layout->num_digits || frame->grid[at] & mark)
			return false;

		digit = &sample->layout->digits[at];
		if (mark && !segpanel_pair_exists(*c == '.' ? digit->dot : digit->colon[0]))
			return false;

		if (mark)
			frame->grid[at] |= mark;
		else if (digit->num_segments == 7)
			frame->grid[at] = map_to_seg7(segpanel_test_fonts.seg7, *c);
		else
			frame->grid[at] = map_to_seg14(segpanel_test_fonts.seg14, *c);
	}

	return true;
}

static void plain_fits_stay_test(struct kunit *test)
{
	struct sample *sample = test->priv;
	unsigned int glass, text, laid = 0;
	struct segpanel_frame plain;

	for (glass = 0; glass < GLASSES; glass++) {
		random_glass(test, sample, "888X");
		for (text = 0; text < TEXTS; text++) {
			random_text(sample, "0123456789AbYt-..::  ");
			if (!lay_plainly(sample, &plain))
				continue;

			segpanel_render(sample->layout, &segpanel_test_fonts, &sample->fit, 0,
					&sample->frame);
			KUNIT_ASSERT_TRUE_MSG(test, !sample->fit.scrolls &&
					      segpanel_frame_equal(&plain, &sample->frame),
					      "\"%s\" on %s", sample->text, sample->picture);
			laid++;
		}
	}

	KUNIT_EXPECT_GT(test, laid, 2000);
}

static int sample_init(struct kunit *test)
{
	struct sample *sample = kunit_kzalloc(test, sizeof(*sample), GFP_KERNEL);

	if (!sample)
		return -ENOMEM;

	prandom_seed_state(&sample->random, 1888);
	test->priv = sample;

	return 0;
}

static struct kunit_case truth_cases[] = {
	KUNIT_CASE(numbers_read_back_test),
	KUNIT_CASE(only_numerals_look_like_numerals_test),
	KUNIT_CASE(plain_fits_stay_test),
	{}
};

static struct kunit_suite truth_suite = {
	.name = "segpanel_truth",
	.init = sample_init,
	.test_cases = truth_cases,
};

kunit_test_suite(truth_suite);
