// SPDX-License-Identifier: GPL-2.0
/* Seeded random layouts, PLA maps, texts and bytes. */

#include <linux/prandom.h>
#include <linux/slab.h>

#include "helpers.h"

#define ROUNDS		200
#define MAX_DIGITS	8

struct sample {
	struct rnd_state random;
	struct segpanel_layout *layout;
	u32 text[MAX_DIGITS];
	struct segpanel_frame frame;
	u8 wire[SEGPANEL_MAX_TX_BYTES];
	u8 pla[DS8187_OUTPUTS];
	unsigned int bits;
};

static int sample_init(struct kunit *test)
{
	struct sample *sample = kunit_kzalloc(test, sizeof(*sample), GFP_KERNEL);

	if (!sample)
		return -ENOMEM;

	prandom_seed_state(&sample->random, 16312);
	sample->layout = segpanel_test_glass(test, "8.8888888");
	test->priv = sample;

	return 0;
}

static u32 below(struct sample *sample, u32 limit)
{
	return prandom_u32_state(&sample->random) % limit;
}

static void random_pla(struct sample *sample, unsigned int count)
{
	unsigned int i, j;

	for (i = 0; i < count; i++) {
		j = below(sample, i + 1);
		sample->pla[i] = sample->pla[j];
		sample->pla[j] = i + 1;
	}
}

/* Scatters digits of every kind over unused pairs, and renders a random text on them. */
static void random_glass(struct sample *sample, unsigned int grids, unsigned int segments)
{
	static const u8 kinds[] = { 7, 14, 16 };
	unsigned int i, count, room = grids * segments;
	struct segpanel_frame used = {};
	struct segpanel_fit fit;

	for (count = 0; count < MAX_DIGITS && room >= 16; count++) {
		struct segpanel_digit *digit = &sample->layout->digits[count];

		digit->num_segments = kinds[below(sample, 3)];
		room -= digit->num_segments;
		sample->text[count] = ' ' + below(sample, 95);

		for (i = 0; i < digit->num_segments; i++) {
			struct segpanel_pair *pair = &digit->segments[i];

			do {
				pair->grid = below(sample, grids);
				pair->segment = below(sample, segments);
			} while (used.grid[pair->grid] & BIT_ULL(pair->segment));
			segpanel_light(&used, *pair);
		}
	}

	sample->layout->num_digits = count;
	sample->layout->digits[0].dot = SEGPANEL_NO_PAIR;
	segpanel_layout_finalize(sample->layout, SEGPANEL_NO_PAIR);
	fit = segpanel_fit(sample->layout, &segpanel_test_fonts,
			   (struct segpanel_glyphs){ sample->text, count });
	segpanel_render(sample->layout, &segpanel_test_fonts, &fit, 0, &sample->frame);
}

/* @wire_bit says where a chip looks for a pair. */
static void expect_text(struct kunit *test,
			unsigned int (*wire_bit)(struct sample *sample, struct segpanel_pair pair))
{
	struct sample *sample = test->priv;
	unsigned int i, j;

	for (i = 0; i < sample->layout->num_digits; i++) {
		const struct segpanel_digit *digit = &sample->layout->digits[i];
		int shape = 0, wanted = map_to_seg14(segpanel_test_fonts.seg14, sample->text[i]);

		if (digit->num_segments == 7)
			wanted = map_to_seg7(segpanel_test_fonts.seg7, sample->text[i]);
		if (digit->num_segments == 16)
			wanted |= (wanted & 1) << 14 | (wanted & 8) << 12;

		for (j = 0; j < digit->num_segments; j++)
			if (segpanel_get_bit(sample->wire, wire_bit(sample, digit->segments[j])))
				shape |= BIT(j);
		KUNIT_ASSERT_EQ(test, shape, wanted);
	}
}

static unsigned int pt6311_bit(struct sample *sample, struct segpanel_pair pair)
{
	return 24 * pair.grid + pair.segment;
}

static void pt6311_round_trip_test(struct kunit *test)
{
	const struct sc16312_variant *variant = segpanel_test_variant(test, "princeton,pt6311");
	struct sample *sample = test->priv;
	unsigned int round;

	for (round = 0; round < ROUNDS; round++) {
		unsigned int grids = 8 + below(sample, 9);

		random_glass(sample, grids, 28 - grids);
		sc16312_encode_ram(variant, &sample->frame, sample->wire);
		expect_text(test, pt6311_bit);
	}
}

static unsigned int oki_bit(struct sample *sample, struct segpanel_pair pair)
{
	unsigned int bit = sample->pla[pair.segment] + 30 * (pair.grid % 2);

	return sample->bits - 64 * (pair.grid / 2 + 1) + (bit <= 48 ? bit - 1 : bit + 3);
}

