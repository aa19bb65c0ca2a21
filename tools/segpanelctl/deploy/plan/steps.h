/* SPDX-License-Identifier: GPL-2.0 */
/* The parts that plans are made of. */

#ifndef DEPLOY_PLAN_STEPS_H
#define DEPLOY_PLAN_STEPS_H

#include "deploy/plan/plan.h"

/* gpioinfo counts a controller with banks so. */
#define LINES_A_BANK	32

/* What is in an overlay's way. */
struct conflicts {
	char *refusal;			/* the first reason why it cannot be, or NULL */
	char *in_the_way;		/* the first line that the board's own display node has */
	struct entry *replaceable;	/* the paths of such nodes, once for each line */
	struct content unchecked;	/* as in struct plan */
	bool needs_reboot;		/* it can work, but not in the running kernel */
};

/* steps.c */
struct plan begin_plan(const struct system *system);
void add_action(struct plan *plan, enum action action, const char *name, struct content content);
__printf(2, 3) void note_first(char **note, const char *fmt, ...);

/* store.c */
void store_overlay(struct plan *plan, const char *overlay, struct content dtbo, bool for_loader);
void store_source(struct plan *plan, const char *overlay, struct content source);
void delete_overlay(struct plan *plan, const char *overlay);
void set_loader_line(struct plan *plan, const char *overlay, bool booted);
void set_applied_by_unit(struct plan *plan, const char *panel, bool applied);
bool is_applied_by_unit(const struct entry *files, const char *panel);

/* live.c */
struct content tree_without(const struct plan *plan, const char *panel);
void bring_up(struct plan *plan, const char *panel, struct content wiring, struct content layout,
	      bool keep_switched_off);
void take_down(struct plan *plan, const char *panel, bool also_from_boot);

/* labels.c */
bool lend_labels(const struct system *system, struct content *tree, struct content overlay);
char *refuse_labels(struct content *tree, struct content overlay);

/* conflicts.c */
struct conflicts find_conflicts(const struct plan *plan, struct content dtbo, const char *panel);
void free_conflicts(struct conflicts *conflicts);

#endif /* DEPLOY_PLAN_STEPS_H */
