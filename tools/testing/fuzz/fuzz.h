/* SPDX-License-Identifier: GPL-2.0 */
/* A parser of the tool's, and what to feed it. */

#ifndef FUZZ_H
#define FUZZ_H

#include "base/content.h"

/* Lists end with NULL. @run gets the input also as a @file, and may die(). */
struct fuzz_target {
	const char *name;
	const char *const *samples;
	const char *const *words;
	void (*run)(struct content input, const char *file);
};

extern const struct fuzz_target fuzz_targets[];

unsigned int pick(unsigned int count);
void expect(bool holds, const char *what);

#endif /* FUZZ_H */
