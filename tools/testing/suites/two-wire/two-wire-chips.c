// SPDX-License-Identifier: GPL-2.0
/* What every two-wire chip has to do on every bus. */

#include "two-wire.h"

struct part {
	const char *module;
	const char *mask;
	int sixteenths[9];
	int key_rows;
	int key_columns;
	/* For one digit, four digits and a brightness step. */
	int bytes[3];
	bool has_no_acknowledge;
	bool may_not_acknowledge;
};

#define SC16312_DUTIES	{ 1, 2, 4, 10, 11, 12, 13, 14 }

static const struct part tm1650 = {
	"tm1650", "ff ff ff ff", { 2, 4, 6, 8, 10, 12, 14, 16 }, 4, 7, { 2, 8, 2 }
};

static const struct part ch455 = {
	"tm1650", "ff ff ff ff", { 2, 4, 6, 8, 10, 12, 14, 16 }, 4, 7, { 2, 8, 2 }, false, true
};

static const struct part fd655 = { "tm1650", "7f 7f 7f 7f 7f", { 4, 8, 16 }, 5, 7, { 2, 8, 2 } };

static const struct part fd6551 = {
	"tm1650", "7f 7f 7f 7f 7f", { 1, 2, 4, 6, 8, 10, 12, 14 }, 0, 0, { 2, 8, 2 }
};

static const struct part tm1637 = {
	"tm1637", "ff ff ff ff ff ff", SC16312_DUTIES, 2, 8, { 2, 5, 1 }
};

static const struct part hbs658 = { "tm1637", "ff ff ff ff ff", SC16312_DUTIES, 1, 8, { 2, 5, 1 } };

static const struct part tm1640 = {
	"tm1637", "ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff", SC16312_DUTIES, 0, 0,
	{ 2, 5, 1 }, true
};

FIXTURE(chip) {};

FIXTURE_VARIANT(chip) {
	const char *name;
	const struct part *part;
};

#define CHIP(name, part) FIXTURE_VARIANT_ADD(chip, name) { #name, &(part) }
#define ON_GPIOS(part) CHIP(part##_pp, part); CHIP(part##_od, part)
#define ON_ALL(part) ON_GPIOS(part); CHIP(part##_bang, part); CHIP(part##_i2c, part)

ON_ALL(tm1650);
ON_ALL(fd655);
ON_ALL(fd6551);
ON_GPIOS(tm1637);
ON_GPIOS(tm1640);
ON_GPIOS(hbs658);
CHIP(hbs658_bang, hbs658);
CHIP(fd650_i2c, tm1650);
CHIP(aip650_pp, tm1650);
CHIP(ch455_bang, ch455);
CHIP(slow_pp, tm1637);
CHIP(slow_od, tm1637);

FIXTURE_SETUP(chip)
{
	fresh(variant->name);
}

FIXTURE_TEARDOWN(chip)
{
	check_breaches();
}

static long long bytes_for(enum place place, const char *name, const char *value)
{
	clear_record();
	set(place, name, "%s", value);

	return number(SIM, "bytes");
}

TEST_F(chip, autoloads_probes_blank_and_sends_the_least)
{
	const struct part *part = variant->part;

	EXPECT_STREQ(part->module, modules_for_modalias());
	unbind();
	set(SIM, "upset", "scramble");
	clear_record();
	bind();
	EXPECT_TRUE(is_dark(SIM, "came_on"));
	EXPECT_TRUE(is_dark(SIM, "glass"));
	EXPECT_STREQ(part->has_no_acknowledge ? "unknown" : "present", get(NODE, "presence"));

	EXPECT_EQ(part->bytes[1], bytes_for(ROOT, node_path(), "1234"));
	EXPECT_STREQ(SHOWS_1234, digits());
	EXPECT_EQ(0, bytes_for(ROOT, node_path(), "1234"));
	if (part->key_rows)
		get(NODE, "keys");
	EXPECT_EQ(part->bytes[0], bytes_for(ROOT, node_path(), "1235"));
	EXPECT_EQ(part->bytes[2], bytes_for(BACKLIGHT, "brightness", "2"));

	show("12:34");
	set(LEDS, "play/brightness", "1");
	sleep_ms(SLOW_FLUSH_MS);
	EXPECT_STREQ(get(NODE, "frame"), glass());
	unbind();
	EXPECT_TRUE(is_dark(SIM, "glass"));
}

/* Pattern n lights the pairs whose number has bit n, so no two pairs can pass for each other. */
TEST_F(chip, frame_reaches_each_pin)
{
	struct words mask = get_words(NODE, "frame_mask"), frame = mask, lit;
	int n, pair;

	ASSERT_STREQ(variant->part->mask, get(NODE, "frame_mask"));
	for (n = 0; n < 8; n++) {
		memset(frame.word, 0, sizeof(frame.word));
		for (pair = 0; pair < 8 * mask.count; pair++)
			frame.word[pair / 8] |= ((pair + 1) >> n & 1) << pair % 8 &
						mask.word[pair / 8];
		set_frame(&frame);
		lit = get_words(SIM, "glass");
		EXPECT_EQ(0, memcmp(frame.word, lit.word, sizeof(lit.word)));
	}
}

