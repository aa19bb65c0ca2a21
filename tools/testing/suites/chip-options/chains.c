// SPDX-License-Identifier: GPL-2.0
/* PLA maps, transposition, chains and bus options. */

#include "harness.h"

static const char *glass_of(const char *chip)
{
	use_chip(chip);

	return glass();
}

TEST_F(bus, custom_pla_maps_are_applied)
{
	on_bus("oki_pla");
	show("12:34");
	EXPECT_STREQ(TIME_DIGITS, digits());
	on_bus("ds_pla");
	show("12:34");
	EXPECT_STREQ(TIME_DIGITS, digits());
	set(NODE, "frame", "100000001");
	EXPECT_STREQ("100000001", glass());
}

TEST_F(bus, common_anode_is_transposed_by_the_chip)
{
	on_bus("anode");
	show("12:34");
	/* Grid n is now segment n of every digit; the colon's pin stays straight. */
	EXPECT_STREQ("6 8f d 6 2 8 e", glass());

	/* A key read must not switch the transposition off. */
	press(1, 9);
	sleep_ms(KEY_MS);
	EXPECT_STREQ("1 9", get(NODE, "keys"));
	EXPECT_STREQ("6 8f d 6 2 8 e", glass());

	on_bus("anode6");
	EXPECT_STREQ("7bf 7bf 7bf 7bf 7bf 7bf 3f", get(NODE, "frame_mask"));
	set(NODE, "frame", "%s", get(NODE, "frame_mask"));
	EXPECT_STREQ("7ff 7ff 7ff 7ff 7ff 7ff", glass());
}

TEST_F(bus, ds8187_chain_numbers_on_from_the_nearest)
{
	on_bus("ds_chain");
	set(NODE, "frame", "100000001 2 1fffffff0");
	EXPECT_EQ(strcmp(variant->name, "spi") ? 102 : 104, number(SIM, "bits"));
	EXPECT_STREQ("100000001", glass());
	EXPECT_STREQ("2", glass_of(str("%s_1", bus_name("ds_chain"))));
	EXPECT_STREQ("1fffffff0", glass_of(str("%s_2", bus_name("ds_chain"))));
}

TEST_F(bus, oki_chain_dims_together)
{
	static const char *const suffixes[] = { "", "_1", "_2" };
	static const char *const words[] = { "1 2", "20000000 40000", "5 3fffffff" };
	int i;

	on_bus("oki_chain");
	set(NODE, "frame", "%s %s %s", words[0], words[1], words[2]);
	clear_record();
	set(BACKLIGHT, "brightness", "512");
	EXPECT_EQ(3 * 64, number(SIM, "bits"));

	for (i = 0; i < 3; i++) {
		EXPECT_STREQ(words[i], glass_of(str("%s%s", bus_name("oki_chain"), suffixes[i])));
		EXPECT_EQ(250000, number(SIM, "duty"));
	}
}

TEST_F(bus, a_trailing_register_survives_dimming)
{
	char byte;

	on_bus("trailing");
	EXPECT_STREQ("3fffffff 3fffffff 3fffffff 3fffffff 1fff", get(NODE, "frame_mask"));
	EXPECT_EQ(-EOPNOTSUPP, get_bytes(NODE, "keys", &byte, 1));
	set(NODE, "frame", "1 2 3 4 1003");
	EXPECT_STREQ("1 2", glass());
	EXPECT_STREQ("3 4", glass_of(str("%s_1", bus_name("trailing"))));
	EXPECT_STREQ("1003", glass_of(str("%s_2", bus_name("trailing"))));

	clear_record();
	set(BACKLIGHT, "brightness", "100");
	set(NODE, "dimming_source", "analog");
	EXPECT_LT(0, number(SIM, "frames"));
	EXPECT_EQ(0, number(SIM, "changes"));
	set(BACKLIGHT, "brightness", "0");
	EXPECT_STREQ("0", glass());
}

TEST_F(bus, auto_load_needs_no_select)
{
	int i;

	on_bus("auto");
	for (i = 0; i < 4; i++) {
		unbind();
		set(SIM, "upset", "scramble");
		clear_record();
		bind();
		EXPECT_TRUE(is_dark(SIM, "came_on"));
		show("12:34");
		EXPECT_STREQ(TIME_DIGITS, digits());
	}

	set(NODE, "refresh_ms", "100");
	set(SIM, "upset", "scramble");
	sleep_ms(100);
	EXPECT_STREQ(TIME_DIGITS, digits());
	clear_record();
	sleep_ms(300);
	EXPECT_EQ(0, number(SIM, "changes"));
}

TEST_F(bus, a_slow_clock_is_kept)
{
	long long start;

	on_bus("slow");
	start = now_us();
	show("1");
	EXPECT_STREQ("06 00 00 00", digits());
	EXPECT_LE(1600, now_us() - start);
	EXPECT_GT(2200, now_us() - start);
}

TEST_F(board, gpios_may_sleep)
{
	fresh("sleepy");
	show("12:34");
	EXPECT_STREQ(TIME_DIGITS, digits());
	press(3, 5);
	sleep_ms(KEY_MS);
	EXPECT_STREQ("3 5", get(NODE, "keys"));
}

TEST_F(board, unlike_chips_share_an_spi_controller)
{
	static const char *const names[] = { "shared_a", "shared_b", "shared_c" };
	int i, n, status;

	for (i = 0; i < COUNT(names); i++) {
		fresh(names[i]);
		if (fork())
			continue;
		if (i < 2)
			open_keys();
		for (n = 0; n < 30; n++) {
			show(n % 2 ? "12:34" : "");
			if (strcmp(n % 2 ? TIME_DIGITS : NO_DIGITS, digits()))
				fail("shows %s", digits());
			sleep_us(3000 + 100 * i);
		}
		_exit(0);
	}
	while (wait(&status) > 0)
		EXPECT_EQ(0, status);
}

TEST_HARNESS_MAIN
