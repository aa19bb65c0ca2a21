// SPDX-License-Identifier: GPL-2.0
/* Two-wire chips on GPIOs that cannot hear them. */

#include "../two-wire/two-wire.h"

FIXTURE(one_way) {};

FIXTURE_VARIANT(one_way) {
	const char *name;
	const char *presence;
};

#define ONE_WAY(name, presence) FIXTURE_VARIANT_ADD(one_way, name) { #name, presence }
#define BOTH(stem, presence) ONE_WAY(stem##_tm1637, presence); ONE_WAY(stem##_tm1650, presence)

BOTH(falls, "silent");
BOTH(falls_told, "unknown");
BOTH(floats, "silent");
BOTH(floats_told, "unknown");
BOTH(output_only, "unknown");

FIXTURE_SETUP(one_way)
{
	fresh(variant->name);
}

FIXTURE_TEARDOWN(one_way)
{
	check_breaches();
}

TEST_F(one_way, shows_text_and_claims_no_answer)
{
	show("12:34");
	EXPECT_STREQ(TIME_DIGITS, digits());
	sleep_ms(5000);
	set(LEDS, "play/brightness", "1");
	sleep_ms(SLOW_FLUSH_MS);
	EXPECT_STREQ("06 db cf 66", digits());
	set(BACKLIGHT, "brightness", "1");
	EXPECT_GE(125000, number(SIM, "duty"));
	EXPECT_STREQ(variant->presence, get(NODE, "presence"));
}

TEST_F(board, a_ch455_need_not_acknowledge)
{
	static const char *const names[] = {
		"ch455_pp", "ch455_od", "ch455_bang", "ch455_mangling",
	};
	int i, keys, log = open_log();

	for (i = 0; i < COUNT(names); i++) {
		fresh(names[i]);
		show("12:34");
		EXPECT_STREQ(TIME_DIGITS, digits());
		keys = open_keys();
		press(0, 0);
		sleep_ms(SLOW_KEY_MS);
		EXPECT_STREQ(PLAY_DOWN, key_events(keys));
		EXPECT_STREQ("unknown", get(NODE, "presence"));
		close(keys);
	}
	EXPECT_EQ(0, count_log(log, "no acknowledge"));
}

TEST_HARNESS_MAIN