TEST_F(chip, brightness_rises_to_the_maximum)
{
	const int *sixteenths = variant->part->sixteenths;
	int level;

	show("1234");
	for (level = 1; sixteenths[level - 1]; level++) {
		set(BACKLIGHT, "brightness", "%d", level);
		EXPECT_EQ(62500 * sixteenths[level - 1], number(SIM, "duty"));
		EXPECT_STREQ(SHOWS_1234, digits());
	}
	EXPECT_EQ(level - 1, number(BACKLIGHT, "max_brightness"));

	set(BACKLIGHT, "brightness", "0");
	clear_record();
	show("1");
	EXPECT_TRUE(is_dark(SIM, "glass"));
	EXPECT_TRUE(is_dark(SIM, "came_on"));
	set(BACKLIGHT, "brightness", "1");
	EXPECT_STREQ("06 00 00 00", digits());
}

TEST_F(chip, refresh_heals_and_never_blinks)
{
	static const char *const upsets[] = { "reset", "scramble" };
	int i;

	show("1234");
	set(BACKLIGHT, "brightness", "1");
	set(NODE, "refresh_ms", "300");
	clear_record();
	sleep_ms(700);
	EXPECT_LT(0, number(SIM, "bytes"));
	EXPECT_EQ(0, number(SIM, "changes"));

	for (i = 0; i < COUNT(upsets); i++) {
		set(SIM, "upset", "%s", upsets[i]);
		EXPECT_STRNE(SHOWS_1234, digits());
		sleep_ms(700);
		EXPECT_STREQ(SHOWS_1234, digits());
		EXPECT_EQ(62500 * variant->part->sixteenths[0], number(SIM, "duty"));
	}
}

TEST_F(chip, each_key_is_found_in_the_dark)
{
	const struct part *part = variant->part;
	int key, keys;
	char byte;

	if (!part->key_rows) {
		EXPECT_EQ(-EOPNOTSUPP, get_bytes(NODE, "keys", &byte, 1));
		return;
	}

	set(BACKLIGHT, "brightness", "0");
	for (key = 0; key < part->key_rows * part->key_columns; key++) {
		press(key / part->key_columns, key % part->key_columns);
		sleep_ms(SLOW_KEY_MS);
		EXPECT_STREQ(str("%d %d", key / part->key_columns, key % part->key_columns),
			     get(NODE, "keys"));
		set(SIM, "key", "all-up");
	}

	sleep_ms(SLOW_KEY_MS);
	keys = open_keys();
	press(0, 0);
	sleep_ms(3 * SLOW_KEY_MS);
	EXPECT_STREQ(PLAY_DOWN, key_events(keys));
	release(0, 0);
	sleep_ms(SLOW_KEY_MS);
	EXPECT_STREQ(PLAY_UP, key_events(keys));
}

TEST_F(chip, a_missing_chip_is_told_and_found_again)
{
	int began = open_log(), ended = open_log();
	bool tells = !variant->part->has_no_acknowledge && !variant->part->may_not_acknowledge;

	unbind();
	set(SIM, "upset", "unplug");
	bind();
	/* A SoC's adapter sends nothing after a missing acknowledge. */
	EXPECT_EQ(strstr(variant->name, "_i2c") ? -ENXIO : 0, put(ROOT, node_path(), "1234"));
	sleep_ms(8000);
	EXPECT_EQ(tells, count_log(began, str("%s: no acknowledge", device_name())));
	EXPECT_STREQ(tells ? "silent" : "unknown", get(NODE, "presence"));
	set(SIM, "upset", "reset");
	sleep_ms(2500);
	EXPECT_STREQ(SHOWS_1234, digits());
	EXPECT_EQ(tells, count_log(ended, str("%s: the chip acknowledges", device_name())));
	if (!tells)
		return;

	/* Now that it has been heard, its silence is an error. */
	set(SIM, "upset", "unplug");
	EXPECT_EQ(-ENXIO, put(ROOT, node_path(), "4321"));
	sleep_ms(5000);
	EXPECT_STREQ("silent", get(NODE, "presence"));
	EXPECT_EQ(1, count_log(began, str("%s: no acknowledge", device_name())));
	set(SIM, "upset", "reset");
	sleep_ms(2500);
	EXPECT_STREQ("66 4f 5b 06", digits());
	EXPECT_STREQ("present", get(NODE, "presence"));
}

TEST_HARNESS_MAIN
