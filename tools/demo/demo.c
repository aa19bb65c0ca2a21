// SPDX-License-Identifier: GPL-2.0
/*
 * Draws the simulated panels from their models' pins: once, or given a row of
 * the terminal for good from there, with the key events below them.
 */

#include <fcntl.h>
#include <linux/input.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/content.h"
#include "base/error.h"
#include "base/files.h"
#include "panel/glass.h"
#include "panel/panel.h"

#define MAX_PANELS	7
#define MAX_DRAWN	6
#define ACROSS		3
#define PANEL_COLUMNS	26

static struct {
	struct panel panel;
	char *model;
	struct frame lit;
	long duty;
	int keys;
} shown[MAX_PANELS];

static int num_shown;
static bool shows_unknown;
static char last_event[128] = "none yet";

static void load_panels(void)
{
	glob_t found __free(paths) = find_panels();

	for (; num_shown < MAX_PANELS && num_shown < (int)found.gl_pathc; num_shown++) {
		struct panel *panel = &shown[num_shown].panel;

		load_panel(panel, found.gl_pathv[num_shown]);
		shown[num_shown].model = format("/sys/class/segpanel-sim/%s",
						base_name(panel->backlight));

		if (num_shown == MAX_DRAWN)
			read_layout(TREE "/unknown-glass", &panel->layout);

		shown[num_shown].keys = open_keys(panel);
	}
}

static void look(int i)
{
	struct frame before = shown[i].lit;
	struct input_event event;
	int pairs[MAX_PAIRS];

	if (!read_frame(shown[i].model, "glass", &shown[i].lit))
		die("cannot read %s: %m", shown[i].model);

	/* The unknown glass takes the others' place from when it lights until they change. */
	if (i == MAX_DRAWN)
		shows_unknown |= list_pairs(&shown[i].lit, pairs);
	else if (memcmp(before.grid, shown[i].lit.grid, sizeof(before.grid)))
		shows_unknown = false;

	shown[i].duty = read_number(shown[i].model, "duty");

	while (read(shown[i].keys, &event, sizeof(event)) > 0)
		if (event.type == EV_KEY)
			snprintf(last_event, sizeof(last_event), "%s %s on %s",
				 key_name(event.code), event.value ? "down" : "up",
				 base_name(shown[i].model));
}

/* Row 0 is the title, and the icons come after the digits. */
static void draw_row(FILE *out, int i, int row, bool colour)
{
	const struct panel *panel = &shown[i].panel;
	long duty = shown[i].duty;
	int width;

	if (!row) {
		width = fprintf(out, "%s %s %ld%%", base_name(shown[i].model),
				base_name(panel->device), (duty + 5000) / 10000);
	} else {
		if (colour)
			fprintf(out, "\033[38;5;%dm", duty > 600000 ? 51 : duty > 200000 ? 37 : 23);
		if (row <= DIGIT_ROWS) {
			draw_digit_row(out, &panel->layout, &shown[i].lit, row - 1);
			width = DIGIT_COLUMNS * panel->layout.num_digits;
		} else {
			width = draw_icons(out, &panel->layout, &shown[i].lit);
		}
		if (colour)
			fputs("\033[m", out);
	}
	fprintf(out, "%*s", width < PANEL_COLUMNS ? PANEL_COLUMNS - width : 0, "");
}

static char *draw_panels(bool colour)
{
	int first, row, i;
	char *picture;
	size_t len;
	FILE *out = open_memstream(&picture, &len);

	for (i = 0; i < num_shown; i++)
		look(i);

	for (first = 0; first < MAX_DRAWN; first += ACROSS) {
		for (row = 0; row < DIGIT_ROWS + 2; row++) {
			for (i = first; i < first + ACROSS && i < num_shown && !shows_unknown; i++)
				draw_row(out, i, row, colour);
			if (shows_unknown && !first)
				draw_row(out, MAX_DRAWN, row, colour);
			fputs(colour ? "\033[K\r\n" : "\n", out);
		}
	}
	if (colour)
		fprintf(out, "\033[7m last key event: %-61s\033[m", last_event);
	fclose(out);

	return picture;
}

int main(int argc, char **argv)
{
	char *picture, *drawn = NULL;
	int unchanged = 0;

	load_panels();
	if (argc < 2)
		return fputs(draw_panels(false), stdout) < 0;

	/* In one write, so the shell's output cannot come between; and anew after a "clear". */
	setvbuf(stdout, NULL, _IOFBF, 16384);
	for (;; usleep(100000)) {
		picture = draw_panels(true);
		if (!drawn || strcmp(picture, drawn) || ++unchanged % 5 == 0) {
			printf("\0337\033[%dH%s\0338", atoi(argv[1]), picture);
			fflush(stdout);
		}
		free(drawn);
		drawn = picture;
	}
}
