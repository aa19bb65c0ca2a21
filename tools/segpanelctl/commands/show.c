// SPDX-License-Identifier: GPL-2.0
/* segpanelctl show: shows its argument, or each line of its input as it comes. */

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/error.h"
#include "base/files.h"
#include "base/wait.h"
#include "commands/command.h"
#include "commands/commands.h"
#include "commands/common.h"
#include "panel/clean-text.h"
#include "panel/fitting.h"
#include "panel/panel.h"
#include "text/text.h"

#define BLINK_MS	500
static struct {
	bool right;
	bool center;
	bool blink;
	bool once;
} options;

/* How long --once blinks a text that does not scroll. */
#define ONCE_BLINK_MS	(6 * BLINK_MS)
#define FOREVER		(-1)

static const struct panel *panel;

static struct {
	struct line line;
	int left_blanks;
	bool scrolls;
	bool hidden;
	long long next_blink;
} shown;

/* How far from the wanted place a text is. The least is the best. */
static int misplacement(const struct segpanel_fit *fit, int left_blanks)
{
	int left = fit->first + left_blanks, right = panel->layout.num_digits - fit->end;

	return options.right ? right : abs(left - right);
}

/* Blanks move a text, but never so that it scrolls or a mark fares worse. */
static int choose_blanks(const struct line *line)
{
	struct segpanel_fit plain = fit_line(line, 0);
	int blanks, best = 0, least = misplacement(&plain, 0);

	for (blanks = 1; blanks < panel->layout.num_digits && !plain.scrolls; blanks++) {
		struct segpanel_fit fit = fit_line(line, blanks);

		if (!fit.scrolls && fit.resorts <= plain.resorts &&
		    misplacement(&fit, blanks) < least) {
			least = misplacement(&fit, blanks);
			best = blanks;
		}
	}

	return best;
}

/* A text that scrolls would start over if it were written again, so the light blinks. */
static void set_hidden(bool hidden)
{
	static int power;

	if (hidden == shown.hidden)
		return;

	shown.hidden = hidden;
	if (shown.scrolls && hidden)
		power = read_number(panel->backlight, "bl_power");
	if (shown.scrolls)
		set_backlight(panel, "bl_power", hidden ? BACKLIGHT_OFF : power);
	else if (hidden)
		show_text(panel, "");
	else
		show_line(panel, &shown.line, shown.left_blanks);
}

/* Blinks meanwhile, if asked to. A signal ends the wait, and so does input on @fd. */
static void pass_time(long long ms, int fd)
{
	long long now = monotonic_ms(), end = ms == FOREVER ? LLONG_MAX : now + ms;

	for (; !interrupted && now < end; now = monotonic_ms()) {
		long long until = options.blink && shown.next_blink < end ? shown.next_blink : end;

		if (now >= until) {
			set_hidden(!shown.hidden);
			shown.next_blink = now + BLINK_MS;
		} else if (readable(fd, until - now < INT_MAX ? until - now : FOREVER)) {
			return;
		}
	}
}

/* Blanks after the text keep its start from coming round again. */
static void scroll_through(void)
{
	int step_ms = read_number(panel->sysfs, "linedisp/scroll_step_ms");
	struct segpanel_fit fit = fit_line(&shown.line, 0);
	size_t num_glyphs = fit.glyphs.len;
	int i;

	if (!step_ms)
		die("the text is too long to stand still, and scroll_step_ms is 0");

	for (i = 0; i < panel->layout.num_digits + 3 && shown.line.len < SEGPANEL_MAX_LINE; i++)
		shown.line.bytes[shown.line.len++] = ' ';
	fit = fit_line(&shown.line, 0);

	show_text(panel, "");
	show_line(panel, &shown.line, 0);
	pass_time((long long)count_steps(&fit, num_glyphs) * step_ms, -1);
	show_text(panel, "");
	set_hidden(false);
	shown.line.len = 0;
	shown.scrolls = false;
}

static void take_line(const char *text, size_t len)
{
	bool aligns = options.right || options.center;
	struct line line;

	clean_text(text, len, &line);
	if (shown.scrolls)
		set_hidden(false);

	shown.line = line;
	shown.left_blanks = aligns ? choose_blanks(&line) : 0;
	shown.scrolls = fit_line(&line, shown.left_blanks).scrolls;
	shown.hidden = false;
	shown.next_blink = monotonic_ms() + BLINK_MS;

	if (shown.scrolls && options.once) {
		scroll_through();
		return;
	}

	show_line(panel, &line, shown.left_blanks);
	if (options.once && options.blink)
		pass_time(ONCE_BLINK_MS, -1);
}

/* Takes bytes in pieces of any size. With none, the input has ended. */
static void take_bytes(const char *bytes, size_t count)
{
	/* Colour codes can make a line far longer than what it shows. */
	static char text[16 * SEGPANEL_MAX_LINE];
	static size_t len;
	static char last;
	struct segpanel_text ignored;

	if (segpanel_last_line((struct segpanel_text){ (const u8 *)bytes, count },
			       &ignored) == -EILSEQ)
		die("the text is UTF-16: send UTF-8");
	if (!count && len)
		take_line(text, len);

	for (; count && !interrupted; last = *bytes++, count--) {
		if (*bytes == '\n' && last == '\r')
			continue;

		if (segpanel_ends_line(*bytes)) {
			take_line(text, *bytes == '\f' ? 0 : len);
			len = 0;
		} else if (len < sizeof(text)) {
			text[len++] = *bytes;
		} else {
			die("a line is over %d bytes", SEGPANEL_MAX_LINE);
		}
	}
}

static void follow_input(void)
{
	char bytes[4096];
	ssize_t got;

	do {
		pass_time(FOREVER, STDIN_FILENO);
		got = interrupted ? 0 : read(STDIN_FILENO, bytes, sizeof(bytes));
		if (got < 0 && !interrupted)
			die("cannot read the input: %s", strerror(errno));
		if (!interrupted)
			take_bytes(bytes, got);
	} while (got > 0);
}

/* Also when the program dies, which it must not do again from here. */
static void light_again(void)
{
	if (shown.hidden && shown.scrolls)
		write_text(panel->backlight, "bl_power", "0");
}

static int run_show(const char *text)
{
	if (options.right && options.center)
		misuse("give --right or --center, not both");

	panel = chosen_panel();
	start_fitting(panel);
	catch_interrupts();
	atexit(light_again);

	if (!text) {
		follow_input();
	} else if (*text) {
		take_bytes(text, strlen(text));
		take_bytes("", 0);
	} else {
		take_line("", 0);
	}

	if (options.blink && !options.once && shown.line.len)
		pass_time(FOREVER, -1);
	set_hidden(false);

	return interrupted && options.once ? 128 + interrupted : 0;
}

const struct command show_command = {
	.name = "show",
	.argument = "[TEXT]",
	.summary = "show a text, or each line of the input as it comes",
	.example = "segpanelctl show --right '21°C'",
	.options = (struct option_spec[]){
		DEVICE_OPTION,
		{ "right", NULL, "align it to the right", &options.right },
		{ "center", NULL, "center it", &options.center },
		{ "blink", NULL, "blink until stopped", &options.blink },
		{ "once", NULL, "scroll a long text through once, and return", &options.once },
		{}
	},
	.run = run_show,
};
