// SPDX-License-Identifier: GPL-2.0
/* Nodes of the TM16xx binding, unchanged. */

#include "harness.h"

static void use_box(const char *name, const char *chip)
{
	use(name);
	use_chip(chip);
}

/* Not rebound: this is the probe that met spi-gpio's stray first bit. */
TEST_F(board, shows_the_time_with_its_colon)
{
	use_box("auxdisplay", "straight");
	EXPECT_TRUE(is_dark(SIM, "came_on"));
	ASSERT_EQ(0, run("echo 12:34 > /dev/auxdisplay"));
	EXPECT_STREQ("6 5b 4f 66 10 0", glass());

	set(LEDS, "usb/brightness", "1");
	show("1234");
	EXPECT_STREQ("6 5b 4f 66 0 10", glass());
}

TEST_F(board, grids_and_segments_may_be_exchanged)
{
	use_box("auxdisplay1", "exchanged");
	show("12:34");
	EXPECT_STREQ("6 f d 6 12 8 e", glass());
}

TEST_F(board, keys_are_read_over_three_wires)
{
	int keys;

	use_box("auxdisplay2", "with_keys");
	keys = open_keys();
	press(0, 0);
	sleep_ms(KEY_MS);
	EXPECT_STREQ(PLAY_DOWN, key_events(keys));
}

TEST_F(board, a_maximum_of_0_is_dark)
{
	use("no_light");
	EXPECT_EQ(0, number(BACKLIGHT, "max_brightness"));
	show("12:34");
	EXPECT_TRUE(is_dark(SIM, "glass"));
	EXPECT_EQ(0, run("segpanelctl -d no_light test --step 0 </dev/null >/dev/null"));
}

TEST_F(board, settings_that_cannot_be_had_give_way_to_defaults)
{
	int keys;

	use_box("auxdisplay3", "lax");
	EXPECT_EQ(4, number(BACKLIGHT, "brightness"));
	show("12:34");
	EXPECT_STREQ("66 6 5b 4f 10 0", glass());

	keys = open_keys();
	press(0, 0);
	sleep_ms(KEY_MS);
	EXPECT_STREQ(PLAY_DOWN, key_events(keys));
}

TEST_F(board, keys_that_the_chip_lacks_cost_only_the_keys)
{
	static const char *const names[] = { "keyless", "far_key" };
	int i;

	for (i = 0; i < COUNT(names); i++) {
		use(names[i]);
		show("12:34");
		EXPECT_STREQ("6 5b 4f 66 10 0", glass());
		EXPECT_NE(0, access(path(DEVICE, "input"), F_OK));
	}
}

TEST_HARNESS_MAIN
