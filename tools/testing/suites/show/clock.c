// SPDX-License-Identifier: GPL-2.0
/* segpanelctl clock. */

#include <time.h>

#include "command.h"

static void set_time(int hour, int minute, int second)
{
	clock_settime(CLOCK_REALTIME, &(struct timespec){
		86400 * 20000 + hour * 3600 + minute * 60 + second
	});
}

static long long wakeups(pid_t pid)
{
	const char *status = get(ROOT, str("/proc/%d/status", pid));

	return atoll(strchr(strstr(status, "voluntary_ctxt_switches"), ':') + 1);
}

TEST_F(board, clock_blinks_and_follows_the_time)
{
	pid_t clock;

	fresh("usual");
	set_time(12, 34, 58);
	clock = start("segpanelctl -d usual clock");
	sleep_ms(500);
	EXPECT_STREQ(TIME_DIGITS, digits());
	sleep_ms(1000);
	EXPECT_STREQ("06 5b 4f 66", digits());
	sleep_ms(1000);
	EXPECT_STREQ("06 db 4f 6d", digits());
	EXPECT_EQ(0, stop(clock));
	EXPECT_STREQ(NO_DIGITS, digits());
}

TEST_F(board, a_steady_clock_wakes_once_a_minute)
{
	long long before;
	pid_t clock;

	fresh("usual");
	set_time(21, 0, 0);
	clock = start("segpanelctl -d usual clock --12 --steady");
	sleep_ms(500);
	EXPECT_STREQ("00 ef 3f 3f", digits());
	before = wakeups(clock);
	sleep_ms(50000);
	EXPECT_EQ(before, wakeups(clock));
	set_time(12, 34, 0);
	sleep_ms(100);
	EXPECT_STREQ(TIME_DIGITS, digits());
	stop(clock);

	/* Here the colon has a digit of its own, and must leave a gap. */
	set_time(12, 34, 1);
	clock = start("segpanelctl -d usual clock --format %H7:");
	sleep_ms(500);
	EXPECT_STREQ("06 5b 07 00", digits());
	sleep_ms(1000);
	EXPECT_STREQ("06 5b 07 48", digits());
	stop(clock);
}

TEST_F(board, the_clock_suits_the_glass)
{
	static const struct {
		const char *panel;
		int hour;
		const char *lit;
		const char *blinked;
	} cases[] = {
		{ "dvd", 9, "0 3f ef 3f 6d 0 0", "0 3f 6f 3f 6d 0 0" },
		{ "dotted", 21, "5b 86 3f 6d 0 0", "5b 6 3f 6d 0 0" },
		{ "half", 21, "0 ef 3f 6d", "0 6f 3f 6d" },
		{ "half", 22, "6 bf 3f 6d", "6 3f 3f 6d" },
		{ "plain", 21, "5b 6 3f 6d", "5b 6 3f 6d" },
	};
	int i;

	for (i = 0; i < COUNT(cases); i++) {
		pid_t clock;

		fresh(cases[i].panel);
		set_time(cases[i].hour, 5, 0);
		clock = start(str("segpanelctl -d %s clock", cases[i].panel));
		sleep_ms(500);
		EXPECT_STREQ(cases[i].lit, glass());
		sleep_ms(1000);
		EXPECT_STREQ(cases[i].blinked, glass());
		stop(clock);
	}
}

TEST_F(board, the_date_and_the_temperature_take_turns)
{
	static const char *const turns[] = { "12:34", "Oct", " 4", "-12°", "12:34" };
	pid_t clock;
	int i;

	fresh("usual");
	EXPECT_EQ(1, capture("segpanelctl -d usual clock --temperature"));
	EXPECT_OUTPUT("--sensor");

	ASSERT_EQ(0, run("echo -12340 >/tmp/sensor"));
	set_time(12, 34, 45);
	clock = start("segpanelctl -d usual clock --steady --date --sensor /tmp/sensor");
	for (i = 0; i < COUNT(turns); i++) {
		sleep_ms(i ? 3000 : 500);
		EXPECT_STREQ(turns[i], get(ROOT, node_path()));
	}
	stop(clock);
}

TEST_F(board, a_temperature_is_rounded_once)
{
	static const char *const cases[][3] = {
		{ "dotted", "21999", "22.0°C" }, { "plain", "21450", "21°C" },
	};
	int i;

	for (i = 0; i < COUNT(cases); i++) {
		pid_t clock;

		fresh(cases[i][0]);
		ASSERT_EQ(0, run(str("echo %s >/tmp/sensor", cases[i][1])));
		set_time(12, 34, 20);
		clock = start(str("segpanelctl -d %s clock --sensor /tmp/sensor", cases[i][0]));
		sleep_ms(500);
		EXPECT_STREQ(cases[i][2], get(ROOT, node_path()));
		stop(clock);
	}
}

TEST_F(board, a_time_that_was_never_set_shows_as_dashes)
{
	struct timespec uptime;
	pid_t clock;

	fresh("usual");
	clock_gettime(CLOCK_BOOTTIME, &uptime);
	uptime.tv_sec++;
	ASSERT_EQ(0, clock_settime(CLOCK_REALTIME, &uptime));
	clock = start("segpanelctl -d usual clock --date");
	sleep_ms(30500);
	EXPECT_STREQ("--:--", get(ROOT, node_path()));

	ASSERT_EQ(0, run("date -s '1970-01-01 12:34:00' >/dev/null"));
	sleep_ms(100);
	EXPECT_STREQ(TIME_DIGITS, digits());
	stop(clock);
}

TEST_F(board, the_clock_obeys_the_locale)
{
	pid_t clock;

	if (getenv("MUSL"))
		SKIP(return, "musl has no locales");

	fresh("dotted");
	set_time(12, 34, 49);
	clock = start("env LANG=de_DE.UTF-8 segpanelctl -d dotted clock --date --format %b");
	sleep_ms(500);
	EXPECT_STREQ("Okt", get(ROOT, node_path()));
	sleep_ms(1000);
	EXPECT_STREQ("04-10", get(ROOT, node_path()));
	stop(clock);
}

TEST_F(board, twelve_hours_with_a_format_under_nohup)
{
	pid_t clock;

	fresh("dvd");
	set_time(21, 5, 0);
	signal(SIGHUP, SIG_IGN);
	clock = start("segpanelctl -d dvd clock --steady --12 --format '%%H%-H %R%p'");
	sleep_ms(500);
	kill(clock, SIGHUP);
	sleep_ms(500);
	EXPECT_STREQ("%H9 09:05PM", get(ROOT, node_path()));
	stop(clock);
}

TEST_F(board, the_clock_outlasts_a_bus_error)
{
	pid_t clock;

	fresh("usual");
	set_time(12, 34, 0);
	clock = start("segpanelctl -d usual clock");
	sleep_ms(500);
	set(SIM, "fault", "0 3");
	sleep_ms(2000);
	EXPECT_STREQ(TIME_DIGITS, digits());
	EXPECT_EQ(0, stop(clock));
}

TEST_F(board, formats_are_alike_on_every_c_library)
{
	pid_t clock;

	fresh("dvd");
	set_time(9, 5, 0);
	clock = start("segpanelctl -d dvd clock --format '%k|%-l|%0k|%P|%^a|%#p|%_m|%Q%'");
	sleep_ms(500);
	EXPECT_STREQ(" 9|9|09|am|FRI|am|10|%Q%", get(ROOT, node_path()));
	stop(clock);
}

TEST_HARNESS_MAIN
