// SPDX-License-Identifier: GPL-2.0
/* Maps the icons, and has each one named. */

#include <string.h>

#include "map.h"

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
static bool find_icons(struct layout *layout, const int *pairs, int count, bool known_lit)
{
	struct question question = { frame_of(pairs, count), parse_yes_no, &known_lit };
	struct icon *icon = &layout->icons[layout->num_icons];
	int half = count / 2;

	if (!count || layout->num_icons == MAX_ICONS)
		return false;

	if (count == 1) {
		fputs("Name the icon that is lit, such as play. (Enter for none)", prompt());
		ask(&(struct question){ question.lit, parse_icon_name, icon->name });
		icon->pair = pairs[0];
		layout->num_icons += !!*icon->name;
		return *icon->name;
	}

	if (!known_lit) {
		fputs("Is anything lit? (y or n)", prompt());
		ask(&question);
	}
	if (known_lit)
		find_icons(layout, pairs + half, count - half,
			   !find_icons(layout, pairs, half, false));

	return known_lit;
}

void map_icons(struct layout *layout, const struct frame *unknown)
{
	int pairs[MAX_PAIRS];

	layout->num_icons = 0;
	find_icons(layout, pairs, list_pairs(unknown, pairs), false);
}
