// SPDX-License-Identifier: GPL-2.0
/* The key properties. */

#include "harness.h"

TEST_F(bus, keys_work_on_a_panel_that_starts_dark)
{
	int keys;

	on_bus("dark");
	unbind();
	set(SIM, "upset", "reset");
	clear_record();
	bind();
	keys = open_keys();
	press(0, 0);
	sleep_ms(KEY_MS);
	EXPECT_STREQ(PLAY_DOWN, key_events(keys));

	/* A reset stops the scan, and the refresh has to start it without a flash. */
	show("8888");
	set(NODE, "refresh_ms", "100");
	set(SIM, "upset", "reset");
	release(0, 0);
	sleep_ms(100 + KEY_MS);
	press(0, 1);
	sleep_ms(KEY_MS);
	EXPECT_STREQ(PLAY_UP " #1 +128", key_events(keys));
	EXPECT_TRUE(is_dark(SIM, "came_on"));
}

TEST_F(bus, poll_interval_and_read_clock_are_kept)
{
	long long start;
	int keys;

	on_bus("options");
	start = now_us();
	get(NODE, "keys");
	EXPECT_LE(2400, now_us() - start);

	keys = open_keys();
	clear_record();
	sleep_ms(2000);
	EXPECT_LE(19, number(SIM, "frames"));
	EXPECT_GE(21, number(SIM, "frames"));
	close(keys);
}

TEST_F(bus, debounce_delay_is_kept)
{
	int i, keys;

	on_bus("options");
	keys = open_keys();
	for (i = 0; i < 10; i++) {
		press(0, 0);
		sleep_ms(49);
		release(0, 0);
		sleep_ms(260);
	}
	EXPECT_STREQ("", key_events(keys));
}

TEST_F(bus, autorepeat_repeats)
{
	int keys;

	on_bus("options");
	keys = open_keys();
	press(0, 0);
	sleep_ms(600);
	EXPECT_EQ(0, strncmp(PLAY_DOWN " *207 *207", key_events(keys), strlen(PLAY_DOWN) + 10));
}

TEST_F(bus, key_bits_can_be_inverted)
{
	int row, column;

	on_bus("inverted");
	for (row = 0; row < 5; row++)
		for (column = 0; column < 6; column++)
			if (row != 4 || column != 2)
				press(row, column);
	sleep_ms(KEY_MS);
	EXPECT_STREQ("4 2", get(NODE, "keys"));
}

TEST_HARNESS_MAIN
