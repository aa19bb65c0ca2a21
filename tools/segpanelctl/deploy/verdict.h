/* SPDX-License-Identifier: GPL-2.0 */
/* What the trial of an overlay has found. */

#ifndef DEPLOY_VERDICT_H
#define DEPLOY_VERDICT_H

#include <stdbool.h>

#include "base/content.h"

/* The trial gives this property to the panels of its copy of an overlay. */
#define NEW_PANEL	"segpanel,new"

/**
 * struct verdict - the outcome
 * @refusal: the first reason why it cannot be, or NULL
 * @in_the_way: the first line that the board's own description of the display has, or NULL
 * @replaceable: the paths of such descriptions, each with a NUL
 * @replaceable_lines: how many of the panel's lines they have
 * @unchecked: the running kernel could not be asked about some line
 */
struct verdict {
	char *refusal;
	char *in_the_way;
	struct content replaceable;
	int replaceable_lines;
	bool unchecked;
};

void object(struct verdict *verdict, char *reason);
void object_to_owner(struct verdict *verdict, const void *fdt, int owner, char *reason);
void free_verdict(struct verdict *verdict);

#endif /* DEPLOY_VERDICT_H */
