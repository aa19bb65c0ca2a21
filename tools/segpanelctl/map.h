/* SPDX-License-Identifier: GPL-2.0 */
/* The stages of segpanelctl map. */

#ifndef MAP_H
#define MAP_H

#include "dialog.h"

enum { DOT, UPPER, LOWER, HUB, MARKS };

/* What the person saw beside the digits, with everything lit. */
struct overview {
	bool has_marks;
	bool has_hubs;
};

/* The things that find_pairs() looks for, each a bit of what its question yields. */
struct search {
	const int *candidates;
	int num_candidates;
	int num_targets;
	void (*write_prompt)(FILE *out, const struct search *search);
	const char *(*parse)(const char *answer, void *search);
	const struct layout *layout;
	int digit;
	bool lit[MARKS * MAX_DIGITS];
	int found[MARKS * MAX_DIGITS];
};

void find_pairs(struct search *search);

/* answers.c: each fills in the struct search that it is given */
const char *parse_segments(const char *answer, void *result);
const char *parse_numbers(const char *answer, void *result);
const char *parse_marks(const char *answer, void *result);

/* Digits and marks take the pairs that they find out of @unknown. */
void map_digits(struct layout *layout, struct frame *unknown, struct overview *overview);
void map_marks(struct layout *layout, struct frame *unknown, const struct overview *overview);
void map_icons(struct layout *layout, const struct frame *unknown);
int map_keys(const struct panel *panel, struct key *keys);

#endif /* MAP_H */
