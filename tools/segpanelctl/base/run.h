/* SPDX-License-Identifier: GPL-2.0 */
/* Runs other programs. The words end at a NULL, and go to no shell. */

#ifndef BASE_RUN_H
#define BASE_RUN_H

#include "base/content.h"

/* Returns the exit status, or -1 if there is no such program. */
int run_program(const char *const *words, const struct content *input, struct content *output);
void load_module(const char *name);

#endif /* BASE_RUN_H */
