// SPDX-License-Identifier: GPL-2.0
/* What each text shows. */

#include <linux/map_to_7segment.h>

#include "text.h"

TEST_F(text, is_left_aligned_and_padded)
{
	EXPECT_STREQ("06 5b 4f 66", shown("1234"));
	EXPECT_STREQ("07 00 00 00", shown("7"));
	EXPECT_STREQ("00 00 07 00", shown("  7"));
	EXPECT_STREQ(NO_DIGITS, shown(""));
}

TEST_F(text, marks_ride_where_the_glass_has_them)
{
	EXPECT_STREQ("cf 06 66 00", shown("3.14"));
	EXPECT_STREQ("cf 06 66 00", shown("3,14"));
	EXPECT_STREQ(TIME_DIGITS, shown("12:34"));
	/* The second digit has a colon but no dot, so the dot is not lost and not a colon. */
	EXPECT_STREQ("06 5b 10 4f", shown("12.3"));
	EXPECT_STREQ("06 5b 4f 48", shown("123:"));
	/* A mark with a digit of its own is still that mark, if the digit has it. */
	EXPECT_STREQ("80 6d 00 00", shown(".5"));
}

TEST_F(text, moves_to_where_it_reads_right)
{
	EXPECT_STREQ("00 86 5b 4f", shown("1:23"));
	EXPECT_STREQ("06 5b 4f 66", shown("12 34"));
	EXPECT_STREQ("79 50 50 00", shown("ERR"));

	fresh("mixed");
	show("09:05");
	EXPECT_STREQ("0 6006f c3f e069", glass());
	show("42");
	EXPECT_STREQ("0 66 db 0", glass());
}

TEST_F(text, a_hub_lights_with_the_strokes_through_it)
{
	fresh("union_jack");
	show("xy");
	EXPECT_STREQ("12d00 10500 0 0", glass());
	show("Lt");
	EXPECT_STREQ("38 10201 0 0", glass());
}

TEST_F(text, an_icon_serves_as_colon)
{
	fresh("icon_colon");
	EXPECT_STREQ("86 5b 4f 66", shown("12:34"));
	EXPECT_STREQ("06 5b 4f 66", shown("1234"));
	EXPECT_STREQ("4f 10 06 66", shown("3.14"));

	set(LEDS, "colon/brightness", "1");
	EXPECT_STREQ("86 5b 4f 66", shown("1234"));
	show("12:34");
	set(LEDS, "colon/brightness", "0");
	sleep_ms(FLUSH_MS);
	EXPECT_STREQ("86 5b 4f 66", digits());
}

TEST_F(text, digits_of_each_kind_mix)
{
	fresh("mixed");
	show("18.:TT");
	EXPECT_STREQ("6 7007f 1201 5201", glass());
	show("1-_\xc2\xb0");
	EXPECT_STREQ("6 40 8 40e3", glass());
	show("   _");
	EXPECT_STREQ("0 0 0 8008", glass());
}

TEST_F(text, a_pair_named_twice_is_lit_by_either)
{
	fresh("mixed");
	set(LEDS, "twin/brightness", "1");
	show("");
	EXPECT_STREQ("0 10000 0 0", glass());
	show("  .");
	set(LEDS, "twin/brightness", "0");
	sleep_ms(FLUSH_MS);
	EXPECT_STREQ("0 10000 0 0", glass());
	show("");
	EXPECT_STREQ("0 0 0 0", glass());
}

TEST_F(text, is_never_a_format)
{
	show("%n%s");
	EXPECT_STREQ("%n%s", get(ROOT, node_path()));
	EXPECT_STREQ("24 54 24 6d", digits());
}

TEST_F(text, other_scripts_fold_to_what_segments_can_show)
{
	EXPECT_STREQ("5b 06 63 39", shown("21\xc2\xb0" "C"));
	EXPECT_STREQ("5b 06 63 39", shown("21\xb0" "C"));
	EXPECT_STREQ("58 77 71 79", shown("caf\xc3\xa9"));
	EXPECT_STREQ("58 77 71 79", shown("caf\xe9"));
	EXPECT_STREQ("58 77 71 79", shown("cafe\xcc\x81"));
	EXPECT_STREQ("40 20 22 00", shown("\xe2\x80\x94\xe2\x80\x99\xe2\x80\x9c\xc2\xa0"));
	EXPECT_STREQ("08 08 06 00", shown("\xe6\x97\xa5\xf0\x9f\x98\x80" "1"));
	EXPECT_STREQ(TIME_DIGITS, shown("\xef\xbb\xbf" "12:34"));
}

TEST_F(text, a_character_may_be_split_over_writes)
{
	const char *byte;

	for (byte = "\xef\xbb\xbf" "1\xe2\x80\x93\xc2\xb0"; *byte; byte++)
		ASSERT_EQ(0, send_bytes(self->fd, byte, 1));
	EXPECT_STREQ("06 40 63 00", digits());
}

TEST_F(text, every_single_byte_shows_as_documented)
{
	static const char *const upper_half[] = {
		"________________________________", " __________\"____*_________*\"____",
		"AAAAAA_CEEEEIIII_NOOOOO_OUUUUY_s", "aaaaaa_ceeeeiiii_nooooo_ouuuuy_y",
	};
	struct seg7_conversion_map font;
	int byte;

	ASSERT_EQ(sizeof(font), get_bytes(LINEDISP, "map_seg7", &font, sizeof(font)));
	for (byte = 0; byte < 256; byte++) {
		int twin = byte < 0x80 ? byte : upper_half[byte / 32 - 4][byte % 32];
		int shape = twin == '*' && byte != '*' ? 0x63 : byte == '.' || byte == ',' ? 0x80 :
			    map_to_seg7(&font, twin);
		int second = byte == 0xdf ? shape : byte == ':' ? 0x80 : 0;
		unsigned char text = byte;

		show("88");
		ASSERT_EQ(0, put_bytes(ROOT, node_path(), &text, 1));
		EXPECT_STREQ(str("%02x %02x 00 00", byte == ':' ? 0 : shape, second), digits())
			TH_LOG("byte %#x", byte);
	}
}

TEST_F(text, a_nul_is_a_blank_character)
{
	char text[8];

	ASSERT_EQ(0, send_bytes(self->fd, "12\0" "4\n", 5));
	EXPECT_STREQ("06 5b 00 66", digits());
	ASSERT_EQ(5, read(self->fd, text, sizeof(text)));
	EXPECT_EQ(0, memcmp("12\0" "4\n", text, 5));
}

TEST_F(text, utf16_is_refused_by_name)
{
	int i, log = open_log();

	show("12:34");
	EXPECT_EQ(-EILSEQ, send_bytes(self->fd, "\xff\xfe" "1\0\n\0", 6));
	EXPECT_EQ(1, count_log(log, "UTF-16"));
	EXPECT_EQ(-EILSEQ, send_bytes(self->fd, "\xfe\xff\0" "1\0\n", 6));
	EXPECT_EQ(-EILSEQ, send_bytes(self->fd, "1\0" "2\0\n\0", 6));
	EXPECT_EQ(KERNEL_LINEDISP ? 0 : -EILSEQ, write_message("\xff\xfe" "1"));
	for (i = 0; i < 100; i++)
		EXPECT_EQ(-EILSEQ, send_bytes(self->fd, "\0" "1\0" "2", 4));
	EXPECT_GT(10, count_log(log, "UTF-16"));
	EXPECT_STREQ(TIME_DIGITS, digits());
	EXPECT_STREQ("07 00 00 00", written(self->fd, "7"));
}

TEST_HARNESS_MAIN