static void oki_round_trip_test(struct kunit *test)
{
	struct sample *sample = test->priv;
	unsigned int round;

	for (round = 0; round < ROUNDS; round++) {
		struct msc120x_chain chain = { 1 + below(sample, 16), below(sample, 33) };

		random_pla(sample, 30);
		memcpy(chain.pla, sample->pla, 30);
		random_glass(sample, 2 * chain.chips, 30);
		sample->bits = msc120x_encode(&chain, MSC120X_DISPLAY, &sample->frame, 0,
					      sample->wire);
		KUNIT_ASSERT_EQ(test, sample->bits, 64 * chain.chips + chain.trailing);
		expect_text(test, oki_bit);
	}
}

static unsigned int ds8187_bit(struct sample *sample, struct segpanel_pair pair)
{
	return sample->bits - 34 * (pair.grid + 1) + sample->pla[pair.segment];
}

static void ds8187_round_trip_test(struct kunit *test)
{
	struct sample *sample = test->priv;
	unsigned int round;

	for (round = 0; round < ROUNDS; round++) {
		unsigned int chips = 1 + below(sample, 16);

		random_pla(sample, 33);
		random_glass(sample, chips, 33);
		sample->bits = ds8187_encode(sample->pla, chips, &sample->frame, sample->wire);
		expect_text(test, ds8187_bit);
	}
}

/* In a buffer of just that size, so that KASAN sees any overrun. */
static struct segpanel_text random_bytes(struct kunit *test, const char *favourites)
{
	struct sample *sample = test->priv;
	size_t i, len = 1 + below(sample, 24);
	u8 *bytes = kunit_kmalloc(test, len, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, bytes);
	for (i = 0; i < len; i++)
		bytes[i] = below(sample, 8) ? favourites[below(sample, strlen(favourites))] :
					     below(sample, 256);

	return (struct segpanel_text){ bytes, len };
}

static void any_bytes_scroll_round_test(struct kunit *test)
{
	struct sample *sample = test->priv;
	struct segpanel_glyphs glyphs;
	struct segpanel_text line;
	struct segpanel_fit fit;
	unsigned int round;
	size_t start, next;

	for (round = 0; round < 5 * ROUNDS; round++) {
		line = random_bytes(test, "1.:\xc2\xb0\xcc\x81\xe2\xf0\x90");
		if (segpanel_last_line(line, &line))
			continue;

		sample->layout->num_digits = below(sample, 4);
		glyphs = segpanel_test_decode(test, line);
		fit = segpanel_fit(sample->layout, &segpanel_test_fonts, glyphs);
		for (start = 0; ; start = next) {
			next = segpanel_render(sample->layout, &segpanel_test_fonts, &fit, start,
					       &sample->frame);
			KUNIT_ASSERT_LT(test, next, glyphs.len + SEGPANEL_SCROLL_GAP);
			if (!next)
				break;
			KUNIT_ASSERT_GT(test, next, start);
		}
		KUNIT_ASSERT_TRUE(test, fit.scrolls || !start);
	}
}

/* The device node relies on this: from the last line on is all that it has to keep. */
static void any_split_gives_the_same_line_test(struct kunit *test)
{
	struct segpanel_text whole, first, second, stream;
	unsigned int round;

	for (round = 0; round < 5 * ROUNDS; round++) {
		stream = random_bytes(test, "ab\r\n\f");
		first = (struct segpanel_text){ stream.bytes, below(test->priv, stream.len) };
		if (segpanel_last_line(stream, &whole) || segpanel_last_line(first, &first))
			continue;

		second.bytes = first.bytes;
		second.len = stream.bytes + stream.len - first.bytes;
		KUNIT_ASSERT_EQ(test, segpanel_last_line(second, &second), 0);
		KUNIT_ASSERT_PTR_EQ(test, second.bytes, whole.bytes);
		KUNIT_ASSERT_EQ(test, second.len, whole.len);
	}
}

static void any_bytes_keep_to_the_mask_test(struct kunit *test)
{
	const struct segpanel_mode mode = { .num_grids = 3, .pins.grid = { 0xff, 0xf0f, 0xffff } };
	struct sample *sample = test->priv;
	unsigned int i, round, taken = 0;

	for (round = 0; round < 5 * ROUNDS; round++) {
		struct segpanel_text text = random_bytes(test, "01f   x\n");

		if (segpanel_parse_frame(text.bytes, text.len, &mode, &sample->frame))
			continue;
		for (i = 0; i < SEGPANEL_MAX_GRIDS; i++)
			KUNIT_ASSERT_EQ(test, sample->frame.grid[i] & ~mode.pins.grid[i], 0);
		taken++;
	}
	KUNIT_EXPECT_GT(test, taken, 20);
}

static struct kunit_case random_cases[] = {
	KUNIT_CASE(pt6311_round_trip_test),
	KUNIT_CASE(oki_round_trip_test),
	KUNIT_CASE(ds8187_round_trip_test),
	KUNIT_CASE(any_bytes_scroll_round_test),
	KUNIT_CASE(any_split_gives_the_same_line_test),
	KUNIT_CASE(any_bytes_keep_to_the_mask_test),
	{}
};

static struct kunit_suite random_suite = {
	.name = "segpanel_random",
	.init = sample_init,
	.test_cases = random_cases,
};

kunit_test_suite(random_suite);
