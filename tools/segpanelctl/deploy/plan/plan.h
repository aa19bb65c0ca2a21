/* SPDX-License-Identifier: GPL-2.0 */
/* Step 2: from a description and a request to a list of actions, or a refusal. It does no I/O. */

#ifndef DEPLOY_PLAN_PLAN_H
#define DEPLOY_PLAN_PLAN_H

#include "deploy/system.h"
#include "describe/description.h"

/* An action is an entry with one of these in its flags. */
enum action {
	ACTION_WRITE,		/* the content to the named path */
	ACTION_WRITE_SCRIPT,
	ACTION_LINK,		/* the named path to the content */
	ACTION_REMOVE,
	ACTION_APPLY,		/* the content in the running kernel, as the named overlay */
	ACTION_UNAPPLY,		/* the named overlay, which has that content */
	ACTION_AWAIT,		/* the named panel */
};

struct plan {
	const struct system *system;
	struct entry *actions;
	char *refusal;			/* why none of them may be done, or NULL */
	struct content unchecked;	/* a line of text for each pin not known to be free */
	char *doubt;			/* why the next boot may differ, or NULL */
	bool needs_reboot;		/* the running kernel does not get the change */
	/* The system's, as the actions so far leave them. */
	struct entry *files;
	struct entry *applied;
	struct content tree;
};

/* What to install: an @overlay that the command @maker has described, or else a user's file. */
struct request {
	struct node *overlay;
	const char *maker;
	struct content dtbo;	/* the file, compiled */
	struct content source;	/* the file, if it was source */
	bool replace;		/* switch off the board's own description of the display */
	bool from_box_file;	/* its line numbers may be for another kernel */
};

/* install.c */
char *refuse_system(const struct system *system);
struct plan plan_install(const struct system *system, const struct request *request);
struct plan plan_layout(const struct system *system, const struct node *overlay);
struct plan plan_boot(const struct system *system, const char *panel);
bool layout_needs_wiring(const struct system *system, const char *path);
int score_pins(const struct system *system, struct node *overlay);

/* uninstall.c */
struct plan plan_uninstall(const struct system *system, const char *name);
struct plan plan_copy_shipped(const struct system *system, const struct entry *overlays);
struct plan plan_remove_shipped(const struct system *system);

/* labels.c */
void resolve_controllers(const struct system *system, struct node *overlay, bool for_any_loader);

/* steps.c */
void free_plan(struct plan *plan);

#endif /* DEPLOY_PLAN_PLAN_H */
