// SPDX-License-Identifier: GPL-2.0
/* Reads and cuts the lines of a boot configuration. */

#include <string.h>

#include "deploy/boot/boot.h"

const char *next_line(const char *line)
{
	line += strcspn(line, "\n");

	return line + !!*line;
}

/* What follows @start, if the line begins with that. */
const char *after(const char *line, const char *start)
{
	line += strspn(line, " \t");

	return starts_with(line, start) ? line + strlen(start) : NULL;
}

void cut(struct content *text, const char *from, const char *to)
{
	splice_bytes(text, from - text->bytes, to - from, NULL, 0);
}

/* Returns whether it had to, and has then added the comment that says so. */
bool end_last_line(struct content *text, const char *ending)
{
	if (!text->len || text->bytes[text->len - 1] == '\n')
		return false;

	add_text(text, "%s" OUR_ENDING "%s", ending, ending);

	return true;
}

/* Cuts from a @comment of ours to @end. If that is the file's, an ending that we added goes too. */
void cut_comment(struct content *text, const char *comment, const char *end)
{
	const char *ending = after(comment, OUR_ENDING);
	size_t len = ending && !*end ? (size_t)(next_line(ending) - ending) : 0;

	if (len <= (size_t)(comment - text->bytes) && len && !memcmp(comment - len, ending, len))
		comment -= len;
	cut(text, comment, end);
}
