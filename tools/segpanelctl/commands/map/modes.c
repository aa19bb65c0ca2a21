// SPDX-License-Identifier: GPL-2.0
/*
 * Finds the scan mode. Some pins of a chip are either grids or segments, so each
 * mode trades the one for the other. A pin in the wrong role lights nothing alone.
 */

#include <stdlib.h>
#include <string.h>

#include "base/files.h"
#include "commands/map/map.h"

#define MAX_MODES	16

/* From the fewest grids to the most. */
static struct mode {
	char name[16];
	int grids;
	struct frame pins;
} modes[MAX_MODES];
static int num_modes, first_mode;

static void use_mode(struct panel *panel, int index)
{
	show_frame(panel, &(struct frame){});
	if (!write_text(panel->sysfs, "scan_mode", modes[index].name) ||
	    !read_frame(panel->sysfs, "frame_mask", &panel->mask))
		die_errno("set the scan mode of", panel->device);
}

static int by_grids(const void *a, const void *b)
{
	return ((const struct mode *)a)->grids - ((const struct mode *)b)->grids;
}

void read_modes(struct panel *panel)
{
	char *list __free(string) = read_text(panel->sysfs, "scan_mode") ?: format("%s", "");
	int i, grids = 0;
	char *name;

	for (name = strtok(list, " ]"); name && num_modes < MAX_MODES; name = strtok(NULL, " ]")) {
		struct mode *mode = &modes[num_modes++];

		snprintf(mode->name, sizeof(mode->name), "%s", name + (*name == '['));
		mode->grids = atoi(mode->name);
		if (*name == '[')
			grids = mode->grids;
	}
	qsort(modes, num_modes, sizeof(*modes), by_grids);

	for (i = 0; i < num_modes; i++) {
		use_mode(panel, i);
		modes[i].pins = panel->mask;
		if (modes[i].grids == grids)
			first_mode = i;
	}
}

/* Returns whether there is one, and leaves the panel in it. */
bool use_mode_with_mask(struct panel *panel, const char *mask)
{
	int i;

	for (i = 0; i < num_modes; i++) {
		char *own __free(string) = NULL;

		use_mode(panel, i);
		own = read_text(panel->sysfs, "frame_mask");
		if (own && !strcmp(own, mask))
			return true;
	}

	return false;
}

/* Takes @other out of @pairs. Returns whether any is left. */
static bool take_mode_out(struct frame *pairs, const struct frame *other)
{
	uint64_t left = 0;
	int i;

	for (i = 0; i < MAX_GRIDS; i++)
		left |= pairs->grid[i] &= ~other->grid[i];

	return left;
}

static void add_to(struct frame *pairs, const struct frame *other)
{
	int i;

	for (i = 0; i < MAX_GRIDS; i++)
		pairs->grid[i] |= other->grid[i];
}

static bool covers(int index, const struct frame *pairs)
{
	struct frame outside = *pairs;

	return !take_mode_out(&outside, &modes[index].pins);
}

/* Whether the glass has anything on the pairs of mode @index that mode @other lacks. */
static bool needs(struct mapping *mapping, int index, int other)
{
	struct frame lit = modes[index].pins;

	if (!take_mode_out(&lit, &modes[other].pins))
		return false;

	use_mode(&mapping->panel, index);
	if (anything_lit(&lit))
		return true;

	add_to(&mapping->explored, &lit);

	return false;
}

/* The mode with the most grids that still has the highest segment in use. */
void find_mode(struct mapping *mapping)
{
	int widest = 0, chosen = num_modes - 1;

	if (exists(mapping->panel.node, "num-grids") && !needs(mapping, chosen, first_mode))
		chosen = first_mode;

	while (widest < chosen && covers(widest + 1, &modes[widest].pins))
		widest++;

	if (needs(mapping, widest, chosen)) {
		while (widest + 1 < chosen && !needs(mapping, widest, widest + 1))
			widest++;
		chosen = widest;
	}

	use_mode(&mapping->panel, chosen);
	add_to(&mapping->explored, &mapping->panel.mask);
}

static struct frame pairs_in_use(const struct layout *layout)
{
	struct frame used = {};
	int i;

	for (i = 0; i < layout->num_digits; i++) {
		const struct digit *digit = &layout->digits[i];

		set_digit(&used, digit, true);
		set_pair(&used, digit->dot, true);
		set_pair(&used, digit->colon[0], true);
		set_pair(&used, digit->colon[1], true);
		set_pair(&used, digit->hub, true);
	}
	for (i = 0; i < layout->num_icons; i++)
		set_pair(&used, layout->icons[i].pair, true);

	return used;
}

/*
 * The modes in between have pairs of their own. If the glass could be in one and
 * has something there, this makes those pairs the unknown ones, and returns true.
 */
bool find_further_mode(struct mapping *mapping)
{
	struct frame used = pairs_in_use(&mapping->found.layout);
	int i, grid;

	for (i = 0; i < num_modes; i++) {
		struct frame *unknown = &mapping->unknown;
		uint64_t on_used_grids = 0;

		*unknown = modes[i].pins;
		take_mode_out(unknown, &mapping->explored);
		for (grid = 0; grid < MAX_GRIDS; grid++)
			on_used_grids |= used.grid[grid] ? unknown->grid[grid] : 0;
		if (!on_used_grids || !covers(i, &used))
			continue;

		use_mode(&mapping->panel, i);
		add_to(&mapping->explored, unknown);
		if (anything_lit(unknown))
			return true;
	}

	return false;
}

/* If the node forces a mode that the glass is not in, the grids of one that it is; else 0. */
int grids_to_force(const struct mapping *mapping)
{
	struct frame used = pairs_in_use(&mapping->found.layout);
	int i = 0;

	if (!exists(mapping->panel.node, "num-grids") || covers(first_mode, &used))
		return 0;

	while (i + 1 < num_modes && !covers(i, &used))
		i++;

	return modes[i].grids;
}

/* For the answers file's heading. */
const char *forced_mode(const struct panel *panel)
{
	return exists(panel->node, "num-grids") ? modes[first_mode].name : "";
}
