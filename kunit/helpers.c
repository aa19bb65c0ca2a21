// SPDX-License-Identifier: GPL-2.0
/* Shared by the suites. */

#include <linux/module.h>

#include "helpers.h"

static SEG7_DEFAULT_MAP(seg7);
static SEG14_DEFAULT_MAP(seg14);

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

/* Digit n is segments 0 to 6 of grid n, with no marks. */
struct segpanel_layout *segpanel_test_layout(struct kunit *test, unsigned int num_digits)
{
	struct segpanel_layout *layout = kunit_kzalloc(test, sizeof(*layout), GFP_KERNEL);
	unsigned int i, segment;

	KUNIT_ASSERT_NOT_NULL(test, layout);
	layout->num_digits = num_digits;
	layout->digits = kunit_kcalloc(test, num_digits + 1, sizeof(*layout->digits), GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(test, layout->digits);

	for (i = 0; i < num_digits; i++) {
		memset(&layout->digits[i], SEGPANEL_NO_PIN, sizeof(layout->digits[i]));
		layout->digits[i].num_segments = 7;
		for (segment = 0; segment < 7; segment++)
			layout->digits[i].segments[segment] = (struct segpanel_pair){ i, segment };
	}

	return layout;
}

MODULE_AUTHOR("the segpanel developers");
MODULE_DESCRIPTION("KUnit tests for the segment front panel drivers");
MODULE_LICENSE("GPL");
MODULE_IMPORT_NS("EXPORTED_FOR_KUNIT_TESTING");
