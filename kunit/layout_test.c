// SPDX-License-Identifier: GPL-2.0
/* Choosing a scan mode, and parsing a frame. */

#include "helpers.h"

static void get_mode(const struct segpanel_chip *chip, unsigned int index,
		     struct segpanel_mode *mode)
{
	static const u8 sizes[][2] = { { 7, 8 }, { 7, 10 }, { 6, 11 }, { 4, 12 } };

	mode->scanned_grids = sizes[index][0];
	while (mode->num_grids < mode->scanned_grids)
		mode->pins.grid[mode->num_grids++] = BIT(sizes[index][1]) - 1;
}

static const struct mode_case {
	const char *name;
	struct segpanel_pair used;
	unsigned int forced_grids;
	int mode;
} mode_cases[] = {
	{ "no layout: most grids, then segments", { SEGPANEL_NO_PIN }, 0, 1 },
	{ "fewest grids", { 0, 0 }, 0, 3 },
	{ "just too many grids", { 4, 0 }, 0, 2 },
	{ "a tie goes to more segments", { 6, 0 }, 0, 1 },
	{ "forced", { 0, 0 }, 6, 2 },
	{ "forced, no such mode", { 0, 0 }, 5, -ENOENT },
	{ "forced, too narrow", { 0, 11 }, 6, -ENOENT },
	{ "nothing covers it", { 6, 10 }, 0, -ENOENT },
};

NAMED_CASES(mode);

static void pick_mode_test(struct kunit *test)
{
	static const struct segpanel_chip_ops ops = { .get_mode = get_mode };
	const struct segpanel_chip chip = { .ops = &ops, .num_modes = 4 };
	const struct mode_case *param = test->param_value;
	struct segpanel_frame used = {};

	segpanel_light(&used, param->used);
	KUNIT_EXPECT_EQ(test, segpanel_pick_mode(&chip, &used, param->forced_grids), param->mode);
}

static const struct frame_case {
	const char *name;
	struct segpanel_text text;
	int err;
	u64 grids[2];
} frame_cases[] = {
	{ "nothing", TEXT("\n"), 0, {} },
	{ "missing words", TEXT("1ffffffff"), 0, { 0x1ffffffff } },
	{ "any white space", TEXT("\t0xA \r\nb\n"), 0, { 10, 11 } },
	{ "no such segment", TEXT("0 10"), -EINVAL },
	{ "no such grid", TEXT("0 0 0"), -EINVAL },
	{ "over 64 bits", TEXT("10000000000000000"), -EINVAL },
	{ "endless", TEXT("00000000000000000000001"), -EINVAL },
	{ "a NUL", TEXT("1\0 2"), -EINVAL },
};

NAMED_CASES(frame);

static void parse_frame_test(struct kunit *test)
{
	const struct segpanel_mode mode = { .num_grids = 2, .pins.grid = { 0x1ffffffff, 0xf } };
	const struct frame_case *param = test->param_value;
	struct segpanel_frame frame;

	KUNIT_ASSERT_EQ(test, param->err,
			segpanel_parse_frame(param->text.bytes, param->text.len, &mode, &frame));
	if (!param->err)
		KUNIT_EXPECT_EQ(test, memcmp(frame.grid, param->grids, sizeof(param->grids)), 0);
}

static struct kunit_case layout_cases[] = {
	KUNIT_CASE_PARAM(pick_mode_test, mode_cases_gen_params),
	KUNIT_CASE_PARAM(parse_frame_test, frame_cases_gen_params),
	{}
};

static struct kunit_suite layout_suite = {
	.name = "segpanel_layout",
	.test_cases = layout_cases,
};

kunit_test_suite(layout_suite);
