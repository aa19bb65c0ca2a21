// SPDX-License-Identifier: GPL-2.0
/* A stock kernel with the "LED & KEY" overlay, loaded by modalias alone. */

#include "harness.h"

/* The emulator is slow, and its time is real. */
#define PATIENCE_MS	1000

TEST_F(board, text_brightness_and_a_key)
{
	int keys;

	use("auxdisplay");
	use_chip("tm1638");
	ASSERT_EQ(0, run("echo 12.34 > /dev/auxdisplay"));
	EXPECT_STREQ("6 db 4f 66 0 0 0 0", glass());

	set(BACKLIGHT, "brightness", "3");
	EXPECT_EQ(250000, number(SIM, "duty"));

	keys = open_keys();
	press(2, 0);
	sleep_ms(PATIENCE_MS);
	EXPECT_STREQ(str("#16 +%d", BTN_1), key_events(keys));
}

TEST_HARNESS_MAIN
