// SPDX-License-Identifier: GPL-2.0
/* Two-wire chips on boards that are slow, deaf, crowded or faulty. */

#include "command.h"
#include "two-wire.h"

TEST_F(board, an_acknowledge_need_not_be_heard)
{
	static const char *const cases[][2] = {
		{ "mute_pp", "silent" }, { "mute_bang", "silent" },
		{ "write_only", "unknown" }, { "output_only", "unknown" },
	};
	int i;

	for (i = 0; i < COUNT(cases); i++) {
		fresh(cases[i][0]);
		sleep_ms(5000);
		show("12:34");
		EXPECT_STREQ(TIME_DIGITS, digits());
		set(LEDS, "play/brightness", "1");
		sleep_ms(SLOW_FLUSH_MS);
		EXPECT_STREQ("06 db cf 66", digits());
		EXPECT_STREQ(cases[i][1], get(NODE, "presence"));
	}
}

TEST_F(board, list_tells_of_a_silent_chip)
{
	ASSERT_EQ(0, capture("segpanelctl -d no_pull_up list"));
	EXPECT_OUTPUT("  bus:    GPIO\n  fault:  the chip does not acknowledge");
	ASSERT_EQ(0, capture("segpanelctl -d tm1650_i2c list"));
	EXPECT_OUTPUT("  bus:    I2C\n  digits: 4");
}

TEST_F(board, four_digits_reach_a_slow_module_in_2_ms)
{
	fresh("slow_pp");
	show("1234");
	EXPECT_GT(2000000, number(SIM, "changed_at") - number(SIM, "cleared_at"));
}

TEST_F(board, a_line_that_reads_high_may_still_be_low_for_the_chip)
{
	static const char *const names[] = {
		"rises_7us", "rises_12us", "rises_25us", "rises_12us_pp",
	};
	int i;

	for (i = 0; i < COUNT(names); i++) {
		fresh(names[i]);
		show("12:34");
		EXPECT_STREQ(TIME_DIGITS, digits());
		press(1, 5);
		sleep_ms(SLOW_KEY_MS);
		EXPECT_STREQ("1 5", get(NODE, "keys"));
		check_breaches();
	}
}

TEST_F(board, two_chips_share_a_clock)
{
	fresh("right");
	show("1234");
	fresh("left");
	show("12:34");
	EXPECT_STREQ(TIME_DIGITS, digits());
	use("right");
	EXPECT_STREQ(SHOWS_1234, digits());
}

TEST_F(board, two_keys_of_a_row_are_one_code)
{
	fresh("tm1650_pp");
	press(2, 0);
	press(2, 1);
	sleep_ms(SLOW_KEY_MS);
	EXPECT_STREQ("2 0\n2 1", get(NODE, "keys"));
}

TEST_F(board, a_dropped_cable_lets_go_of_the_keys)
{
	static const char *const names[] = { "slow_pp", "tm1650_od", "fd655_i2c", "hbs658_bang" };
	int i, keys;

	for (i = 0; i < COUNT(names); i++) {
		fresh(names[i]);
		keys = open_keys();
		press(0, 0);
		sleep_ms(SLOW_KEY_MS);
		set(SIM, "upset", "unplug");
		sleep_ms(1000);
		EXPECT_STREQ(PLAY_DOWN " " PLAY_UP, key_events(keys));
		set(SIM, "upset", "reset");
		sleep_ms(3000);
		EXPECT_STREQ(PLAY_DOWN, key_events(keys));
		close(keys);
	}
}

/* On GPIOs it is each read of a line that fails, in turn; on the adapter, each frame. */
TEST_F(board, any_failure_in_an_update_heals)
{
	static const char *const names[] = { "tm1637_pp", "slow_od", "fd655_od", "fd6551_i2c" };
	int i, n, err;

	for (i = 0; i < COUNT(names); i++) {
		fresh(names[i]);
		for (n = 0, err = -EIO; err; n++) {
			show("8 8");
			set(SIM, "fault", "%d 1 %d", n, !strstr(names[i], "i2c"));
			err = put(ROOT, node_path(), "1234");
			EXPECT_TRUE(!err || err == -EIO);
			set(SIM, "fault", "0 0");
			sleep_ms(200);
			EXPECT_STREQ(SHOWS_1234, digits());
			/* Half a frame is a breach, but the bus's and not the driver's. */
			if (strstr(get(SIM, "breaches"), "STOP after"))
				set(SIM, "breaches", "0");
		}
		EXPECT_LT(1, n);
	}
}

TEST_F(board, suspend_is_dark_and_resume_restores)
{
	static const char *const names[] = {
		"tm1650_i2c", "fd655_bang", "fd6551_pp", "slow_od", "tm1640_pp", "hbs658_bang",
		"switched",
	};
	int i;

	for (i = 0; i < COUNT(names); i++) {
		fresh(names[i]);
		sleep_ms(100);
		show("1234");
		clear_record();
	}
	suspend_briefly();
	sleep_ms(200);
	for (i = 0; i < COUNT(names); i++) {
		use(names[i]);
		EXPECT_STREQ(SHOWS_1234, digits());
		EXPECT_STREQ(glass(), get(SIM, "came_on"));
	}
	EXPECT_EQ(1, number(SIM, "power_ups"));
}

TEST_F(board, the_other_addresses_are_claimed)
{
	int log = open_log();

	fresh("fd655_i2c");
	EXPECT_EQ(-EBUSY, put(DEVICE, "../new_device", "other 0x33"));
	EXPECT_EQ(-EBUSY, put(DEVICE, "../new_device", "other 0x27"));

	unbind();
	set(DEVICE, "../new_device", "other 0x35");
	EXPECT_EQ(-ENODEV, try_bind());
	EXPECT_EQ(1, count_log(log, "also answers to 0x35, which another device has"));
	set(DEVICE, "../delete_device", "0x35");
	bind();
}

TEST_F(board, what_cannot_work_is_refused)
{
	static const char *const cases[][2] = {
		{ "unmangled", "reg: cannot be on this bus: the chip needs protocol mangling" },
		{ "crowded", "reg: the chip also answers to 0x36" },
		{ "not_alone", "reg: the chip also answers to 0x50" },
		{ "fifth_grid", "digit@0: segments: has <4 0>; allowed: grids 0-3" },
	};
	int i;

	for (i = 0; i < COUNT(cases); i++) {
		int log = open_log();

		use(cases[i][0]);
		EXPECT_EQ(-ENODEV, try_bind());
		EXPECT_EQ(1, count_log(log, cases[i][1]));
		EXPECT_EQ(0, number(SIM, "bytes"));
		ASSERT_EQ(0, capture("segpanelctl list"));
		EXPECT_OUTPUT(cases[i][1]);
	}
}

TEST_HARNESS_MAIN
