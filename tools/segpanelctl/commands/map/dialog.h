/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Questions to a person. The answers are kept in a file and played back, so
 * resuming is starting over, and undo is starting over with one answer less.
 */

#ifndef DIALOG_H
#define DIALOG_H

#include <setjmp.h>
#include <stdbool.h>
#include <stdio.h>

#include "panel/glass.h"
#include "panel/panel.h"

#define MAX_ANSWER	512

/*
 * @lit is shown while it is asked. @parse returns NULL, or what is wrong with
 * an answer. @listen, if any, may give an answer that was not typed.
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

#endif /* DIALOG_H */
