// SPDX-License-Identifier: GPL-2.0
/* What real programs write: into the node, and alike into segpanelctl show. */

#include "command.h"

FIXTURE(stream) {
	int fd;
	FILE *tool;
};

FIXTURE_VARIANT(stream) {
	bool by_tool;
};

FIXTURE_VARIANT_ADD(stream, node) { false };
FIXTURE_VARIANT_ADD(stream, tool) { true };

FIXTURE_SETUP(stream)
{
	fresh("plain");
	self->tool = variant->by_tool ? popen("segpanelctl -d plain show", "w") : NULL;
	self->fd = self->tool ? fileno(self->tool) : open_node(O_WRONLY);
}

FIXTURE_TEARDOWN(stream)
{
	if (self->tool)
		pclose(self->tool);
	check_breaches();
}

static const char *text_after(int fd, const char *bytes)
{
	if (send_text(fd, bytes))
		fail("cannot write");
	sleep_ms(100);

	return get(ROOT, node_path());
}

TEST_F(stream, the_stump_of_a_block_waits_for_its_rest)
{
	char lines[4200];
	int number, len = 0;

	for (number = 1000; len < 4096; number++)
		len += sprintf(lines + len, "%d\n", number);
	lines[4096] = '\0';
	EXPECT_STREQ("1818", text_after(self->fd, lines));
	EXPECT_STREQ("1819", text_after(self->fd, "819\n"));

	/* As when the filter is killed. */
	text_after(self->fd, lines);
	if (self->tool)
		pclose(self->tool);
	else
		close(self->fd);
	self->tool = NULL;
	EXPECT_STREQ("1818", get(ROOT, node_path()));
}

TEST_F(stream, a_newline_may_come_first)
{
	EXPECT_STREQ("41", text_after(self->fd, "\n41"));
	EXPECT_STREQ("42", text_after(self->fd, "\n42"));
}

TEST_F(stream, a_line_is_redrawn_as_on_a_terminal)
{
	static const char *const steps[][2] = {
		{ "\033[?25l10", "10" }, { "\033[2K\033[1G9", "9" }, { "\b8", "8" },
		{ "\b\b\b100", "100" }, { "\b\b\b99 \b", "99" }, { "\033[G1", "19" },
		{ "\033[K", "1" }, { "°C\033[2DF", "1FC" }, { "\033[3G°", "1F°" },
		{ "\b\033[1K", "  °" }, { "\033[H\033[2J\033[1m7\033[m", "7" },
		{ "\n\033[K", "7" }, { "a long text\033[2K\033[", NULL }, { "G5", "5" },
		{ "\r\033[K", "" }, { "12\r3", "3" }, { "\n\033[2J", "" },
	};
	int i;

	for (i = 0; i < COUNT(steps); i++) {
		const char *text = text_after(self->fd, steps[i][0]);

		if (steps[i][1])
			EXPECT_STREQ(steps[i][1], text);
	}

	for (i = 10000; i; i--)
		ASSERT_EQ(0, send_text(self->fd, str("\033[2K\033[1G%d", i)));
	EXPECT_STREQ("0", text_after(self->fd, "\b0"));
}

TEST_F(stream, changing_values_go_on_scrolling)
{
	static const char *const pairs[][2] = {
		{ "12345", "12345.5" }, { "12345", "-12345" }, { "123 kB/s", "1.2 MB/s" },
	};
	int i, step;

	for (i = 0; i < COUNT(pairs); i++) {
		bool went_dark = false;

		text_after(self->fd, "\n");
		for (step = 0; step < 30; step++) {
			text_after(self->fd, str("%s\n", pairs[i][step % 2]));
			sleep_ms(300);
			went_dark |= !strncmp(glass(), "0 0 ", 4);
		}
		EXPECT_TRUE(went_dark) TH_LOG("%s", pairs[i][1]);
	}
}

TEST_F(board, a_write_at_offset_0_replaces_the_text)
{
	char text[8] = "";
	int fd;

	fresh("plain");
	fd = open_node(O_RDWR);
	send_text(fd, "21");
	lseek(fd, 0, SEEK_SET);
	EXPECT_STREQ("22", text_after(fd, "22"));
	ASSERT_EQ(1, pwrite(fd, "3", 1, 0));
	EXPECT_STREQ("34", text_after(fd, "4"));
	EXPECT_EQ(3, read(fd, text, sizeof(text)));
	EXPECT_STREQ("34\n", text);
}

TEST_HARNESS_MAIN
