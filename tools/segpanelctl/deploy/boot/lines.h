/* SPDX-License-Identifier: GPL-2.0 */
/* What the boot configurations have in common: they are lines, and a person's own. */

#ifndef DEPLOY_LINES_H
#define DEPLOY_LINES_H

#include <stdbool.h>

#include "base/content.h"

#define OUR_COMMENT	"# Added by segpanelctl install"
/* So that the file can be given back byte for byte. */
#define OUR_ENDING	OUR_COMMENT ", which also ended the line above"

const char *next_line(const char *line);
const char *after(const char *line, const char *start);
void cut(struct content *text, const char *from, const char *to);
bool end_last_line(struct content *text, const char *ending);
void cut_comment(struct content *text, const char *comment, const char *end);

#endif /* DEPLOY_LINES_H */
