// SPDX-License-Identifier: GPL-2.0
/* segpanelctl test: says what the glass should show, and shows it. */

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "base/files.h"
#include "base/process.h"
#include "commands/common.h"

/* In steps, for what a person has to study. */
#define LONG_LOOK	8
#define KEY_POLL_MS	50

struct config {
	const char *device;
	int step_ms;
};

static void wait_steps(int step_ms, int steps)
{
	fflush(stdout);
	while (steps-- && !interrupted)
		usleep(1000 * step_ms);
}

static void show_pair(const struct panel *panel, int pair, int step_ms)
{
	struct frame frame = {};

	if (pair == NO_PAIR || interrupted)
		return;

	set_pair(&frame, pair, true);
	show_frame(panel, &frame);
	describe_pair(stdout, &panel->layout, pair);
	wait_steps(step_ms, 1);
}

static void lamp_test(const struct panel *panel, int step_ms)
{
	puts("Lamp test: everything is lit.");
	show_frame(panel, &panel->mask);
	wait_steps(step_ms, LONG_LOOK);
}

static void segment_walk(const struct panel *panel, int step_ms)
{
	const struct layout *layout = &panel->layout;
	int pairs[MAX_PAIRS], i, j, count = 0;

	puts("Segment walk: one at a time.");
	for (i = 0; i < layout->num_digits; i++) {
		const struct digit *digit = &layout->digits[i];

		for (j = 0; j < digit->num_segments; j++)
			show_pair(panel, digit->segments[j], step_ms);
		show_pair(panel, digit->dot, step_ms);
		show_pair(panel, digit->colon[0], step_ms);
		show_pair(panel, digit->colon[1], step_ms);
	}
	for (i = 0; i < layout->num_icons; i++)
		show_pair(panel, layout->icons[i].pair, step_ms);

	if (!layout->num_digits && !layout->num_icons)
		count = list_pairs(&panel->mask, pairs);
	for (i = 0; i < count; i++)
		show_pair(panel, pairs[i], step_ms);
}

static void digit_order(const struct panel *panel, int step_ms)
{
	char text[MAX_DIGITS + 1] = "";
	int i;

	if (!panel->layout.num_digits)
		return;

	for (i = 0; i < panel->layout.num_digits; i++)
		text[i] = '0' + (i + 1) % 10;
	printf("Digit order: it reads %s.\n", text);
	show_text(panel, text);
	wait_steps(step_ms, LONG_LOOK);
}

static void brightness_ramp(const struct panel *panel, int step_ms)
{
	int i, max = read_number(panel->backlight, "max_brightness"), steps = max < 8 ? max : 8;

	printf("Brightness: from dark up to %d.\n", max);
	show_frame(panel, &panel->mask);
	for (i = 0; i <= steps; i++) {
		set_backlight(panel, "brightness", steps ? max * i / steps : 0);
		wait_steps(step_ms, 1);
	}
}

static void live_keys(const struct panel *panel)
{
	struct key keys[MAX_KEYS], last[MAX_KEYS];
	int i, count, last_count = 0;

	if (scan_keys(panel, keys) < 0 && errno == EOPNOTSUPP)
		return;

	puts("Keys: press some on the panel. Enter ends the test.");
	do {
		memset(keys, 0, sizeof(keys));
		count = scan_keys(panel, keys);
		if (count < 0)
			die("cannot read the keys: %s; check the line back from the chip",
			    errno == EBADMSG ? "the scan cannot be real" : strerror(errno));

		if (count != last_count || memcmp(keys, last, count * sizeof(keys[0]))) {
			fputs(count ? "  held:" : "  held: none", stdout);
			for (i = 0; i < count; i++)
				printf(" row %d column %d;", keys[i].row, keys[i].column);
			putchar('\n');
		}
		memcpy(last, keys, sizeof(last));
		last_count = count;
		fflush(stdout);
	} while (!interrupted && !readable(STDIN_FILENO, KEY_POLL_MS));
}

static int run_test(char **words)
{
	static void (*const parts[])(const struct panel *panel, int step_ms) = {
		lamp_test, segment_walk, digit_order, brightness_ramp,
	};
	struct config config = { .step_ms = 300 };
	const struct panel *panel;
	int i;

	parse_options(&test_command, words, &config);
	panel = chosen_panel(config.device);
	take_over_panel(panel);
	check_oki_frame(panel, stdout, 2 * LONG_LOOK * config.step_ms);

	for (i = 0; i < COUNT(parts) && !interrupted; i++)
		parts[i](panel, config.step_ms);
	if (!interrupted)
		live_keys(panel);

	return interrupted ? 128 + interrupted : 0;
}

const struct command test_command = {
	.name = "test",
	.summary = "light all, each segment and each digit; dim; show keys",
	.example = "segpanelctl test --step 1000",
	.options = (const struct option_spec[]){
		DEVICE_OPTION(),
		{ "step", "MS", "the time for one step (300)", FIELD(step_ms), 0, 60000 },
		{}
	},
	.run = run_test,
};
