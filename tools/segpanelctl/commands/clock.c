// SPDX-License-Identifier: GPL-2.0
/* segpanelctl clock: shows the time, and sleeps until the glass has to change. */

#include <errno.h>
#include <fcntl.h>
#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <sys/timerfd.h>
#include <unistd.h>

#include "base/files.h"
#include "base/process.h"
#include "commands/common.h"
#include "panel/line.h"

#define MAX_TEXT	256
#define CPU_SENSOR	"/sys/class/thermal/thermal_zone0/temp"

/*
 * In each half minute, the date and then the temperature have a few seconds.
 * A date in two parts begins one turn earlier.
 */
#define ROUND_S		30
#define FIRST_TURN_S	20
#define TURN_S		3
/* An RTC with no battery has counted this long at most when the kernel reads it. */
#define MAX_LOADER_S	30
/* How far to look for the next change; a format that slow is looked at again then. */
#define MAX_SLEEP_S	3600

struct config {
	const char *device;
	const char *format;
	const char *sensor;
	bool date;
	bool temperature;
	bool hours_12;
	bool steady;
};

/* @blinker is the mark that blinks, if any. @left_blanks keeps each time in one place. */
struct clock {
	struct config config;
	const char *format;
	const char *date_formats[2];
	bool is_set;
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

	if (!colon.scrolls && !colon.fallbacks)
		return ":";
	if (!dot.scrolls && !dot.fallbacks)
		return ".";

	return colon.scrolls ? "" : ":";
}

static void choose_time_format(struct clock *clock, bool hours_12)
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

/* In the locale's order. With a dot, a colon or no mark it would pass for a time. */
static void choose_date_formats(struct clock *clock)
{
	bool month_first = !matches(".*%[-_]?[de].*%[-_]?[mbB].*", nl_langinfo(D_FMT));

	if (!fit_time(28, "-").scrolls) {
		clock->date_formats[1] = month_first ? "%m-%d" : "%d-%m";
	} else {
		clock->date_formats[!month_first] = "%b";
		clock->date_formats[month_first] = "%e";
	}
}

/* With no RTC, the time starts at 1970 as the kernel boots. Setting it parts the two clocks. */
static bool is_time_set(void)
{
	struct timespec now, uptime;

	clock_gettime(CLOCK_REALTIME, &now);
	clock_gettime(CLOCK_BOOTTIME, &uptime);

	return llabs(now.tv_sec - uptime.tv_sec) > MAX_LOADER_S;
}

static void format_line(const struct clock *clock, const char *format, time_t when,
			int left_blanks, struct line *line)
{
	struct tm local;
	struct content text __free(content) = format_time(format, localtime_r(&when, &local),
							  clock->config.hours_12);

	if (!text.len || text.len >= MAX_TEXT)
		die("the format gives no text, or over %d bytes", MAX_TEXT - 1);

	splice_text(&text, 0, 0, "%*s", left_blanks, "");
	clean_text(text.bytes, text.len, line);
}

/* A sensor gives thousandths of a degree. */
static bool temperature_line(const char *sensor, struct line *line)
{
	char *text __free(string) = read_text(sensor, NULL);

	if (!text || !matches("-?[0-9]+", text))
		return false;

	line->len = snprintf((char *)line->bytes, MAX_TEXT, "%.3f°C", atol(text) / 1000.0);
	line->too_long = false;
	fit_reading(line, 1);

	return true;
}

/* Returns whether @when is the turn of something other than the time. */
static bool other_line(const struct clock *clock, time_t when, struct line *line)
{
	int turn = (when % ROUND_S + TURN_S - FIRST_TURN_S + ROUND_S) % ROUND_S / TURN_S;

	if (turn < COUNT(clock->date_formats) && clock->date_formats[turn] && clock->is_set) {
		format_line(clock, clock->date_formats[turn], when, 0, line);
		return true;
	}

	return clock->config.sensor && turn == 1 + clock->config.date &&
	       temperature_line(clock->config.sensor, line);
}

static void time_line(const struct clock *clock, time_t when, struct line *line)
{
	struct segpanel_fit fit;

	if (other_line(clock, when, line))
		return;

	if (!clock->is_set) {
		*line = (struct line){};
		line->len = snprintf((char *)line->bytes, MAX_TEXT, "--%s--", choose_mark());
		return;
	}

	format_line(clock, clock->format, when, clock->left_blanks, line);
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

static int run_clock(char **words)
{
	struct clock clock = { .blinker = ':' };
	struct config *config = &clock.config;
	int timer = timerfd_create(CLOCK_REALTIME, 0);
	const struct panel *panel;
	struct line line = {};

	parse_options(&clock_command, words, config);
	panel = chosen_panel(config->device);
	clock.format = config->format;
	setlocale(LC_TIME, "");
	load_fit_context(panel);
	if (config->date)
		choose_date_formats(&clock);
	if (!clock.format)
		choose_time_format(&clock, config->hours_12);
	if (config->temperature && !config->sensor)
		config->sensor = CPU_SENSOR;
	if (config->sensor && !temperature_line(config->sensor, &line))
		die("%s gives no temperature: name a file that does with --sensor", config->sensor);
	if (config->steady)
		clock.blinker = 0;

	catch_interrupts();

	while (!interrupted) {
		struct itimerspec alarm = {};
		struct timespec now;
		uint64_t expiries;

		/* Not time(), which lags by up to a tick and would show the old second again. */
		clock_gettime(CLOCK_REALTIME, &now);
		tzset();
		clock.is_set = is_time_set();
		time_line(&clock, now.tv_sec, &line);
		show_line(panel, &line, 0, O_NONBLOCK);

		/* Setting the system's time ends the wait too. */
		alarm.it_value.tv_sec = next_change(&clock, now.tv_sec, &line);
		if ((timerfd_settime(timer, TFD_TIMER_ABSTIME | TFD_TIMER_CANCEL_ON_SET, &alarm,
				     NULL) ||
		     (!interrupted && read(timer, &expiries, sizeof(expiries)) < 0)) &&
		    errno != EINTR && errno != ECANCELED)
			die("cannot wait: %s", strerror(errno));
	}

	/* A clock that has stopped should not look as if it ran. */
	if (is_still_shown(panel, &line, 0))
		show_text(panel, "");

	return 0;
}

const struct command clock_command = {
	.name = "clock",
	.summary = "show the time",
	.example = "segpanelctl clock --12 --date",
	.options = (const struct option_spec[]){
		DEVICE_OPTION(.abbreviation = "d"),
		{ "12", NULL, "in 12 hours", FIELD(hours_12) },
		{ "format", "FORMAT", "as strftime(3) writes it", FIELD(format) },
		{ "steady", NULL, "without blinking", FIELD(steady), .abbreviation = "s" },
		{ "date", NULL, "in turn with the date", FIELD(date) },
		{ "temperature", NULL, "in turn with the CPU's temperature", FIELD(temperature) },
		{ "sensor", "FILE", "or with that of a file such as hwmon's temp1_input",
		  FIELD(sensor) },
		{}
	},
	.run = run_clock,
};
