// SPDX-License-Identifier: GPL-2.0
/* Whole files in memory. */

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/content.h"
#include "base/error.h"

#define MAX_FILE	(16 << 20)

static void make_room(struct content *content, size_t len)
{
	content->bytes = realloc(content->bytes, len + 1);
	if (!content->bytes)
		die("out of memory");
}

struct content load(const char *file)
{
	struct content content = {};
	FILE *in = fopen(file, "r");

	if (!in && errno == ENOENT)
		return content;

	while (in && !feof(in) && !ferror(in) && content.len < MAX_FILE) {
		make_room(&content, content.len + BUFSIZ);
		content.len += fread(content.bytes + content.len, 1, BUFSIZ, in);
	}
	if (!in || !feof(in))
		die("cannot read %s: %s", file, strerror(in && !ferror(in) ? EFBIG : errno));

	fclose(in);
	content.bytes[content.len] = '\0';

	return content;
}

/* Replaces @len bytes from @at. */
void splice_text(struct content *text, size_t at, size_t len, const char *fmt, ...)
{
	va_list args;
	char *new;
	int new_len;

	va_start(args, fmt);
	new_len = vasprintf(&new, fmt, args);
	va_end(args);
	if (new_len < 0)
		die("out of memory");

	make_room(text, text->len + new_len);
	memmove(text->bytes + at + new_len, text->bytes + at + len, text->len - at - len);
	memcpy(text->bytes + at, new, new_len);
	text->len += new_len - len;
	text->bytes[text->len] = '\0';
	free(new);
}

bool same(struct content a, struct content b)
{
	return a.bytes && a.len == b.len && !memcmp(a.bytes, b.bytes, a.len);
}
