// SPDX-License-Identifier: GPL-2.0
/* I2C adapters that do less than they are asked, or than they say. */

#include "../two-wire/two-wire.h"

#define TRACING	"/sys/kernel/tracing"

TEST_F(board, an_offer_of_mangling_is_not_believed)
{
	int log = open_log();

	use("hbs658_mangling");
	EXPECT_EQ(-ENODEV, try_bind());
	EXPECT_EQ(1, count_log(log, "as only i2c-gpio has"));
	EXPECT_EQ(0, number(SIM, "bytes"));
}

TEST_F(board, what_an_adapter_will_not_send_is_an_error)
{
	static const char *const names[] = { "deaf_plain", "ch455_plain" };
	int i;

	for (i = 0; i < COUNT(names); i++) {
		int log = open_log();

		fresh(names[i]);
		EXPECT_EQ(-ENXIO, put(ROOT, node_path(), "1234"));
		EXPECT_EQ(1, count_log(log, str("%s: no acknowledge", device_name())));
		EXPECT_STREQ("silent", get(NODE, "presence"));
	}

	fresh("deaf_mangling");
	show("1234");
	EXPECT_STREQ(SHOWS_1234, digits());
	EXPECT_STREQ("unknown", get(NODE, "presence"));
}

TEST_F(board, any_errno_may_mean_silence)
{
	fresh("eio");
	EXPECT_STREQ("present", get(NODE, "presence"));
	set(SIM, "upset", "unplug");
	EXPECT_EQ(-EIO, put(ROOT, node_path(), "1234"));
	EXPECT_STREQ("silent", get(NODE, "presence"));
	set(SIM, "upset", "reset");
	sleep_ms(100);
	EXPECT_STREQ(SHOWS_1234, digits());
	EXPECT_STREQ("present", get(NODE, "presence"));
}

/* The chip is not there to count them. */
static int frames_in_ten_seconds(void)
{
	run("mountpoint -q " TRACING " || mount -t tracefs none " TRACING);
	set(ROOT, TRACING "/events/segpanel/enable", "1");
	run(": >" TRACING "/trace");
	sleep_ms(10000);
	set(ROOT, TRACING "/events/segpanel/enable", "0");
	run(str("grep -c ' %s' " TRACING "/trace >/tmp/count", device_name()));

	return number(ROOT, "/tmp/count");
}

/* One that was never there, one that has gone, and one that only its keys tell of. */
TEST_F(board, an_absent_chip_is_polled_slowly)
{
	static const char *const names[] = { "eio", "well", "ch455_pp" };
	int i, keys, frames;

	for (i = 0; i < 2 * COUNT(names); i++) {
		fresh(names[i / 2]);
		set(SIM, "upset", "unplug");
		if (i % 2) {
			unbind();
			bind();
		}
		keys = open_keys();
		sleep_ms(5000);
		frames = frames_in_ten_seconds();
		EXPECT_LT(0, frames);
		EXPECT_GT(80, frames) TH_LOG("%s", names[i / 2]);

		set(SIM, "upset", "reset");
		press(0, 0);
		sleep_ms(2500);
		EXPECT_STREQ(PLAY_DOWN, key_events(keys));
		close(keys);
	}
}

TEST_HARNESS_MAIN
