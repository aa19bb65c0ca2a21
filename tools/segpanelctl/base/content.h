/* SPDX-License-Identifier: GPL-2.0 */
/* Strings and bytes. A char * or a content that is returned is the caller's to free. */

#ifndef BASE_CONTENT_H
#define BASE_CONTENT_H

#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <time.h>

#include "base/error.h"

/* Bytes, with a NUL after them. @bytes is NULL for none, as of a file that is not there. */
struct content {
	char *bytes;
	size_t len;
};

#define NO_CONTENT	((struct content){})

struct content copy_content(struct content content);
struct content view_text(const char *text);
void free_string(char **string);
void free_content(struct content *content);
__printf(1, 0) char *format_list(const char *fmt, va_list args);
__printf(1, 2) char *format(const char *fmt, ...);

void splice_bytes(struct content *content, size_t at, size_t len, const void *new, size_t new_len);
__printf(4, 5) void splice_text(struct content *text, size_t at, size_t len, const char *fmt, ...);
#define add_text(text, ...)	splice_text(text, SIZE_MAX, 0, __VA_ARGS__)
void add_bytes(struct content *content, const void *new, size_t len);
bool content_equal(struct content a, struct content b);
bool starts_with(const char *text, const char *start);
bool matches(const char *pattern, const char *text);
char *base_name(const char *path);
char *trim(char *text);

struct content load(const char *file);
struct content load_text(const char *file, size_t most);
bool replace_file(const char *file, struct content content, int mode);

/* time-format.c */
struct content format_time(const char *pattern, const struct tm *time, bool hours_12);

#endif /* BASE_CONTENT_H */
