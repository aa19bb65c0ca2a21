// SPDX-License-Identifier: GPL-2.0
/* The linedisp files: message, scrolling and fonts. */

#include "text.h"

TEST_F(text, the_last_writer_wins)
{
	show("1");
	ASSERT_EQ(0, write_message("12:34\n"));
	EXPECT_STREQ(TIME_DIGITS, digits());
	EXPECT_STREQ("12:34", get(ROOT, node_path()));
	EXPECT_STREQ("12:34", get(LINEDISP, "message"));

	EXPECT_STREQ("07 00 00 00", shown("7"));
	EXPECT_STREQ("7", get(ROOT, node_path()));
	EXPECT_STREQ(KERNEL_LINEDISP ? "12:34" : "7", get(LINEDISP, "message"));

	ASSERT_EQ(0, write_message("12:34\n"));
	EXPECT_STREQ(TIME_DIGITS, digits());
	ASSERT_EQ(0, write_message("\xef\xbb\xbf" "9\r\n21\xc2\xb0\r\n"));
	EXPECT_STREQ("5b 06 63 00", digits());
	ASSERT_EQ(0, write_message("\n"));
	EXPECT_STREQ(NO_DIGITS, digits());
}

TEST_F(text, long_text_scrolls_and_wraps)
{
	static const char *const steps[] = {
		"86 5b 4f 66", "5b 4f 66 6d", "4f 66 6d 00", "66 6d 00 00", "6d 00 00 06",
		"00 00 06 10", "00 06 10 5b",
	};
	int i;

	EXPECT_EQ(500, number(LINEDISP, "scroll_step_ms"));
	set(LINEDISP, "scroll_step_ms", "100");
	show("1.2345");
	sleep_ms(50);
	for (i = 0; i < 21; i++) {
		EXPECT_STREQ(steps[i % COUNT(steps)], digits());
		/* The same text again does not start over. */
		show("1.2345");
		sleep_ms(100);
	}

	set(LINEDISP, "scroll_step_ms", "0");
	clear_record();
	sleep_ms(1000);
	EXPECT_EQ(0, number(SIM, "changes"));
	EXPECT_EQ(-EINVAL, put(LINEDISP, "scroll_step_ms", "soon"));
}

TEST_F(text, new_numbers_scroll_on_from_the_same_place)
{
	int i;

	set(LINEDISP, "scroll_step_ms", "100");
	for (i = 0; i < 15; i++) {
		show(str("CPU %d\xb0" "C", 3 * i));
		sleep_ms(30);
	}
	EXPECT_STREQ("66 5b 63 39", digits());
	EXPECT_STREQ("3d 73 3e 00", shown("GPU 42\xb0" "C"));
}

TEST_F(text, a_message_scrolls_at_a_rate_set_later)
{
	set(LINEDISP, "scroll_step_ms", "0");
	ASSERT_EQ(0, write_message("12345"));
	set(LINEDISP, "scroll_step_ms", "200");
	sleep_ms(300);
	EXPECT_STREQ("5b 4f 66 6d", digits());
}

TEST_F(text, text_that_fits_stands_still)
{
	show("123456");
	show("1.2:34");
	clear_record();
	sleep_ms(2000);
	EXPECT_EQ(0, number(SIM, "bits"));
}

TEST_F(text, fonts_can_be_replaced)
{
	unsigned char font[256];

	ASSERT_EQ(128, get_bytes(LINEDISP, "map_seg7", font, sizeof(font)));
	show("7");
	font['7'] = 0x27;
	EXPECT_EQ(-EINVAL, put_bytes(LINEDISP, "map_seg7", font, 127));
	ASSERT_EQ(0, put_bytes(LINEDISP, "map_seg7", font, 128));
	EXPECT_STREQ("27 00 00 00", KERNEL_LINEDISP ? shown("7") : digits());

	fresh("mixed");
	ASSERT_EQ(256, get_bytes(LINEDISP, "map_seg14", font, sizeof(font)));
	font[2 * 'x'] = 0x20;
	font[2 * 'x' + 1] = 0x01;
	ASSERT_EQ(0, put_bytes(LINEDISP, "map_seg14", font, 256));
	show("  xx");
	EXPECT_STREQ("0 0 2001 6001", glass());
}

TEST_F(text, num_chars_counts_digits)
{
	if (KERNEL_LINEDISP && access(path(LINEDISP, "num_chars"), F_OK))
		SKIP(return, "this kernel's line display core has no num_chars");

	EXPECT_EQ(4, number(LINEDISP, "num_chars"));
}

TEST_HARNESS_MAIN
