// SPDX-License-Identifier: GPL-2.0
/* Maps the icons, and has each one named. */

#include <string.h>

#include "commands/map/map.h"

#define DARK_STRETCH	3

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
	snprintf(result, MAX_NAME, "%s", answer);

	return NULL;
}

bool anything_lit(const struct frame *lit)
{
	bool yes;

	fputs("Is anything lit? (y or n)", prompt());
	ask(&(struct question){ *lit, parse_yes_no, &yes });

	return yes;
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
	struct frame lit = frame_of(pairs, count);
	struct icon *icon = &layout->icons[layout->num_icons];
	int half = count / 2;

	if (!count || layout->num_icons == MAX_ICONS)
		return false;

	if (count == 1) {
		fputs("Name the icon that is lit, such as play. (Enter for none)", prompt());
		ask(&(struct question){ lit, parse_icon_name, icon->name });
		icon->pair = pairs[0];
		layout->num_icons += !!*icon->name;
		return *icon->name;
	}

	if (!known_lit && !anything_lit(&lit))
		return false;

	find_icons(layout, pairs + half, count - half, !find_icons(layout, pairs, half, false));

	return true;
}

/* Where icons are many, naming each pair is quickest; only dark stretches are taken in groups. */
static void walk_icons(struct layout *layout, const int *pairs, int count)
{
	int size, dark = 0;

	for (; count; pairs += size, count -= size) {
		size = dark < DARK_STRETCH ? 1 : dark + 1;
		if (size > count)
			size = count;
		dark = find_icons(layout, pairs, size, false) ? 0 : dark + size;
	}
}

/* With @known_lit, one of the unknown pairs has been seen to light something. */
void map_icons(struct mapping *mapping, bool known_lit)
{
	struct layout *layout = &mapping->found.layout;
	int pairs[MAX_PAIRS], count = list_pairs(&mapping->unknown, pairs);

	if (mapping->format == 1)
		find_icons(layout, pairs, count, false);
	else if (count < 2 || known_lit || anything_lit(&mapping->unknown))
		walk_icons(layout, pairs, count);
}
