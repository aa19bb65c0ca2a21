// SPDX-License-Identifier: GPL-2.0
/* The text rules, the device node and the files beside it, on boards/text.dts. */

#include <linux/map_to_7segment.h>
#include <sys/mman.h>

#include "harness.h"

/* Set when the modules were built in a kernel tree, and use its line display core. */
#define KERNEL_LINEDISP	(!!getenv("KERNEL_LINEDISP"))

FIXTURE(text) {
	int fd;
};

FIXTURE_SETUP(text)
{
	fresh("usual");
	self->fd = open_node(O_RDWR);
}

FIXTURE_TEARDOWN(text)
{
	check_breaches();
}

static const char *shown(const char *text)
{
	show(text);

	return digits();
}

static const char *written(int fd, const char *text)
{
	int err = send_text(fd, text);

	return err ? strerror(-err) : digits();
}

static int write_message(const char *text)
{
	int err = put(LINEDISP, "message", text);

	if (KERNEL_LINEDISP)
		sleep_ms(FLUSH_MS);

	return err;
}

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
	EXPECT_STREQ("06 80 5b 4f", shown("1:23"));
}

TEST_F(text, an_icon_serves_as_colon)
{
	fresh("lent_colon");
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
	show("88.:TT");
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

TEST_F(text, the_node_takes_a_stream_of_lines)
{
	EXPECT_STREQ("06 00 00 00", written(self->fd, "1"));
	EXPECT_STREQ("06 5b 00 00", written(self->fd, "2"));
	EXPECT_STREQ("06 5b 00 00", written(self->fd, "\n"));
	EXPECT_STREQ("4f 00 00 00", written(self->fd, "3\r"));
	EXPECT_STREQ("4f 00 00 00", written(self->fd, "\n"));
	EXPECT_STREQ(NO_DIGITS, written(self->fd, "\n"));
	EXPECT_STREQ("66 00 00 00", written(self->fd, "1\r\n2\n3\r4\r\n"));
	EXPECT_STREQ(NO_DIGITS, written(self->fd, "12\f"));
	EXPECT_STREQ("07 00 00 00", written(self->fd, "7"));
	EXPECT_STREQ("06 00 00 00", written(self->fd, "8\f1"));
	EXPECT_STREQ("5b 00 00 00", written(open_node(O_WRONLY), "2"));
	EXPECT_STREQ("06 06 00 00", written(self->fd, "1"));
}

TEST_F(text, shell_idioms_work)
{
	ASSERT_EQ(0, run(str("echo 12:34 >%s", node_path())));
	EXPECT_STREQ(TIME_DIGITS, digits());
	ASSERT_EQ(0, run(str("printf 42 >>%s", node_path())));
	EXPECT_STREQ("66 5b 00 00", digits());
	ASSERT_EQ(0, run(str("for n in 1 2 3; do echo $n; done >%s", node_path())));
	EXPECT_STREQ("4f 00 00 00", digits());
	EXPECT_EQ(0, run(str("read -r line <%s && [ \"$line\" = 3 ]", node_path())));

	clear_record();
	ASSERT_EQ(0, run(str("seq 99999 >/tmp/lines; echo 7 >>/tmp/lines; cat /tmp/lines >%s",
			     node_path())));
	EXPECT_STREQ("07 00 00 00", digits());
}

TEST_F(text, is_never_a_format)
{
	show("%n%s");
	EXPECT_STREQ("%n%s", get(ROOT, node_path()));
	EXPECT_STREQ("24 54 24 6d", digits());
}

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

TEST_F(text, short_reads_give_one_text)
{
	char text[8] = "";

	show("1234");
	ASSERT_EQ(2, read(self->fd, text, 2));
	show("5678");
	ASSERT_EQ(3, read(self->fd, text + 2, 5));
	EXPECT_STREQ("1234\n", text);
	EXPECT_EQ(0, read(self->fd, text, 5));
	ASSERT_EQ(5, pread(self->fd, text, 7, 0));
	EXPECT_STREQ("5678\n", text);
}

TEST_F(text, non_blocking_writes_merge_and_fsync_waits)
{
	int i, fd = open_node(O_WRONLY | O_NONBLOCK);

	for (i = 0; i <= 200; i++)
		ASSERT_EQ(0, send_text(fd, str("%d\n", i)));
	ASSERT_EQ(0, fsync(fd));
	EXPECT_STREQ("5b 3f 3f 00", digits());
	EXPECT_GT(100, number(SIM, "frames"));

	/* Also when the worker gets to run after each write. */
	clear_record();
	for (i = 0; i <= 200; i++) {
		ASSERT_EQ(0, send_text(fd, str("%d\n", i)));
		sleep_us(10);
	}
	sleep_ms(30);
	EXPECT_STREQ("5b 3f 3f 00", digits());
	EXPECT_GT(40, number(SIM, "frames"));

	ASSERT_EQ(0, send_text(fd, "7\n"));
	sleep_ms(FLUSH_MS);
	EXPECT_STREQ("07 00 00 00", digits());
}

TEST_F(text, long_text_scrolls_and_wraps)
{
	static const char *const steps[] = {
		"86 5b 4f 66", "5b 4f 66 6d", "4f 66 6d 06", "66 6d 06 10", "6d 06 10 5b",
		"86 5b 4f 66",
	};
	int i;

	EXPECT_EQ(500, number(LINEDISP, "scroll_step_ms"));
	set(LINEDISP, "scroll_step_ms", "100");
	show("1.2345");
	sleep_ms(50);
	for (i = 0; i < 21; i++) {
		EXPECT_STREQ(steps[i % 5], digits());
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
		"________________________________", " __________\"____*__________\"____",
		"AAAAAA_CEEEEIIII_NOOOOO_OUUUUY__", "aaaaaa_ceeeeiiii_nooooo_ouuuuy_y",
	};
	SEG7_DEFAULT_MAP(font);
	int byte;

	for (byte = 0; byte < 256; byte++) {
		int twin = byte < 0x80 ? byte : upper_half[byte / 32 - 4][byte % 32];
		int shape = byte == 0xb0 ? 0x63 : byte == '.' || byte == ',' ? 0x80 :
			    map_to_seg7(&font, twin);
		unsigned char text = byte;

		show("88");
		ASSERT_EQ(0, put_bytes(ROOT, node_path(), &text, 1));
		EXPECT_STREQ(str("%02x 00 00 00", shape), digits())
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

TEST_F(text, a_line_has_at_most_4095_bytes)
{
	char line[4100], back[4100];

	memset(line, '1', sizeof(line));
	set(LINEDISP, "scroll_step_ms", "0");
	ASSERT_EQ(0, send_bytes(self->fd, line, 4095));
	EXPECT_EQ(-EMSGSIZE, send_text(self->fd, "1"));
	EXPECT_EQ(0, send_text(self->fd, "\r"));
	EXPECT_EQ(0, send_text(self->fd, "\n"));
	EXPECT_EQ(4096, get_bytes(ROOT, node_path(), back, sizeof(back)));
	if (!KERNEL_LINEDISP)
		EXPECT_EQ(4095, get_bytes(LINEDISP, "message", back, sizeof(back)));

	/* A refused write changes neither the glass nor the line so far. */
	EXPECT_STREQ("06 5b 00 00", written(self->fd, "12"));
	line[1] = '\n';
	EXPECT_EQ(-EMSGSIZE, send_bytes(self->fd, line, 4098));
	EXPECT_STREQ("06 5b 00 00", digits());
	EXPECT_STREQ(TIME_DIGITS, written(self->fd, ":34\n"));

	line[1] = '1';
	EXPECT_EQ(KERNEL_LINEDISP ? 0 : -EMSGSIZE, put_bytes(LINEDISP, "message", line, 4096));
	sleep_ms(FLUSH_MS);
	EXPECT_STREQ(TIME_DIGITS, digits());

	/* But an overlong line can end. */
	ASSERT_EQ(0, send_bytes(self->fd, line, 4095));
	EXPECT_EQ(-EMSGSIZE, send_text(self->fd, "11\n"));
	EXPECT_STREQ("07 00 00 00", written(self->fd, "7\n"));
}

TEST_F(text, a_gigabyte_is_refused_at_once)
{
	size_t size = 1 << 30;
	char *huge = mmap(NULL, size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

	/* Only its start can be read, so a driver that went on would say EFAULT. */
	ASSERT_NE(MAP_FAILED, huge);
	ASSERT_EQ(0, mprotect(huge, 16384, PROT_READ | PROT_WRITE));
	memset(huge, 'x', 16384);

	show("12:34");
	EXPECT_EQ(-EMSGSIZE, send_bytes(self->fd, huge, size));
	EXPECT_STREQ(TIME_DIGITS, digits());
	EXPECT_NE(0, run(str("cat /dev/zero 2>/dev/null >%s", node_path())));
}

TEST_F(text, bad_and_empty_writes_change_nothing)
{
	char *pages = mmap(NULL, 8192, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

	memset(pages, '\n', 4096);
	ASSERT_EQ(0, mprotect(pages + 4096, 4096, PROT_NONE));

	EXPECT_STREQ("06 5b 00 00", written(self->fd, "12"));
	EXPECT_EQ(-EFAULT, send_bytes(self->fd, pages + 4096, 4));
	EXPECT_EQ(-EFAULT, send_bytes(self->fd, pages, 8192));
	EXPECT_EQ(-1, read(self->fd, pages + 4096, 4));
	EXPECT_EQ(0, send_bytes(self->fd, "", 0));
	EXPECT_STREQ("06 5b 00 00", digits());
	EXPECT_STREQ(TIME_DIGITS, written(self->fd, ":34"));
}

TEST_F(text, a_frame_replaces_the_text_until_the_next)
{
	static const char *const wrong[] = { "10000", "0 0 0 0 0", "1,2", "-1", "g", "0x", "+1" };
	int i;

	show("123456");
	set(NODE, "frame", " 0x1\tF\r\n");
	sleep_ms(1200);
	EXPECT_STREQ("1 f 0 0", glass());
	EXPECT_STREQ("", get(ROOT, node_path()));

	for (i = 0; i < COUNT(wrong); i++)
		EXPECT_EQ(-EINVAL, put(NODE, "frame", wrong[i]));
	EXPECT_STREQ("1 f 0 0", get(NODE, "frame"));

	set(LINEDISP, "scroll_step_ms", "100");
	EXPECT_STREQ("1 f 0 0", get(NODE, "frame"));
	EXPECT_STREQ(NO_DIGITS, shown(""));
	EXPECT_STREQ("06 5b 4f 66", shown("123456"));
}

TEST_F(text, an_open_file_outlives_its_chip)
{
	char byte;

	unbind();
	EXPECT_EQ(-ENODEV, send_text(self->fd, "1"));
	EXPECT_EQ(-ENODEV, send_text(self->fd, ""));
	EXPECT_EQ(-1, read(self->fd, &byte, 1));
	EXPECT_EQ(ENODEV, errno);
	EXPECT_EQ(-1, fsync(self->fd));
	bind();
	EXPECT_EQ(-ENODEV, send_text(self->fd, "1"));
}

TEST_F(text, numbers_go_by_alias_and_names_by_label)
{
	use("pinned");
	EXPECT_STREQ("/dev/auxdisplay1", node_path());
	EXPECT_EQ(0, access("/dev/auxdisplay", W_OK));
	EXPECT_EQ(0, access("/dev/auxdisplay3", W_OK));
	EXPECT_NE(0, access("/dev/auxdisplay4", F_OK));

	use("auxdisplay7");
	use_chip("unnamed");
	EXPECT_STREQ("/dev/auxdisplay7", node_path());
	EXPECT_EQ(0, run(str("[ %s -ef %s.* ]", path(LINEDISP, ""), path(DEVICE, "linedisp"))));
	EXPECT_EQ(10000, number(NODE, "refresh_ms"));
	EXPECT_EQ(-EINVAL, put(NODE, "refresh_ms", "-1"));

	/* With no layout there is nothing to show text on, but it is no error. */
	show("12:34");
	EXPECT_TRUE(is_dark(SIM, "glass"));
}

TEST_HARNESS_MAIN
