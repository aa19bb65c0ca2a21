// SPDX-License-Identifier: GPL-2.0
/*
 * Adds an overlay to the "user_overlays" of armbianEnv.txt, or takes it out.
 * U-Boot takes the last line that sets a variable, and a CR as part of its last word.
 */

#include <string.h>

#include "deploy/boot/boot.h"

#define LIST	"user_overlays="

static const char *last_line_with(const char *env, const char *start)
{
	const char *line, *last = NULL;

	for (line = env; *line; line = next_line(line))
		if (after(line, start))
			last = line;

	return last;
}

/* What follows @start, such as "fdtfile=", on the last line that has it; or NULL. */
char *env_setting(const char *env, const char *start)
{
	const char *line = last_line_with(env, start), *value = line ? after(line, start) : NULL;

	return value ? format("%.*s", (int)strcspn(value, "\r\n"), value) : NULL;
}

static const char *find_word(const char *list, const char *overlay)
{
	size_t len;

	for (; *list && *list != '\n'; list += len ?: 1) {
		len = strcspn(list, " \t\r\n");
		if (len == strlen(overlay) && starts_with(list, overlay))
			return list;
	}

	return NULL;
}

/* A line of that word alone goes, unless an earlier list would come into force. */
static void cut_word(struct content *env, const char *line, const char *word, size_t len)
{
	char *before __free(string) = format("%.*s", (int)(line - env->bytes), env->bytes);
	const char *list = after(line, LIST), *end = word + len, *comment;

	if (*end == ' ' || word > list || last_line_with(before, LIST) || !strchr("\r\n", *end)) {
		cut(env, word - (*end != ' ' && word > list), end + (*end == ' '));
		return;
	}

	cut(env, line, next_line(line));
	comment = last_line_with(env->bytes, OUR_ENDING);
	if (comment && !*next_line(comment))
		cut_comment(env, comment, next_line(comment));
}

/* Never last before a CR. In a list that was empty, a blank after it keeps the line. */
static void add_word(struct content *env, const char *line, const char *overlay)
{
	const char *list = after(line, LIST), *end = list + strcspn(list, "\n");
	bool blank_follows = end == list || end[-1] == '\r';

	while (blank_follows && end > list && end[-1] != ' ')
		end--;
	splice_text(env, end - env->bytes, 0, blank_follows ? "%s " : " %s", overlay);
}

void edit_armbian_env(struct content *env, const char *overlay, bool booted)
{
	const char *line, *word;

	while ((line = last_line_with(env->bytes, LIST)) &&
	       (word = find_word(after(line, LIST), overlay))) {
		if (booted && word[strlen(overlay)] != '\r')
			return;
		cut_word(env, line, word, strlen(overlay));
	}

	if (booted && line) {
		add_word(env, line, overlay);
	} else if (booted) {
		end_last_line(env, "\n");
		add_text(env, LIST "%s\n", overlay);
	}
}
