// SPDX-License-Identifier: GPL-2.0
/* The MAX7219 and MAX7221. */

#include "chip-tests.h"

static const struct part max7219 = { "max7219", "ff ff ff ff", 16 };

CHIP(max7219_gpio, max7219);
CHIP(max7219_spi, max7219);
CHIP(max7221_gpio, max7219);
CHIP(max7221_spi, max7219);

TEST_F(board, never_scans_three_digits_or_fewer)
{
	fresh("single");
	EXPECT_STREQ("8x8 7x8 6x8 5x8 [4x8]", get(NODE, "scan_mode"));

	/* A reset leaves it scanning one, and no refresh comes before the light. */
	set(NODE, "refresh_ms", "0");
	set(BACKLIGHT, "brightness", "0");
	set(SIM, "upset", "reset");
	set(BACKLIGHT, "brightness", "16");
	EXPECT_EQ(4, get_words(SIM, "glass").count);
	check_breaches();
}

static const char *glass_of(const char *panel, const char *suffix)
{
	return get(ROOT, str("/sys/class/segpanel-sim/%s%s/glass", panel, suffix));
}

TEST_F(board, changes_along_a_chain_share_frames)
{
	static const char *const chains[] = { "chain_gpio", "chain_spi" };
	int i;

	for (i = 0; i < COUNT(chains); i++) {
		fresh(chains[i]);
		clear_record();
		set(NODE, "frame", "1 2 0 0 0 0 0 0  0 0 0 3 0 0 0 0  0 0 0 0 0 0 0 f4");
		sleep_ms(FLUSH_MS);
		EXPECT_STREQ("1 2 0 0 0 0 0 0", glass_of(chains[i], ""));
		EXPECT_STREQ("0 0 0 3 0 0 0 0", glass_of(chains[i], "_1"));
		EXPECT_STREQ("0 0 0 0 0 0 0 f4", glass_of(chains[i], "_2"));
		EXPECT_EQ(2, number(SIM, "frames"));
		EXPECT_EQ(2 * 3 * 16, number(SIM, "bits"));

		clear_record();
		set(BACKLIGHT, "brightness", "1");
		EXPECT_EQ(3 * 16, number(SIM, "bits"));
		EXPECT_EQ(31250, number(ROOT, str("/sys/class/segpanel-sim/%s_2/duty", chains[i])));
	}
}

TEST_F(board, other_traffic_on_its_clock_does_no_harm)
{
	uint32_t seed = 1;
	int i;

	for (i = 0; i < 20; i++) {
		use("other");
		show(str("%u", next_random(&seed) % 10000));
		use("sharing");
		show(i % 2 ? "12:34" : "12:35");
		EXPECT_STREQ(i % 2 ? TIME_DIGITS : "06 db 4f 6d", digits());
	}
	check_breaches();
}

TEST_HARNESS_MAIN
