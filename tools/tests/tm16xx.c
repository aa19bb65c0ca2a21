// SPDX-License-Identifier: GPL-2.0
/* Nodes of the TM16xx binding, unchanged, on boards/tm16xx.dts. */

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

TEST_HARNESS_MAIN
