/* SPDX-License-Identifier: GPL-2.0 */
/* What every chip has to do on every bus. The including file lists the variants. */

#include "harness.h"

/* The mask is that of the scan mode that the usual glass needs. */
struct part {
	const char *module;
	const char *mask;
	int max_brightness;
	int key_rows;
	int key_columns;
};

FIXTURE(chip) {};

FIXTURE_VARIANT(chip) {
	const char *name;
	const struct part *part;
};

#define CHIP(name, part) FIXTURE_VARIANT_ADD(chip, name) { #name, &(part) }

FIXTURE_SETUP(chip)
{
	fresh(variant->name);
}

FIXTURE_TEARDOWN(chip)
{
	check_breaches();
}

TEST_F(chip, autoloads_probes_blank_and_shows_text)
{
	int max = variant->part->max_brightness;

	EXPECT_STREQ(variant->part->module, modules_for_modalias());
	unbind();
	set(SIM, "upset", "scramble");
	clear_record();
	bind();
	EXPECT_TRUE(is_dark(SIM, "came_on"));
	EXPECT_STREQ(NO_DIGITS, digits());

	show("12:34");
	EXPECT_STREQ(TIME_DIGITS, digits());
	EXPECT_STREQ(glass(), get(NODE, "frame"));

	clear_record();
	show("12:34");
	EXPECT_EQ(0, number(SIM, "bits"));

	/* A DS8187's 34 bits are padded to bytes on SPI. */
	show("12:35");
	EXPECT_EQ(max == 1 ? strstr(variant->name, "spi") ? 40 : 34 : max <= 16 ? 16 : 64,
		  number(SIM, "bits"));

	set(LINEDISP, "message", "5.678\n");
	sleep_ms(FLUSH_MS);
	EXPECT_STREQ("ed 7d 07 7f", digits());

	unbind();
	EXPECT_TRUE(is_dark(SIM, "glass"));
	bind();
}

/* Pattern n lights the pairs whose number has bit n, so no two pairs can pass for each other. */
TEST_F(chip, frame_reaches_each_pin)
{
	struct words mask = get_words(NODE, "frame_mask"), frame = mask, lit;
	int n, grid, segment;

	ASSERT_STREQ(variant->part->mask, get(NODE, "frame_mask"));
	set_frame(&mask);
	EXPECT_STREQ(variant->part->mask, glass());

	for (n = 0; n < 10; n++) {
		for (grid = 0; grid < mask.count; grid++) {
			frame.word[grid] = 0;
			for (segment = 0; segment < 64; segment++)
				frame.word[grid] |= ((grid * 64ULL + segment) >> n & 1) << segment;
			frame.word[grid] &= mask.word[grid];
		}
		set_frame(&frame);
		lit = get_words(SIM, "glass");
		EXPECT_EQ(0, memcmp(frame.word, lit.word, sizeof(lit.word)));
	}
}

static long long expected_duty(const char *name, int brightness, int max)
{
	static const int sixteenths[] = { 0, 1, 2, 4, 10, 11, 12, 13, 14 };

	if (max == 8)
		return sixteenths[brightness] * 62500;
	if (strstr(name, "max7219"))
		return (2 * brightness - 1) * 31250;
	if (strstr(name, "max7221"))
		return (brightness < 15 ? brightness : 15) * 62500;

	return max == 1 ? 1000000 : brightness * 1000000LL / 2048;
}

