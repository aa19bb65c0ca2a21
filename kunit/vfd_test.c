// SPDX-License-Identifier: GPL-2.0
/* Frames of the OKI parts and the DS8187, as bytes in wire order, LSB first. */

#include "helpers.h"

#define ALL_30	0x3fffffff

static const struct oki_case {
	const char *name;
	u32 chips;
	u32 trailing;
	enum msc120x_code code;
	u32 grids[4];
	unsigned int duty;
	unsigned int bits;
	const char *bytes;
} oki_cases[] = {
	{ "GRID1 SEG1", 1, 0, 0, { 1 }, 0, 64, "01 00 00 00 00 00 00 00" },
	{ "GRID2 SEG19", 1, 0, 0, { 0, BIT(18) }, 0, 64, "00 00 00 00 00 00 10 00" },
	{ "all lit, code 4", 1, 0, 4, { ALL_30, ALL_30 }, 0, 64, "ff ff ff ff ff ff f4 ff" },
	{ "duty 2032", 1, 0, 1, {}, 2032, 16, "01 7f" },
	{ "scan stop", 1, 0, 9, {}, 0, 16, "09 00" },
	{ "the far chip first", 2, 0, 0, { 1, 0, 2 }, 0, 128,
	  "02 00 00 00 00 00 00 00 01 00 00 00 00 00 00 00" },
	{ "a duty in a chain", 2, 0, 1, { 1, 1, 1, 1 }, 2032, 128,
	  "00 00 00 00 00 00 01 7f 00 00 00 00 00 00 01 7f" },
	{ "a duty with trailing outputs", 1, 8, 1, { 0, 0, 3 }, 1, 72,
	  "c0 00 00 00 00 00 00 11 00" },
};

NAMED_CASES(oki);

static void oki_test(struct kunit *test)
{
	const struct oki_case *param = test->param_value;
	struct msc120x_chain chain = { param->chips, param->trailing };
	struct segpanel_frame frame = {};
	u8 bits[SEGPANEL_MAX_TX_BYTES];
	unsigned int i;

	for (i = 0; i < MSC120X_SEGMENTS; i++)
		chain.pla[i] = i + 1;
	for (i = 0; i < ARRAY_SIZE(param->grids); i++)
		frame.grid[i] = param->grids[i];

	KUNIT_ASSERT_EQ(test, msc120x_encode(&chain, param->code, &frame, param->duty, bits),
			param->bits);
	KUNIT_EXPECT_STREQ(test, segpanel_test_hex(test, bits, param->bits / 8), param->bytes);
}

static const struct ds8187_case {
	const char *name;
	unsigned int chips;
	u64 grids[2];
	const char *bytes;
} ds8187_cases[] = {
	{ "only the start bit", 1, {}, "01 00 00 00 00" },
	{ "OUTPUT 1 is BIT 14", 1, { 1 }, "01 40 00 00 00" },
	{ "OUTPUT 4 is BIT 33", 1, { 8 }, "01 00 00 00 02" },
	{ "OUTPUT 33 is BIT 13", 1, { BIT_ULL(32) }, "01 20 00 00 00" },
	{ "all lit", 1, { 0x1ffffffff }, "ff ff ff ff 03" },
	{ "the far chip first", 2, { 0, 4 }, "03 00 00 00 04 00 00 00 00" },
};

NAMED_CASES(ds8187);

static void ds8187_test(struct kunit *test)
{
	const struct ds8187_case *param = test->param_value;
	const struct segpanel_frame frame = { { param->grids[0], param->grids[1] } };
	u8 bits[SEGPANEL_MAX_TX_BYTES];
	unsigned int count = ds8187_encode(ds8187_default_pla, param->chips, &frame, bits);

	KUNIT_ASSERT_EQ(test, count, 34 * param->chips);
	KUNIT_EXPECT_STREQ(test, segpanel_test_hex(test, bits, DIV_ROUND_UP(count, 8)),
			   param->bytes);
}

static struct kunit_case vfd_cases[] = {
	KUNIT_CASE_PARAM(oki_test, oki_cases_gen_params),
	KUNIT_CASE_PARAM(ds8187_test, ds8187_cases_gen_params),
	{}
};

static struct kunit_suite vfd_suite = {
	.name = "segpanel_vfd",
	.test_cases = vfd_cases,
};

kunit_test_suite(vfd_suite);
