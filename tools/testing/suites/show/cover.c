// SPDX-License-Identifier: GPL-2.0
/* A text over the panel's own: by the ioctl, and by show and clock. */

#include <sys/ioctl.h>

#include "command.h"

/* The released number, which <linux/segpanel.h> must keep. */
#define COVER	0xb950

TEST_F(board, a_file_covers_the_text_until_it_closes)
{
	int over, other;

	fresh("usual");
	show("1");
	set(LEDS, "play/brightness", "1");
	over = open_node(O_WRONLY);
	ASSERT_EQ(0, ioctl(over, COVER));
	send_text(over, "22\n");
	show("333");
	EXPECT_STREQ("5b 5b 80 00", digits());
	EXPECT_STREQ("333", get(ROOT, node_path()));

	other = open_node(O_WRONLY | O_NONBLOCK);
	EXPECT_EQ(EAGAIN, ioctl(other, COVER) ? errno : 0);
	EXPECT_EQ(ENOTTY, ioctl(other, COVER + 1) ? errno : 0);
	EXPECT_EQ(EBADF, ioctl(open_node(O_RDONLY), COVER) ? errno : 0);
	close(over);
	EXPECT_STREQ("4f 4f cf 00", digits());
	EXPECT_EQ(0, ioctl(other, COVER));
}

TEST_F(board, messages_wait_their_turn)
{
	pid_t first, second, third;

	fresh("plain");
	show("7");
	first = start("segpanelctl -d plain show --for 1 1");
	sleep_ms(100);
	second = start("segpanelctl -d plain show --for 1 2");
	sleep_ms(100);
	third = start("segpanelctl -d plain show --for 9 3");
	sleep_ms(300);
	EXPECT_STREQ("6 0 0 0", glass());
	sleep_ms(1000);
	EXPECT_STREQ("5b 0 0 0", glass());
	sleep_ms(1000);
	EXPECT_STREQ("4f 0 0 0", glass());

	kill(third, SIGKILL);
	stop(third);
	EXPECT_STREQ("7 0 0 0", glass());
	EXPECT_EQ(0, stop(first));
	EXPECT_EQ(0, stop(second));
}

/* They ask in the reverse order of their birth, which is the order in which they thaw. */
TEST_F(board, a_suspend_keeps_the_order_of_the_queue)
{
	int i, over, turns[2];
	char order[5] = "";

	fresh("plain");
	ASSERT_EQ(0, pipe(turns));
	over = open_node(O_WRONLY);
	ASSERT_EQ(0, ioctl(over, COVER));
	for (i = 0; i < 4; i++) {
		if (fork())
			continue;
		close(over);
		sleep_ms(100 * (4 - i));
		_exit(ioctl(open_node(O_WRONLY), COVER) || send_text(turns[1], str("%d", i)));
	}

	sleep_ms(500);
	suspend_briefly();
	sleep_ms(100);
	close(over);
	while (wait(NULL) > 0)
		;
	EXPECT_EQ(4, read(turns[0], order, 4));
	EXPECT_STREQ("3210", order);
}

TEST_F(board, two_that_share_a_file_share_its_turn)
{
	int i, over, shared, status;
	pid_t askers[2];

	fresh("plain");
	over = open_node(O_WRONLY);
	shared = open_node(O_WRONLY);
	ASSERT_EQ(0, ioctl(over, COVER));
	for (i = 0; i < COUNT(askers); i++) {
		askers[i] = fork();
		if (askers[i])
			continue;
		close(over);
		alarm(5);
		_exit(!!ioctl(shared, COVER));
	}

	sleep_ms(100);
	close(over);
	for (i = 0; i < COUNT(askers); i++) {
		waitpid(askers[i], &status, 0);
		EXPECT_EQ(0, status);
	}
}

TEST_F(board, an_unbind_ends_the_wait)
{
	int over, status;
	pid_t waiting;

	fresh("plain");
	over = open_node(O_WRONLY | O_CLOEXEC);
	ASSERT_EQ(0, ioctl(over, COVER));
	send_text(over, "a long text\n");
	waiting = start("segpanelctl -d plain show --for 1 1");
	sleep_ms(100);
	unbind();
	waitpid(waiting, &status, 0);
	EXPECT_EQ(1, WEXITSTATUS(status));
	close(over);
	bind();
}

TEST_F(board, a_long_text_passes_over_the_clock)
{
	pid_t clock, message;

	fresh("plain");
	set(LINEDISP, "scroll_step_ms", "1000");
	clock = start("segpanelctl -d plain clock --format 7%S");
	message = start("segpanelctl -d plain show --once 123456");
	sleep_ms(2500);
	EXPECT_STREQ("4f 66 6d 7d", glass());
	waitpid(message, NULL, 0);
	EXPECT_EQ(0, strncmp("7 ", glass(), 2));
	stop(clock);
}

TEST_F(board, short_texts_hold_their_own_against_the_clock)
{
	pid_t clock, message;
	int i;

	fresh("plain");
	clock = start("segpanelctl -d plain clock --format 7%S");
	sleep_ms(100);
	message = start("segpanelctl -d plain show --once 42");
	for (i = 0; i < 9; i++) {
		sleep_ms(100);
		EXPECT_STREQ("66 5b 0 0", glass());
	}
	waitpid(message, NULL, 0);

	message = start("segpanelctl -d plain show --blink 42");
	sleep_ms(2250);
	for (i = 0; i < 6; i++) {
		EXPECT_STREQ(i % 2 ? "0 0 0 0" : "66 5b 0 0", glass());
		sleep_ms(500);
	}
	EXPECT_EQ(0, run("segpanelctl -d plain show --for 1 1"));
	stop(message);
	EXPECT_EQ(0, strncmp("7 ", glass(), 2));
	stop(clock);
}

TEST_F(board, a_killed_blink_leaves_the_glass_lit)
{
	static const char *const cases[] = { "12", "123456", "--once 123456", "--for 9 12" };
	int i;

	for (i = 0; i < COUNT(cases); i++) {
		pid_t show_pid;

		fresh("plain");
		show("7");
		show_pid = start(str("segpanelctl -d plain show --blink %s", cases[i]));
		sleep_ms(750);
		EXPECT_TRUE(is_dark(SIM, "glass"));
		kill(show_pid, SIGKILL);
		stop(show_pid);
		EXPECT_FALSE(is_dark(SIM, "glass"));
		EXPECT_LT(0, number(SIM, "duty"));
	}
}

TEST_F(board, a_program_that_stops_leaves_a_later_text)
{
	static const char *const commands[] = { "clock --steady --format %Y", "show --blink 1" };
	int i;

	for (i = 0; i < COUNT(commands); i++) {
		pid_t pid;

		fresh("plain");
		pid = start(str("segpanelctl -d plain %s", commands[i]));
		sleep_ms(750);
		show("7");
		stop(pid);
		EXPECT_STREQ("7 0 0 0", glass());
	}
}

TEST_HARNESS_MAIN
