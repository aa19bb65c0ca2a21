// SPDX-License-Identifier: GPL-2.0
/* The device node and the files beside it. */

#include <sys/mman.h>

#include "text.h"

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
