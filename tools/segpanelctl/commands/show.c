// SPDX-License-Identifier: GPL-2.0
/* segpanelctl show: shows its argument, or follows its input. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/process.h"
#include "commands/common.h"
#include "panel/line.h"

/* Colour codes can make a line far longer than what it shows. */
#define MAX_RAW		(16 * SEGPANEL_MAX_LINE)
/* No line this short grows too long by being transliterated. */
#define SURELY_SHORT	128
/* Under a flood, the newest line is shown this often. */
#define FLOOD_MS	40
#define MAX_SECONDS	86400
#define SPELL(number)	#number
#define OVER(limit)	"a line is over " SPELL(limit) " bytes"
#define TOO_LONG	OVER(SEGPANEL_MAX_LINE)

struct config {
	const char *device;
	struct timing timing;
	const char *seconds;
	bool right;
	bool center;
	bool fit;
	bool shapes;
	bool bar;
};

struct raw_line {
	char text[MAX_RAW + 1];
	size_t len;
	bool is_new;
};

/*
 * @open_line is the line so far, and @newest the last whole one that has not been shown.
 * The line so far @is_stump if a full buffer has cut it, and @is_erased by a terminal's codes.
 */
struct show {
	struct config config;
	int num_digits;
	int status;
	struct raw_line open_line;
	struct raw_line newest;
	size_t after_cursor;
	bool is_stump;
	bool is_erased;
};

/* How far from the wanted place a text is. The least is the best. */
static int misplacement(struct show *show, const struct segpanel_fit *fit, int left_blanks)
{
	int left = fit->first + left_blanks, right = show->num_digits - fit->end;

	return show->config.right ? right : abs(left - right);
}

/* Blanks move a text, but never so that it scrolls or a mark fares worse. */
static int choose_blanks(struct show *show, const struct line *line)
{
	struct segpanel_fit plain = fit_line(line, 0);
	int blanks, best = 0, least = misplacement(show, &plain, 0);

	for (blanks = 1; blanks < show->num_digits && !plain.scrolls; blanks++) {
		struct segpanel_fit fit = fit_line(line, blanks);

		if (!fit.scrolls && fit.fallbacks <= plain.fallbacks &&
		    fit.glyphs.len == plain.glyphs.len + blanks &&
		    misplacement(show, &fit, blanks) < least) {
			least = misplacement(show, &fit, blanks);
			best = blanks;
		}
	}

	return best;
}

static void drop_outer_blanks(struct line *line)
{
	size_t start = 0;

	while (line->len && line->bytes[line->len - 1] <= ' ')
		line->len--;
	while (start < line->len && line->bytes[start] <= ' ')
		start++;
	line->len -= start;
	memmove(line->bytes, line->bytes + start, line->len);
}

/* Returns what is wrong with it, or NULL. */
static const char *compose(struct show *show, const char *text, size_t len, struct line *line)
{
	const char *fault = NULL;

	clean_text(text, len, line);
	if (len > MAX_RAW || line->too_long)
		return TOO_LONG;

	if (show->config.right || show->config.center)
		drop_outer_blanks(line);
	if (show->config.shapes)
		fault = spell_shapes(line);
	if (show->config.bar && line->len)
		fault = draw_bar(line);
	if (show->config.fit)
		fit_reading(line, MAX_DIGITS);

	return fault ?: line->too_long ? TOO_LONG : NULL;
}

static void show_aligned(struct show *show, const struct line *line)
{
	display_line(line,
		     show->config.right || show->config.center ? choose_blanks(show, line) : 0);
}

/* Only a line that may be bad is looked at now, since the next may replace it. */
static void end_line(struct show *show)
{
	const char *fault = NULL;
	struct line line;

	if (show->config.timing.once || show->config.bar || show->config.shapes ||
	    show->open_line.len > SURELY_SHORT)
		fault = compose(show, show->open_line.text, show->open_line.len, &line);

	if (fault) {
		fprintf(stderr, "segpanelctl: %s\n", fault);
		show->status = 1;
	} else if (show->config.timing.once) {
		show_aligned(show, &line);
	} else {
		memcpy(show->newest.text, show->open_line.text, show->open_line.len);
		show->newest.len = show->open_line.len;
		show->newest.is_new = true;
	}
	show->open_line.len = 0;
	show->open_line.is_new = false;
	show->after_cursor = 0;
	show->is_erased = false;
}

/* An erasure on a new, empty line leaves the line before, as colouring programs expect. */
static void type_byte(struct show *show, char byte, char last_ending)
{
	struct raw_line *raw = &show->open_line;
	struct segpanel_terminal term = { (u8 *)raw->text, raw->len, show->after_cursor };

	segpanel_type(&term, byte);
	if (term.len < raw->len && !strchr("mhl", byte))
		show->is_erased |= byte == 'J' || raw->len > strlen("\033[2") ||
				   (byte == 'K' && last_ending == '\r');
	raw->len = term.len;
	raw->is_new = true;
	show->after_cursor = term.after;
}

