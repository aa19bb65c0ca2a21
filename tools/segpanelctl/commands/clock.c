// SPDX-License-Identifier: GPL-2.0
/* segpanelctl clock: shows the time, and sleeps until the glass has to change. */

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/timerfd.h>
#include <time.h>
#include <unistd.h>

#include "base/error.h"
#include "base/wait.h"
#include "commands/command.h"
#include "commands/commands.h"
#include "commands/common.h"
#include "panel/fitting.h"
#include "panel/panel.h"
#include "text/text.h"

#define MAX_TEXT	256
static struct {
	const char *format;
	bool hours_12;
	bool steady;
} options;

/* How far to look for the next change; a format that slow is looked at again then. */
#define MAX_SLEEP_S	3600

/* @blinker is the mark that blinks, if any. @left_blanks keeps each time in one place. */
struct clock {
	const char *format;
	char blinker;
	int left_blanks;
};

static struct segpanel_fit fit_time(int hour, const char *mark)
{
	struct line line;

	line.len = snprintf((char *)line.bytes, MAX_TEXT, "%d%s58", hour, mark);

	return fit_line(&line, 0);
}

/* A real colon, a real dot, a colon on a digit of its own, or nothing. */
static const char *choose_mark(void)
{
	struct segpanel_fit colon = fit_time(12, ":"), dot = fit_time(12, ".");

	if (!colon.scrolls && !colon.resorts)
		return ":";
	if (!dot.scrolls && !dot.resorts)
		return ".";

	return colon.scrolls ? "" : ":";
}

static void suit_glass(struct clock *clock, bool hours_12)
{
	static char chosen[sizeof("%H:%M")];
	const char *mark = choose_mark();
	struct segpanel_fit noon = fit_time(12, mark), night = fit_time(22, mark);

	/* The digit that takes the 1 cannot take a 2. */
	if (!noon.scrolls && (night.scrolls || night.first != noon.first))
		hours_12 = true;

	snprintf(chosen, sizeof(chosen), "%s%.1s%%M", hours_12 ? "%l" : "%H", mark);
	clock->format = chosen;
	clock->blinker = *mark;
	clock->left_blanks = noon.scrolls ? 0 : noon.first;
}

static void time_line(const struct clock *clock, time_t when, struct line *line)
{
	struct segpanel_fit fit;
	struct tm local;
	size_t len;

	memset(line->bytes, ' ', clock->left_blanks);
	len = strftime((char *)line->bytes + clock->left_blanks, MAX_TEXT, clock->format,
		       localtime_r(&when, &local));
	if (!len)
		die("the format gives no text, or over %d bytes", MAX_TEXT - 1);
	line->len = clock->left_blanks + len;

	if (!clock->blinker || when % 2 == 0 || !memchr(line->bytes, clock->blinker, line->len))
		return;

	/* A text that scrolls would start over at each blink. */
	fit = fit_line(line, 0);
	if (!fit.scrolls)
		hide_marks(&fit, clock->blinker, line);
}

static time_t next_change(const struct clock *clock, time_t now, const struct line *shown)
{
	time_t when = now;
	struct line line;

	do {
		time_line(clock, ++when, &line);
	} while (line.len == shown->len && !memcmp(line.bytes, shown->bytes, line.len) &&
		 when < now + MAX_SLEEP_S);

	return when;
}

static int run_clock(const char *unused)
{
	const struct panel *panel = chosen_panel();
	struct clock clock = { .format = options.format, .blinker = ':' };
	int timer = timerfd_create(CLOCK_REALTIME, 0);

	start_fitting(panel);
	if (!clock.format)
		suit_glass(&clock, options.hours_12);
	if (options.steady)
		clock.blinker = 0;

	catch_interrupts();

	while (!interrupted) {
		struct itimerspec alarm = {};
		struct timespec now;
		struct line line;
		uint64_t expiries;

		/* Not time(), which lags by up to a tick and would show the old second again. */
		clock_gettime(CLOCK_REALTIME, &now);
		tzset();
		time_line(&clock, now.tv_sec, &line);
		show_line(panel, &line, 0);

		/* Setting the system's time ends the wait too. */
		alarm.it_value.tv_sec = next_change(&clock, now.tv_sec, &line);
		if ((timerfd_settime(timer, TFD_TIMER_ABSTIME | TFD_TIMER_CANCEL_ON_SET, &alarm,
				     NULL) ||
		     (!interrupted && read(timer, &expiries, sizeof(expiries)) < 0)) &&
		    errno != EINTR && errno != ECANCELED)
			die("cannot wait: %s", strerror(errno));
	}

	/* A clock that has stopped should not look as if it ran. */
	show_text(panel, "");

	return 0;
}

const struct command clock_command = {
	.name = "clock",
	.summary = "show the time",
	.example = "segpanelctl clock --12 --steady",
	.options = (struct option_spec[]){
		DEVICE_OPTION,
		{ "12", NULL, "in 12 hours", &options.hours_12 },
		{ "format", "FORMAT", "as strftime(3) writes it", .text = &options.format },
		{ "steady", NULL, "without blinking", &options.steady },
		{}
	},
	.run = run_clock,
};
