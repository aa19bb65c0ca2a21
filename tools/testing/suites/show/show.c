// SPDX-License-Identifier: GPL-2.0
/* segpanelctl show. */

#include "command.h"

static const char *after(const char *panel, const char *arguments)
{
	use(panel);

	return capture(str("segpanelctl -d %s show %s", panel, arguments)) ? output : glass();
}

TEST_F(board, aligns_with_marks_counted_as_the_glass_does)
{
	EXPECT_STREQ("6 0 0 0", after("plain", "1"));
	EXPECT_STREQ("0 0 40 6d", after("plain", "--right -5"));
	EXPECT_STREQ("0 0 40 6d", after("plain", "--right -- '-5 '"));
	EXPECT_STREQ("0 6 10 6d", after("plain", "--right 1.5"));
	EXPECT_STREQ("0 0 0 0 86 6d", after("dotted", "1.5 --right"));
	EXPECT_STREQ("0 0 86 6d 0 0", after("dotted", "--center 1.5"));
	EXPECT_STREQ("0 0 0 0 86 3f 6d", after("dvd", "--right 1:05"));
	EXPECT_STREQ("0 0 86 3f 6d 0 0", after("dvd", "--center 1:05"));
	EXPECT_STREQ("0 66 5b 0", after("half", "--center 42"));
	EXPECT_STREQ("6 5b 4f 66", after("plain", "--right 12345"));
	EXPECT_STREQ("0 0 0 0", after("plain", "''"));
	EXPECT_STREQ("0 0 0 6", after("plain", "--right '     1     '"));
	EXPECT_STREQ("0 6 5b 4f", after("plain", "--right 123"));
	EXPECT_STREQ("40 40 40 40", after("plain", "----"));
	EXPECT_STREQ("0 40 c0 40 40 0 0", after("dvd", "--:--"));
}

TEST_F(board, a_reading_is_made_to_fit)
{
	static const char *const cases[][3] = {
		{ "usual", "-12.34°C", "-12°" }, { "usual", "21.5℃", "22°C" },
		{ "usual", "99.96 %", "100%" }, { "usual", "-0.41°C", "-0°C" },
		{ "usual", "-123.4°C", "-123" }, { "usual", "-1234°C", "-1234°C" },
		{ "usual", "1,234 W", "1,234 W" }, { "usual", "1.2.3.4", "1.2.3.4" },
		{ "plain", "0.45 kWh", "0.45" }, { "plain", "2.5 bar", "2.5" },
		{ "plain", "999.6k", "999.6k" }, { "plain", "99.6k", "100k" },
		{ "plain", "15 kWh", "15" }, { "plain", "150 bpm", "150" },
		{ "plain", "1,234.5", "1235" }, { "plain", "1.234,4 W", "1234" },
		{ "plain", ".75 V", ".75V" }, { "plain", "No.12.5", "No.12.5" },
		{ "plain", "0,0456", "0,0456" }, { "plain", "-nan", "-nan" },
		{ "plain", "-Inf", "-Inf" }, { "dotted", "1,234.5", "1234.5" },
		{ "dotted", "-12.346°C", "-12.3°C" }, { "dotted", "3.1415926", "3.14159" },
	};
	int i;

	for (i = 0; i < COUNT(cases); i++) {
		after(cases[i][0], str("--fit '%s'", cases[i][1]));
		EXPECT_STREQ(cases[i][2], get(ROOT, node_path()));
	}
}

TEST_F(board, shapes_and_bars)
{
	EXPECT_STREQ("49 5b 6 63", after("plain", "--shapes '{adg}21°'"));
	EXPECT_STREQ("0 39 40 1", after("plain", "--shapes '{}{{{g1g2}{a1a2}'"));
	EXPECT_NE(NULL, strstr(after("plain", "--shapes '{az}'"), "a to m"));
	EXPECT_NE(NULL, strstr(after("plain", "--shapes '{a'"), "lacks its }"));
	EXPECT_NE(NULL, strstr(after("plain", "--shapes '{h}'"), "no digit has"));
	after("large", "--shapes '{adg}{hm}{a2d}'");
	EXPECT_STREQ("c0c9 2100 c008 0", glass());

	EXPECT_STREQ("36 30 0 0", after("plain", "--bar 40"));
	EXPECT_STREQ("36 36 36 36", after("plain", "--bar 100%"));
	EXPECT_STREQ("0 0 0 0", after("plain", "--bar 0"));
	EXPECT_STREQ("0 36 30 0", after("half", "--bar 50"));
	EXPECT_STREQ("36 36 36 36", after("plain", "--bar 120%"));
	EXPECT_NE(NULL, strstr(after("plain", "--bar -1"), "0 to 100"));
}

TEST_F(board, a_flood_shows_its_newest_line)
{
	fresh("plain");
	clear_record();
	ASSERT_EQ(0, run("seq 9999 >/tmp/lines && segpanelctl -d plain show </tmp/lines"));
	EXPECT_STREQ("6f 6f 6f 6f", glass());
	EXPECT_GT(10, number(SIM, "frames"));
}

TEST_F(board, a_long_line_is_skipped)
{
	fresh("plain");
	ASSERT_EQ(0, run("printf '%70000s\\n12\\n%5000s\\n' 1 1 >/tmp/lines"));
	EXPECT_EQ(1, capture("(segpanelctl -d plain show </tmp/lines)"));
	EXPECT_OUTPUT("over 4095 bytes");
	EXPECT_STREQ("6 5b 0 0", glass());
}