static void take_bytes(struct show *show, const char *bytes, size_t count)
{
	struct segpanel_text ignored;
	static char last, last_ending;

	if (segpanel_last_line((struct segpanel_text){ (const u8 *)bytes, count },
			       &ignored) == -EILSEQ)
		die("the text is UTF-16: send UTF-8");

	for (; count && !interrupted; last = *bytes++, count--) {
		if (segpanel_ends_line(*bytes))
			last_ending = *bytes;
		if (*bytes == '\n' && last == '\r')
			continue;

		if (*bytes == '\f')
			show->open_line.len = 0;
		if (segpanel_ends_line(*bytes))
			end_line(show);
		else if (show->open_line.len <= MAX_RAW)
			type_byte(show, *bytes, last_ending);
	}
}

/* Without a UTF-8 character whose last bytes are still to come. */
static size_t whole_characters(const struct raw_line *raw)
{
	size_t back;

	for (back = 1; back <= 3 && back <= raw->len; back++) {
		u8 byte = raw->text[raw->len - back];

		if ((byte & 0xc0) != 0x80)
			return raw->len - (byte >= (u8)(0xff80 >> back) ? back : 0);
	}

	return raw->len;
}

static bool is_blank(struct line line)
{
	drop_outer_blanks(&line);

	return !line.len;
}

/* An open line counts once it has something to show. */
static void show_newest(struct show *show)
{
	struct line line;

	if (show->open_line.is_new && !show->config.timing.once && !show->is_stump &&
	    !compose(show, show->open_line.text, whole_characters(&show->open_line), &line) &&
	    (show->is_erased || !is_blank(line)))
		show_aligned(show, &line);
	else if (show->newest.is_new && !compose(show, show->newest.text, show->newest.len, &line))
		show_aligned(show, &line);

	show->open_line.is_new = false;
	show->newest.is_new = false;
}

static void follow_input(struct show *show)
{
	static char bytes[65536];
	ssize_t got = 1;

	while (got > 0 && !interrupted) {
		long long end;

		show_newest(show);
		await_input();
		end = monotonic_ms() + FLOOD_MS;
		do {
			got = interrupted ? 0 : read(STDIN_FILENO, bytes, sizeof(bytes));
			if (got < 0 && !interrupted)
				die("cannot read the input: %s", strerror(errno));
			if (got <= 0)
				break;
			take_bytes(show, bytes, got);
			show->is_stump = segpanel_is_block(got) && show->open_line.len < 1024 &&
					 (memchr(bytes, '\n', got) || memchr(bytes, '\r', got));
		} while (readable(STDIN_FILENO, 0) && monotonic_ms() < end);
	}

	/* A filter that is killed never ends its line. A file's last line needs no ending. */
	if (show->is_stump && lseek(STDIN_FILENO, 0, SEEK_CUR) < 0)
		show->open_line.len = 0;
}

static void check_options(struct config *config)
{
	if (config->right && config->center)
		usage_error("give --right or --center, not both");
	if (config->bar && (config->right || config->center || config->fit || config->shapes))
		usage_error("--bar goes with no other way to lay out a line");
	if (!config->seconds)
		return;

	if (matches("[0-9]+([.][0-9]+)?", config->seconds) &&
	    strtod(config->seconds, NULL) <= MAX_SECONDS)
		config->timing.for_ms = 1000 * strtod(config->seconds, NULL);
	if (!config->timing.for_ms)
		usage_error("--for takes seconds, up to %d, not %s", MAX_SECONDS, config->seconds);
}

static int run_show(char **words)
{
	struct show state = {}, *show = &state;
	const char *text = parse_options(&show_command, words, &show->config);
	const struct panel *panel;

	check_options(&show->config);
	panel = chosen_panel(show->config.device);
	show->num_digits = panel->layout.num_digits;
	load_fit_context(panel);
	begin_display(panel, show->config.timing);
	catch_interrupts();

	if (text)
		take_bytes(show, text, strlen(text));
	else
		follow_input(show);

	if (!interrupted && (show->open_line.len || (text && !*text)))
		end_line(show);
	show_newest(show);
	end_display();

	return interrupted && (show->config.timing.once || show->config.timing.for_ms) ?
		       128 + interrupted :
		       show->status;
}

const struct command show_command = {
	.name = "show",
	.argument = "[TEXT]",
	.summary = "show a text, or follow the input",
	.example = "segpanelctl show --for 3 --fit '21.56°C'",
	.options = (const struct option_spec[]){
		DEVICE_OPTION(),
		{ "right", NULL, "align it to the right", FIELD(right) },
		{ "center", NULL, "center it", FIELD(center) },
		{ "blink", NULL, "blink until stopped", FIELD(timing.blink), .abbreviation = "b" },
		{ "once", NULL, "scroll a long text through once, and return", FIELD(timing.once) },
		{ "for", "SECONDS", "lay it over the panel's text for that long",
		  FIELD(seconds) },
		{ "fit", NULL, "round a reading or drop its unit, to stand still", FIELD(fit) },
		{ "shapes", NULL, "{adg} is a digit with those segments", FIELD(shapes) },
		{ "bar", NULL, "draw a percentage as a bar", FIELD(bar) },
		{}
	},
	.run = run_show,
};
