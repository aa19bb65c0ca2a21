/* SPDX-License-Identifier: GPL-2.0 */
/* The steps of segpanelctl map. */

#ifndef COMMANDS_MAP_MAP_H
#define COMMANDS_MAP_MAP_H

#include <setjmp.h>

#include "describe/panel-node.h"

enum { DOT, UPPER, LOWER, HUB, MARKS };

/* What the person saw of a digit, with everything lit. */
struct observed_digit {
	char kind;
	bool marks[MARKS];
};

/* One run through the questions. */
struct mapping {
	struct panel panel;		/* its mask follows its scan mode */
	int format;			/* of the answers file; 1 has its own order of questions */
	struct map_result found;	/* the result so far */
	struct observed_digit seen[MAX_DIGITS];
	struct frame unknown;		/* pairs of this scan mode that are not accounted for */
	struct frame explored;		/* pairs that have been lit in any scan mode */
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

bool anything_lit(const struct frame *lit);

/* modes.c */
void read_modes(struct panel *panel);
bool use_mode_with_mask(struct panel *panel, const char *mask);
void find_mode(struct mapping *mapping);
bool find_further_mode(struct mapping *mapping);
const char *forced_mode(const struct panel *panel);
int grids_to_force(const struct mapping *mapping);

/* proposals.c */
void set_digit(struct frame *frame, const struct digit *digit, bool lit);
bool move_digit(const struct digit *model, int anchor, const struct frame *room,
		struct digit *moved);
int list_anchors(const struct digit *model, const struct frame *room, int *anchors);

/* The upper right segment, which even a half digit has. */
#define ANCHOR	1

/* Each step takes the pairs that it finds out of the unknown ones. */
void ask_overview(struct mapping *mapping);
void map_digits(struct mapping *mapping);
void map_marks(struct mapping *mapping);
void map_icons(struct mapping *mapping, bool known_lit);
int map_keys(const struct panel *panel, struct key *keys);

/* overview.c: what was seen and is not found */
bool lacks_segment(const struct mapping *mapping, int position, int segment);
bool lacks_mark(const struct mapping *mapping, int position, int mark);
int report_lacks(const struct mapping *mapping);

#define MAX_ANSWER	512

/*
 * dialog.c; @lit is shown while it is asked. @parse returns NULL, or what is wrong
 * with an answer. @listen, if any, may give an answer that was not typed.
 */
struct question {
	struct frame lit;
	const char *(*parse)(const char *answer, void *result);
	void *result;
	bool (*listen)(char *answer, void *result);
};

const char *open_dialog(const struct panel *panel, const char *file, jmp_buf *start_over);
void start_dialog(const char *heading);
FILE *prompt(void);
void ask(const struct question *question);

#endif /* COMMANDS_MAP_MAP_H */
