// SPDX-License-Identifier: GPL-2.0
/* Shared by the suites. */

#include <linux/module.h>

#include "helpers.h"

static struct seg7_conversion_map seg7;
static struct seg14_conversion_map seg14;

/* segpanel_test_glass() puts the defaults in them. */
const struct segpanel_fonts segpanel_test_fonts = { &seg7, &seg14 };

/* Up to 64 bytes. */
const char *segpanel_test_hex(struct kunit *test, const u8 *bytes, size_t len)
{
	char *hex = kunit_kzalloc(test, 3 * len + 1, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, hex);
	snprintf(hex, 3 * len + 1, "%*ph", (int)len, bytes);

	return hex;
}

const struct sc16312_variant *segpanel_test_variant(struct kunit *test, const char *compatible)
{
	const struct of_device_id *id = sc16312_of_match;

	while (id->data && strcmp(id->compatible, compatible))
		id++;
	KUNIT_ASSERT_NOT_NULL(test, id->data);

	return container_of(id->data, const struct sc16312_variant, base);
}

static void add_digit(struct segpanel_layout *layout, char kind)
{
	unsigned int i, grid = layout->num_digits++;
	struct segpanel_digit *digit = &layout->digits[grid];

	memset(digit, SEGPANEL_NO_PIN, sizeof(*digit));
	digit->num_segments = kind == 'M' ? 16 : strchr("XTb", kind) ? 14 : 7;
	for (i = 0; i < digit->num_segments; i++)
		if ((kind != '1' && kind != 'b') || i == 1 || i == 2)
			digit->segments[i] = (struct segpanel_pair){ grid, i };

	if (kind == '2')
		digit->segments[5] = SEGPANEL_NO_PAIR;
	if (kind == '5')
		digit->segments[3] = digit->segments[0];
	if (kind == 'T')
		digit->segments[12] = digit->segments[9];
}

/*
 * Digit n is on grid n, with its segments in order and its marks at TEST_DOT and so on.
 * In @picture, 8, X and M have 7, 14 and 16 segments; 1 and b are half digits of 7 and
 * 14; 2 lacks f; 5 has a and d on one pair, and T its uprights. ".", ":" and "*" add marks.
 */
struct segpanel_layout *segpanel_test_glass(struct kunit *test, const char *picture)
{
	struct segpanel_layout *layout = kunit_kzalloc(test, sizeof(*layout), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, layout);
	layout->digits = kunit_kcalloc(test, strlen(picture) + 1, sizeof(*layout->digits),
				       GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(test, layout->digits);

	for (; *picture; picture++) {
		u8 last = layout->num_digits - 1;

		if (*picture == '.')
			layout->digits[last].dot = (struct segpanel_pair){ last, TEST_DOT };
		else if (*picture == ':')
			layout->digits[last].colon[0] = (struct segpanel_pair){ last, TEST_COLON };
		else if (*picture == '*')
			layout->digits[last].hub = (struct segpanel_pair){ last, TEST_HUB };
		else
			add_digit(layout, *picture);
	}

	segpanel_layout_finalize(layout, SEGPANEL_NO_PAIR);
	segpanel_default_font7(&seg7);
	segpanel_default_font14(&seg14);

	return layout;
}

/* In a buffer of just that size, so that KASAN sees any overrun. */
struct segpanel_glyphs segpanel_test_decode(struct kunit *test, struct segpanel_text line)
{
	size_t len = segpanel_decode(line, NULL);
	u32 *glyphs = kunit_kmalloc_array(test, len ?: 1, sizeof(*glyphs), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, glyphs);
	KUNIT_ASSERT_EQ(test, segpanel_decode(line, glyphs), len);

	return (struct segpanel_glyphs){ glyphs, len };
}

MODULE_AUTHOR("the segpanel developers");
MODULE_DESCRIPTION("KUnit tests for the segment front panel drivers");
MODULE_LICENSE("GPL");
MODULE_IMPORT_NS("EXPORTED_FOR_KUNIT_TESTING");
