// SPDX-License-Identifier: GPL-2.0
/* segpanelctl clock: shows the time, and sleeps until the glass has to change. */

#include <errno.h>
#include <string.h>
#include <sys/timerfd.h>
#include <time.h>
#include <unistd.h>

#include "segpanelctl.h"

#define MAX_TEXT	256
/* How far to look for the next change; a format that slow is looked at again then. */
#define MAX_SLEEP_S	3600

struct clock {
	const struct layout *layout;
	const char *format;
	bool blinks;
};

static bool has_mark(const struct layout *layout, int position, char mark)
{
	if (position < 0 || position >= layout->num_digits)
		return false;

	if (mark == ':')
		return layout->digits[position].colon[0] != NO_PAIR;

	return (mark == '.' || mark == ',') && layout->digits[position].dot != NO_PAIR;
}

/* Four digits with no colon get a dot, or nothing: "12:34" would scroll there. */
static const char *default_format(const struct layout *layout, bool hours_12)
{
	if (has_mark(layout, 1, ':') || (layout->num_digits > 4 && !has_mark(layout, 1, '.')))
		return hours_12 ? "%l:%M" : "%H:%M";
	if (has_mark(layout, 1, '.'))
		return hours_12 ? "%l.%M" : "%H.%M";

	return hours_12 ? "%l%M" : "%H%M";
}

/* A colon that had a digit of its own leaves a blank, so that nothing else moves. */
static void hide_colons(const struct layout *layout, char *text)
{
	int position = -1;
	char hidden[MAX_TEXT], *out = hidden;
	const char *c;

	for (c = text; *c; c++) {
		bool rides = has_mark(layout, position, *c);

		position += !rides && (*c & 0xc0) != 0x80;
		if (*c != ':')
			*out++ = *c;
		else if (!rides)
			*out++ = ' ';
	}
	*out = '\0';

	/* A text that scrolls would start over at each blink. */
	if (position < layout->num_digits)
		strcpy(text, hidden);
}

static void time_text(const struct clock *clock, time_t when, char *text)
{
	struct tm local;

	if (!strftime(text, MAX_TEXT, clock->format, localtime_r(&when, &local)))
		die("the format gives no text, or over %d bytes", MAX_TEXT - 1);
	if (clock->blinks && when % 2)
		hide_colons(clock->layout, text);
}

static time_t next_change(const struct clock *clock, time_t now, const char *shown)
{
	char text[MAX_TEXT];
	time_t when = now;

	do {
		time_text(clock, ++when, text);
	} while (!strcmp(text, shown) && when < now + MAX_SLEEP_S);

	return when;
}

int run_clock(const struct panel *panel, const struct options *options)
{
	const struct clock clock = {
		.layout = &panel->layout,
		.format = options->format ?: default_format(&panel->layout, options->hours_12),
		.blinks = !options->steady,
	};
	int timer = timerfd_create(CLOCK_REALTIME, 0);

	if (!panel->layout.num_digits)
		die("%s has no digits; 'segpanelctl map' finds them", panel->device);

	catch_interrupts();

	while (!interrupted) {
		struct itimerspec alarm = {};
		char text[MAX_TEXT];
		struct timespec now;
		uint64_t expiries;

		/* Not time(), which lags by up to a tick and would show the old second again. */
		clock_gettime(CLOCK_REALTIME, &now);
		tzset();
		time_text(&clock, now.tv_sec, text);
		show_text(panel, text);

		/* Setting the system's time ends the wait too. */
		alarm.it_value.tv_sec = next_change(&clock, now.tv_sec, text);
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
