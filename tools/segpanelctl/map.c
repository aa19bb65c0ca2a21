// SPDX-License-Identifier: GPL-2.0
/* segpanelctl map: digits, then marks, icons and keys, then the overlay. */

#include <string.h>
#include <unistd.h>

#include "map.h"

/* An undo comes back here, and the answers that are left are played again. */
static int ask_all(const struct panel *panel, const char *state, struct layout *layout,
		   struct key *keys)
{
	static jmp_buf start_over;
	struct overview overview;
	struct frame unknown;

	open_dialog(panel, state, &start_over);
	setjmp(start_over);

	unknown = panel->mask;
	map_digits(layout, &unknown, &overview);
	if (overview.has_marks)
		map_marks(layout, &unknown, &overview);
	map_icons(layout, &unknown);

	return map_keys(panel, keys);
}

int run_map(const struct panel *panel, const struct options *options)
{
	static struct layout layout;
	char default_state[PATH_MAX];
	const char *state = options->state ?: default_state;
	struct key keys[MAX_KEYS];
	int num_keys;

	if (panel->layout.num_digits || panel->layout.num_icons)
		die("%s has a layout already; boot it without its digits and leds nodes first\n"
		    "(on a Raspberry Pi, add \",bare\" to its dtoverlay line)", panel->device);

	snprintf(default_state, sizeof(default_state), "%s.answers", basename(panel->device));
	borrow_panel(panel);
	if (isatty(STDIN_FILENO) && access(state, F_OK))
		check_oki_frame(panel, stderr, 0);
	if (interrupted)
		return 128 + interrupted;

	num_keys = ask_all(panel, state, &layout, keys);
	if (!layout.num_digits && !layout.num_icons && !num_keys)
		die("nothing was found: check the supplies and the wiring, and remove %s", state);

	print_overlay(panel->node, &layout, keys, num_keys);
	fprintf(stderr, "\nFound %d digits, %d icons and %d keys.\n", layout.num_digits,
		layout.num_icons, num_keys);

	return 0;
}
