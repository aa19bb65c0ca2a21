// SPDX-License-Identifier: GPL-2.0
/* The shipped overlays, applied to board.dts. */

#include <glob.h>

#include "harness.h"

/* They have no labels, so go by the name of the backlight under the device. */
static void use_device(const char *device, const char *chip)
{
	glob_t found;

	if (glob(str("%s/backlight/*", device), 0, NULL, &found))
		fail("%s did not probe", device);
	use(basename(found.gl_pathv[0]));
	use_chip(chip);
}

static void use_overlay(const char *chip)
{
	use_device(str("/sys/bus/platform/devices/display-%s", chip), chip);
}

static const char *time_on(const char *chip)
{
	use_overlay(chip);
	show("12:34");

	return glass();
}

TEST_F(board, the_guessed_layouts_show_the_time)
{
	EXPECT_STREQ("6 db 4f 66", time_on("sc16312"));
	EXPECT_STREQ("db06 664f", time_on("msc1200"));
	EXPECT_STREQ("db06 664f", time_on("msc1201"));
	EXPECT_STREQ("664fdb06", time_on("ds8187"));

	use_device("/sys/bus/spi/devices/spi*", "armbian");
	show("12:34");
	EXPECT_STREQ("6 db 4f 66", glass());
}

TEST_F(board, the_two_wire_modules_show_text)
{
	EXPECT_STREQ("6 db 4f 66 0 0", time_on("tm1637"));
	EXPECT_STREQ("6 db 4f 66 0 0", time_on("tm1637-decimal"));
	EXPECT_STREQ("6 db 4f 66", time_on("tm1650"));

	use_overlay("tm1637-six");
	show("1.23456");
	EXPECT_STREQ("4f 5b 86 7d 6d 66", glass());
}

/* In the datasheet's matrix GRn is segment n of each digit, SGn digit Dn, SG8 and SG9 icons. */
TEST_F(board, bct72323_is_application_example_1)
{
	use_overlay("bct72323");
	show("1");
	EXPECT_STREQ("0 40 40 0 0 0 0", glass());
	show("   :  : -");
	EXPECT_STREQ("0 100 100 0 0 0 1", glass());

	set(LEDS, "play/brightness", "1");
	set(LEDS, "dolby/brightness", "1");
	show("");
	EXPECT_STREQ("0 0 0 100 80 0 0", glass());
}

TEST_F(board, keys_come_back_through_the_circuits)
{
	static const char *const chips[] = { "sc16312", "msc1200", "tm1638" };
	int i;

	for (i = 0; i < COUNT(chips); i++) {
		use_overlay(chips[i]);
		press(1, 2);
		sleep_ms(KEY_MS);
		EXPECT_STREQ("1 2", get(NODE, "keys"));
		release(1, 2);
	}
}

TEST_F(board, led_and_key_module_is_whole)
{
	int keys;

	use_overlay("tm1638");
	set(LEDS, "indicator-8/brightness", "1");
	show("1.234567");
	EXPECT_STREQ("86 5b 4f 66 6d 7d 7 100", glass());

	keys = open_keys();
	press(2, 1);
	sleep_ms(KEY_MS);
	EXPECT_STREQ(str("#17 +%d", BTN_5), key_events(keys));
}

TEST_HARNESS_MAIN
