/* SPDX-License-Identifier: GPL-2.0 */
/* Boot loaders' configurations. Each is made of lines, and is a person's own. */

#ifndef DEPLOY_BOOT_BOOT_H
#define DEPLOY_BOOT_BOOT_H

#include "base/list.h"

#define OUR_COMMENT	"# Added by segpanelctl install"
/* So that the file can be given back byte for byte. */
#define OUR_ENDING	OUR_COMMENT ", which also ended the line above"

/* lines.c */
const char *next_line(const char *line);
const char *after(const char *line, const char *start);
void cut(struct content *text, const char *from, const char *to);
bool end_last_line(struct content *text, const char *ending);
void cut_comment(struct content *text, const char *comment, const char *end);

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

/* armbian-env.c */
char *env_setting(const char *env, const char *start);
void edit_armbian_env(struct content *env, const char *overlay, bool booted);

#endif /* DEPLOY_BOOT_BOOT_H */
