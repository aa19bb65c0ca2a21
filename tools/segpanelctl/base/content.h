/* SPDX-License-Identifier: GPL-2.0 */
/* Whole files in memory. */

#ifndef BASE_CONTENT_H
#define BASE_CONTENT_H

#include <stdbool.h>
#include <stddef.h>

#include "base/error.h"

/* A file's bytes, with a NUL after them. @bytes is NULL for a file that is not there. */
struct content {
	char *bytes;
	size_t len;
};

struct content load(const char *file);
bool same(struct content a, struct content b);
__printf(4, 5) void splice_text(struct content *text, size_t at, size_t len, const char *fmt, ...);

#endif /* BASE_CONTENT_H */
