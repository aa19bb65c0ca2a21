// SPDX-License-Identifier: GPL-2.0
/* The SC16312 family's RAM, key data and choice of frames. */

#include <linux/bitops.h>

#include "helpers.h"

/* A Cabletech URZ0195 set-top box, as the AliSimulator project reports its firmware's writes. */
static const struct box_case {
	const char *name;
	const char *ram;
} box_cases[] = {
	{ "----", "01 00 01 00 01 00 01 00" },
	{ "0004", "87 00 ee 00 ee 00 ee 00" },
};

NAMED_CASES(box);

static void set_top_box_test(struct kunit *test)
{
	static const u8 grids[] = { 3, 1, 2, 0 }, bits[] = { 3, 7, 1, 5, 6, 2, 0 };
	struct segpanel_layout *layout = segpanel_test_glass(test, "8888");
	const struct box_case *param = test->param_value;
	struct segpanel_text text = { param->name, 4 };
	struct segpanel_fit fit = { segpanel_test_decode(test, text), .end = 4 };
	struct segpanel_frame frame;
	u8 ram[SC16312_MAX_RAM];
	unsigned int i, j;

	for (i = 0; i < 4; i++)
		for (j = 0; j < 7; j++)
			layout->digits[i].segments[j] = (struct segpanel_pair){ grids[i], bits[j] };

	segpanel_render(layout, &segpanel_test_fonts, &fit, 0, &frame);
	sc16312_encode_ram(segpanel_test_variant(test, "nec,upd16312"), &frame, ram);
	KUNIT_EXPECT_STREQ(test, segpanel_test_hex(test, ram, 8), param->ram);
}

static const struct ram_case {
	const char *name;
	u32 grids[2];
	const char *ram;
} ram_cases[] = {
	{ "silan,sc16312", { 0x8001, 0x0102 }, "01 80 02 01 00 00" },
	{ "princeton,pt6311", { 0x80001, 0x10203 }, "01 00 08 03 02 01" },
	{ "titanmec,tm1628", { 0x3bff, 0x2000 }, "ff 3b 00 20 00 00" },
	{ "titanmec,tm1618", { 0xff, 0x20 }, "1f 38 00 08 00 00" },
	{ "fdhisi,fd620", { 0xff, 0x80 }, "7f 20 00 20 00 00" },
};

NAMED_CASES(ram);

static void ram_test(struct kunit *test)
{
	const struct ram_case *param = test->param_value;
	const struct segpanel_frame frame = { { param->grids[0], param->grids[1] } };
	u8 ram[SC16312_MAX_RAM];

	sc16312_encode_ram(segpanel_test_variant(test, param->name), &frame, ram);
	KUNIT_EXPECT_STREQ(test, segpanel_test_hex(test, ram, 6), param->ram);
}

#define IMPOSSIBLE	-1

/* The Kenwood DVF-3060's values are those that two public drivers for it agree on. */
static const struct key_case {
	const char *name;
	const char *compatible;
	u8 reply[SEGPANEL_MAX_RX_BYTES];
	int row;
	int column;
} key_cases[] = {
	{ "Kenwood play", "princeton,pt6311", { 0x04 }, 2, 0 },
	{ "Kenwood eject", "princeton,pt6311", { 0x08 }, 3, 0 },
	{ "Kenwood next", "princeton,pt6311", { 0x10 }, 0, 1 },
	{ "Kenwood previous", "princeton,pt6311", { 0x20 }, 1, 1 },
	{ "Kenwood forward", "princeton,pt6311", { 0x40 }, 2, 1 },
	{ "Kenwood rewind", "princeton,pt6311", { 0x80 }, 3, 1 },
	{ "Kenwood stop", "princeton,pt6311", { 0, 0x80 }, 3, 3 },
	{ "SC16312 last", "silan,sc16312", { 0, 0, 0x80 }, 3, 5 },
	{ "BCT72323 last", "bct,bct72323", { 0, 0, 0x08 }, 1, 9 },
	{ "BCT72323 reserved", "bct,bct72323", { 1, 0, 0x10 }, IMPOSSIBLE },
	{ "PT6315 last", "princeton,pt6315", { 0, 0, 0, 0x80 }, 1, 15 },
	{ "PT6961 last", "princeton,pt6961", { 0, 0, 0, 0, 0x20 }, 2, 9 },
	{ "TM1628 last", "titanmec,tm1628", { 0, 0, 0, 0, 0x10 }, 1, 9 },
	{ "PT6961 don't care", "princeton,pt6961", { 0xc1, 0xc0 }, 0, 0 },
	{ "FD628 don't care", "fdhisi,fd628", { 0xe6 }, 1, 0 },
	{ "TM1618 has no K1", "titanmec,tm1618", { 0x01 }, IMPOSSIBLE },
	{ "TM1618 second", "titanmec,tm1618", { 0x10 }, 0, 1 },
	{ "TM1638 K3 is first", "titanmec,tm1638", { 0x01 }, 2, 0 },
	{ "TM1638 don't care", "titanmec,tm1638", { 0x89 }, 2, 0 },
	{ "FD620 last", "fdhisi,fd620", { 0, 0, 0, 0x01 }, 0, 6 },
};

NAMED_CASES(key);

static void key_test(struct kunit *test)
{
	const struct key_case *param = test->param_value;
	const struct sc16312_keys *keys = &segpanel_test_variant(test, param->compatible)->keys;
	u64 expected = SEGPANEL_KEYS_IMPOSSIBLE;

	if (param->row != IMPOSSIBLE)
		expected = BIT_ULL(param->row * keys->columns + param->column);

	KUNIT_EXPECT_EQ(test, sc16312_decode_keys(keys, param->reply), expected);
}

#define SPLIT_BYTES	11

/* In microseconds at 1 MHz: 8 a byte, and for each frame its address byte and 2 of strobe. */
static unsigned int cost_of_sending(unsigned int bytes)
{
	return 8 * hweight32(bytes) + 10 * hweight32(bytes & ~(bytes << 1));
}

/* Every set of changed bytes, against every set of bytes that covers it. */
static void cheapest_split_test(struct kunit *test)
{
	const unsigned int all = BIT(SPLIT_BYTES) - 1;
	static const u8 have[SPLIT_BYTES];
	unsigned int changed;

	for (changed = 0; changed <= all; changed++) {
		unsigned int i, len, more, start = 0, sent = 0, cost = 0, best = UINT_MAX;
		u8 want[SPLIT_BYTES];

		for (i = 0; i < SPLIT_BYTES; i++)
			want[i] = changed >> i & 1;

		for (; (len = segpanel_next_run(want, have, SPLIT_BYTES, &start)); start += len) {
			sent |= GENMASK(start + len - 1, start);
			cost += cost_of_sending(BIT(len) - 1);
		}

		for (more = changed; more <= all; more = (more + 1) | changed)
			best = min(best, cost_of_sending(more));

		KUNIT_ASSERT_EQ(test, sent & changed, changed);
		KUNIT_ASSERT_EQ_MSG(test, cost, best, "changed bytes %#x", changed);
	}
}

static struct kunit_case sc16312_cases[] = {
	KUNIT_CASE_PARAM(set_top_box_test, box_cases_gen_params),
	KUNIT_CASE_PARAM(ram_test, ram_cases_gen_params),
	KUNIT_CASE_PARAM(key_test, key_cases_gen_params),
	KUNIT_CASE(cheapest_split_test),
	{}
};

static struct kunit_suite sc16312_suite = {
	.name = "segpanel_sc16312",
	.test_cases = sc16312_cases,
};

kunit_test_suite(sc16312_suite);
