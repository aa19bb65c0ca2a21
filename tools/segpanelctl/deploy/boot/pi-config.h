/* SPDX-License-Identifier: GPL-2.0 */
/* A Raspberry Pi's config.txt. */

#ifndef DEPLOY_BOOT_PI_CONFIG_H
#define DEPLOY_BOOT_PI_CONFIG_H

#include "base/list.h"

/* In a line's flags: it is under a filter that we cannot evaluate. */
#define LINE_UNCERTAIN	1

/* @get gives the content at a path, which stays its own. @model may be NULL. */
struct pi_reader {
	const char *config;
	const char *model;
	struct content (*get)(void *context, const char *path);
	void *context;
};

/* pi-filters.c */
struct entry *read_pi_config(const struct pi_reader *reader);

/* pi-config.c */
char *doubt_pi_config(const struct entry *lines, const char *config, const char *overlay);
void edit_pi_config(struct content *config, const char *overlay, bool booted);

#endif /* DEPLOY_BOOT_PI_CONFIG_H */