TEST_F(chip, brightness_sets_the_duty)
{
	int level, max = variant->part->max_brightness;

	ASSERT_EQ(max, number(BACKLIGHT, "max_brightness"));
	ASSERT_EQ(max, number(BACKLIGHT, "brightness"));
	show("12:34");
	EXPECT_EQ(expected_duty(variant->name, max, max), number(SIM, "duty"));

	for (level = 1; level <= max; level += max > 16 ? level : 1) {
		set(BACKLIGHT, "brightness", "%d", level);
		EXPECT_EQ(expected_duty(variant->name, level, max), number(SIM, "duty"));
		EXPECT_STREQ(TIME_DIGITS, digits());
	}
	EXPECT_EQ(-EINVAL, put(BACKLIGHT, "brightness", str("%d", max + 1)));

	set(BACKLIGHT, "brightness", "0");
	EXPECT_STREQ(NO_DIGITS, digits());
	show("1");
	EXPECT_STREQ(NO_DIGITS, digits());
	set(BACKLIGHT, "brightness", "1");
	EXPECT_STREQ("06 00 00 00", digits());
	set(BACKLIGHT, "bl_power", "4");
	EXPECT_STREQ(NO_DIGITS, digits());
	set(BACKLIGHT, "bl_power", "0");
	EXPECT_STREQ("06 00 00 00", digits());
}

TEST_F(chip, icons_and_text_leave_each_other_alone)
{
	show("12:34");
	set(LEDS, "play/brightness", "1");
	sleep_ms(FLUSH_MS);
	EXPECT_STREQ("06 db cf 66", digits());

	show("");
	EXPECT_STREQ("00 00 80 00", digits());
	set(NODE, "frame", "0");
	EXPECT_STREQ("00 00 80 00", digits());

	show("12:34");
	set(LEDS, "play/brightness", "0");
	set(LEDS, "pause/brightness", "1");
	sleep_ms(FLUSH_MS);
	EXPECT_STREQ("06 db 4f e6", digits());
}

TEST_F(chip, refresh_heals_and_never_blinks)
{
	static const char *const upsets[] = { "reset", "scramble" };
	long long duty;
	int i;

	show("12:34");
	set(BACKLIGHT, "brightness", "1");
	duty = number(SIM, "duty");
	set(NODE, "refresh_ms", "200");

	clear_record();
	sleep_ms(450);
	EXPECT_LT(0, number(SIM, "bits"));
	EXPECT_EQ(0, number(SIM, "changes"));

	for (i = 0; i < COUNT(upsets); i++) {
		set(SIM, "upset", "%s", upsets[i]);
		EXPECT_STRNE(TIME_DIGITS, digits());
		sleep_ms(200);
		EXPECT_STREQ(TIME_DIGITS, digits());
		EXPECT_EQ(duty, number(SIM, "duty"));
	}

	set(BACKLIGHT, "brightness", "0");
	clear_record();
	sleep_ms(450);
	EXPECT_EQ(0, number(SIM, "changes"));
}

TEST_F(chip, keys_file_finds_each_key)
{
	const struct part *part = variant->part;
	int row, column;
	char byte;

	if (!part->key_rows) {
		EXPECT_EQ(-EOPNOTSUPP, get_bytes(NODE, "keys", &byte, 1));
		return;
	}

	EXPECT_STREQ("", get(NODE, "keys"));
	for (row = 0; row < part->key_rows; row++) {
		for (column = 0; column < part->key_columns; column++) {
			press(row, column);
			sleep_ms(9);
			EXPECT_STREQ(str("%d %d", row, column), get(NODE, "keys"));
			release(row, column);
		}
	}
}

TEST_F(chip, keys_become_events_lit_or_dark)
{
	int keys;

	if (!variant->part->key_rows) {
		EXPECT_NE(0, access(path(DEVICE, "input"), F_OK));
		return;
	}

	keys = open_keys();
	press(0, 0);
	sleep_ms(KEY_MS);
	EXPECT_STREQ(PLAY_DOWN, key_events(keys));

	/* A key read changes the chip's data mode. */
	show("12:34");
	EXPECT_STREQ(TIME_DIGITS, digits());

	set(BACKLIGHT, "brightness", "0");
	press(0, 4);
	sleep_ms(KEY_MS);
	EXPECT_STREQ("#4 +407", key_events(keys));
	EXPECT_STREQ("0 0\n0 4", get(NODE, "keys"));

	set(SIM, "key", "all-up");
	sleep_ms(2 * KEY_MS);
	EXPECT_STREQ(PLAY_UP " #4 -407", key_events(keys));
}
