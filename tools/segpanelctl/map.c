// SPDX-License-Identifier: GPL-2.0
/* segpanelctl map: digits, then icons, then keys, then the overlay. */

#include <errno.h>
#include <string.h>

#include "dialog.h"

static const struct panel *panel;
static struct layout layout;
static struct key keys[MAX_KEYS];
static int num_keys;
static jmp_buf start_over;

static const char *parse_yes_no(const char *answer, void *result)
{
	bool *yes = result;

	*yes = !strcasecmp(answer, "y") || !strcasecmp(answer, "yes");

	return *yes || !strcasecmp(answer, "n") || !strcasecmp(answer, "no") ? NULL :
									       "Type y or n.";
}

/* A device tree string, which becomes the name of a file: /sys/class/leds/PANEL::NAME. */
static const char *parse_icon_name(const char *answer, void *result)
{
	const char *c;

	for (c = answer; *c; c++)
		if (*c < ' ' || *c > '~' || strchr("/:", *c) || c - answer == MAX_NAME - 2)
			return "A name has at most 30 ASCII characters, and no / or :";
	strcpy(result, answer);

	return NULL;
}

static struct frame frame_of(const int *pairs, int count)
{
	struct frame frame = {};

	while (count--)
		set_pair(&frame, pairs[count], true);

	return frame;
}

/* Halves @pairs until each icon is alone. Returns whether any of them lights something. */
static bool find_icons(const int *pairs, int count, bool known_lit)
{
	struct question question = { frame_of(pairs, count), parse_yes_no, &known_lit };
	struct icon *icon = &layout.icons[layout.num_icons];
	int half = count / 2;

	if (!count || layout.num_icons == MAX_ICONS)
		return false;

	if (count == 1) {
		fputs("Name the icon that is lit, such as play. (Enter for none)", prompt());
		ask(&(struct question){ question.lit, parse_icon_name, icon->name });
		icon->pair = pairs[0];
		layout.num_icons += !!*icon->name;
		return *icon->name;
	}

	if (!known_lit) {
		fputs("Is anything lit? (y or n)", prompt());
		ask(&question);
	}
	if (known_lit)
		find_icons(pairs + half, count - half, !find_icons(pairs, half, false));

	return known_lit;
}

static bool is_mapped(const struct key *key)
{
	int i;

	for (i = 0; i < num_keys; i++)
		if (keys[i].row == key->row && keys[i].column == key->column)
			return true;

	return false;
}

static bool listen_for_key(char *answer, void *result)
{
	struct key held[MAX_KEYS];
	int i, count = scan_keys(panel, held);

	for (i = 0; i < count; i++) {
		if (!is_mapped(&held[i])) {
			sprintf(answer, "%d %d", held[i].row, held[i].column);
			fprintf(stderr, "%s\n", answer);
			return true;
		}
	}

	return false;
}

static const char *parse_key_place(const char *answer, void *result)
{
	struct key *key = result;
	char more;

	key->row = -1;
	if (*answer && (sscanf(answer, "%3d %3d %c", &key->row, &key->column, &more) != 2 ||
			key->row < 0 || key->row > 4 || key->column < 0 || key->column > 15 ||
			is_mapped(key)))
		return "Press the key on the panel, not here.";

	return NULL;
}

static const char *parse_key_name(const char *answer, void *result)
{
	struct key *key = result;

	key->code = key_code(answer);

	return key->code < 0 ? "Linux has no such key. Try play, stop, power, up, 1 or f1." :
			       NULL;
}

static void map_keys(void)
{
	struct key held[MAX_KEYS];

	if (scan_keys(panel, held) < 0 && errno == EOPNOTSUPP)
		return;

	for (; num_keys < MAX_KEYS; num_keys++) {
		struct key *key = &keys[num_keys];

		fputs("Press a new key on the panel, or Enter here if none is left.", prompt());
		ask(&(struct question){ {}, parse_key_place, key, listen_for_key });
		if (key->row < 0)
			return;

		fputs("What is that key, by its Linux name? (play, KEY_EJECTCD, volumeup, ...)",
		      prompt());
		ask(&(struct question){ {}, parse_key_name, key });
	}
}

int run_map(const struct panel *to_map, const struct options *options)
{
	static char default_state[PATH_MAX];
	int pairs[MAX_PAIRS];
	struct frame unknown;

	panel = to_map;
	if (panel->layout.num_digits || panel->layout.num_icons)
		die("%s has a layout already; boot it without its digits and leds nodes first",
		    panel->device);

	snprintf(default_state, sizeof(default_state), "%s.answers", basename(panel->device));
	borrow_panel(panel);
	open_dialog(panel, options->state ?: default_state, &start_over);

	setjmp(start_over);
	unknown = panel->mask;
	layout.num_icons = 0;
	num_keys = 0;

	map_digits(&layout, &unknown);
	find_icons(pairs, list_pairs(&unknown, pairs), false);
	map_keys();

	if (!layout.num_digits && !layout.num_icons && !num_keys)
		die("nothing was found: check the supplies and the wiring, and remove %s",
		    options->state ?: default_state);

	print_overlay(panel->node, &layout, keys, num_keys);
	fprintf(stderr, "\nFound %d digits, %d icons and %d keys.\n", layout.num_digits,
		layout.num_icons, num_keys);

	return 0;
}