TEST_F(board, once_lets_each_short_line_be_seen)
{
	pid_t show;

	fresh("plain");
	show = start("segpanelctl -d plain show --once '1\n2'");
	sleep_ms(900);
	EXPECT_STREQ("6 0 0 0", glass());
	sleep_ms(200);
	EXPECT_STREQ("5b 0 0 0", glass());
	sleep_ms(1000);
	EXPECT_EQ(0, stop(show));
}

TEST_F(board, strips_colours_and_transliterates)
{
	static const char *const cases[][2] = {
		{ "\033[1;31mErr\033(B\033[m", "Err" },
		{ "\033]8;;file:///\033\\a\033]0;title\ab\033[", "ab" },
		{ "Привет", "Privet" },
		{ "\xef\xbb\xbf" "21°é\xe9日", "21°é\xe9日" },
		{ "3Ω 10² ½ ５", "3ohm 10² ½ 5" },
		{ "Ωμέγα Œuvre 5€ 𝐀𝟏 e\u0301", "Ouega OEuvre 5EUR A1 e" },
		{ "\xe2\x82 \xc3\xa6\xa6", "\xe2\x82 \xc3\xa6\xa6" },
		{ "%n%s `x` $y", "%n%s `x` $y" },
	};
	int i;

	fresh("plain");
	for (i = 0; i < COUNT(cases); i++) {
		after("plain", str("'%s'", cases[i][0]));
		EXPECT_STREQ(cases[i][1], get(ROOT, node_path()));
	}
}

TEST_F(board, shows_each_line_as_it_comes)
{
	FILE *input;

	fresh("plain");
	input = popen("segpanelctl -d plain show --right", "w");
	send_text(fileno(input), "1\r\n2");
	sleep_ms(100);
	EXPECT_STREQ("0 0 0 5b", glass());
	send_text(fileno(input), "3\xc2");
	sleep_ms(100);
	EXPECT_STREQ("0 0 5b 4f", glass());
	send_text(fileno(input), "\xb0\n\033[m");
	sleep_ms(100);
	EXPECT_STREQ("0 5b 4f 63", glass());
	send_text(fileno(input), "\r4");
	EXPECT_EQ(0, pclose(input));
	EXPECT_STREQ("0 0 0 66", glass());
}

TEST_F(board, bad_text_is_refused_and_the_glass_stays)
{
	fresh("plain");
	show("7");
	EXPECT_EQ(1, capture("(printf '1\\0002\\000\\n\\000' | segpanelctl -d plain show)"));
	EXPECT_OUTPUT("UTF-16");
	EXPECT_EQ(1, capture("(printf %5000s 1 | segpanelctl -d plain show)"));
	EXPECT_OUTPUT("over 4095 bytes");
	EXPECT_EQ(2, capture("segpanelctl show --right --center 1"));
	EXPECT_EQ(2, capture("segpanelctl show two words"));
	EXPECT_OUTPUT("unexpected argument: words");
	EXPECT_STREQ("7 0 0 0", glass());
}

TEST_F(board, once_scrolls_through_and_returns)
{
	long long started;
	pid_t show;
	int status;

	fresh("plain");
	set(LINEDISP, "scroll_step_ms", "100");
	started = now_us();
	show = start("segpanelctl -d plain show --once 123456");
	sleep_ms(550);
	EXPECT_STREQ("7d 0 0 0", glass());
	waitpid(show, &status, 0);
	EXPECT_EQ(0, status);
	EXPECT_GT(700000, now_us() - started);
	sleep_ms(1000);
	EXPECT_STREQ("0 0 0 0", glass());

	EXPECT_STREQ("6 5b 0 0", after("plain", "--once 12"));
	set(LINEDISP, "scroll_step_ms", "0");
	EXPECT_NE(NULL, strstr(after("plain", "--once 123456"), "scroll_step_ms is 0"));
}

TEST_F(board, blinks_until_stopped)
{
	pid_t show;

	fresh("plain");
	show = start("segpanelctl -d plain show --blink 12");
	sleep_ms(250);
	EXPECT_STREQ("6 5b 0 0", glass());
	sleep_ms(500);
	EXPECT_STREQ("0 0 0 0", glass());
	EXPECT_EQ(0, stop(show));
	EXPECT_STREQ("6 5b 0 0", glass());

	/* A long text goes on scrolling in the dark. */
	show = start("segpanelctl -d plain show --blink 1234567");
	sleep_ms(750);
	EXPECT_TRUE(is_dark(SIM, "glass"));
	sleep_ms(500);
	EXPECT_STREQ("4f 66 6d 7d", glass());
	sleep_ms(500);
	EXPECT_EQ(0, stop(show));
	EXPECT_LT(0, number(SIM, "duty"));
}

TEST_F(board, blinks_under_a_stream)
{
	int i, fd, dark = 0;
	pid_t show;

	fresh("plain");
	ASSERT_EQ(0, run("mkfifo /tmp/stream"));
	show = start("segpanelctl -d plain show --blink </tmp/stream");
	for (i = 0, fd = open("/tmp/stream", O_WRONLY); i < 40; i++) {
		send_text(fd, str("%d\n", i));
		sleep_ms(100);
		dark += is_dark(SIM, "glass");
	}
	EXPECT_TRUE(dark > 15 && dark < 25);
	stop(show);
	EXPECT_STREQ("4f 6f 0 0", glass());
}

TEST_HARNESS_MAIN
