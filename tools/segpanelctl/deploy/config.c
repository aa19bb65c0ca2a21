// SPDX-License-Identifier: GPL-2.0
/* Adds an overlay's name to the text of a boot configuration, or takes it out. */

#include <string.h>

#include "base/content.h"
#include "deploy/config.h"

#define OUR_COMMENT	"# Added by segpanelctl install"

static const char *next_line(const char *line)
{
	line += strcspn(line, "\n");

	return line + !!*line;
}

/* What follows @start, if the line begins with that. */
static const char *after(const char *line, const char *start)
{
	line += strspn(line, " \t");

	return strncmp(line, start, strlen(start)) ? NULL : line + strlen(start);
}

static const char *ending_of(const struct content *text)
{
	return strstr(text->bytes, "\r\n") ? "\r\n" : "\n";
}

static void cut(struct content *text, const char *from, const char *to)
{
	splice_text(text, from - text->bytes, to - from, "%s", "");
}

static void end_last_line(struct content *text)
{
	if (text->len && text->bytes[text->len - 1] != '\n')
		splice_text(text, text->len, 0, "%s", ending_of(text));
}

/* Whether lines after @line apply to every boot of every model. */
static bool is_unfiltered(const char *line, bool before)
{
	return after(line, "[") ? !!after(line, "[all]") : before;
}

/* The value that applies to every boot, or NULL. */
char *pi_setting(const char *config, const char *name)
{
	const char *line, *rest, *value = NULL;
	bool unfiltered = true;

	for (line = config; *line; line = next_line(line)) {
		unfiltered = is_unfiltered(line, unfiltered);
		rest = after(line, name);
		if (unfiltered && rest && *rest == '=')
			value = rest + 1;
	}

	return value ? format("%.*s", (int)strcspn(value, " \t\r\n"), value) : NULL;
}

/* The person may have given our line parameters. */
static bool loads(const char *line, const char *overlay)
{
	const char *name = after(line, "dtoverlay=");

	return name && strcspn(name, ",: \t\r\n") == strlen(overlay) && after(name, overlay);
}

/* Our "[all]" stays if later lines have come to depend on it. */
static void remove_pi_lines(struct content *config, const char *line, const char *const *earlier)
{
	const char *end = next_line(line), *from = line;
	bool has_all = after(earlier[0], "[all]") && after(earlier[1], OUR_COMMENT);

	if (after(earlier[0], OUR_COMMENT))
		from = earlier[0];
	else if (has_all)
		from = earlier[1];

	if (has_all && end[strspn(end, " \t\r\n")])
		from = line;

	cut(config, from, end);
}

bool edit_pi_config(struct content *config, const char *overlay, bool booted)
{
	const char *line, *earlier[2] = { "", "" }, *ending = ending_of(config);
	bool unfiltered = true;

	for (line = config->bytes; *line; line = next_line(line)) {
		unfiltered = is_unfiltered(line, unfiltered);
		if (loads(line, overlay)) {
			if (!booted)
				remove_pi_lines(config, line, earlier);
			return !booted;
		}
		earlier[1] = earlier[0];
		earlier[0] = line;
	}

	if (!booted)
		return false;

	end_last_line(config);
	splice_text(config, config->len, 0, OUR_COMMENT "%s%s%sdtoverlay=%s%s", ending,
		    unfiltered ? "" : "[all]", unfiltered ? "" : ending, overlay, ending);

	return true;
}

/* U-Boot takes the last line that sets a variable. */
bool edit_armbian_env(struct content *env, const char *overlay, bool booted)
{
	const char *line, *word, *end, *list = NULL, *list_line = NULL;
	int lists = 0;
	size_t len;

	for (line = env->bytes; *line; line = next_line(line)) {
		if (after(line, "user_overlays=")) {
			list = after(line, "user_overlays=");
			list_line = line;
			lists++;
		}
	}

	if (!list && booted) {
		end_last_line(env);
		splice_text(env, env->len, 0, "user_overlays=%s%s", overlay, ending_of(env));
	}
	if (!list)
		return booted;

	end = list + strcspn(list, "\r\n");
	for (word = list; word < end; word += len + strspn(word + len, " \t")) {
		len = strcspn(word, " \t\r\n");
		if (len != strlen(overlay) || strncmp(word, overlay, len))
			continue;
		if (booted)
			return false;

		/* An empty list goes too, unless an earlier one would come into force. */
		if (word == list && word + len == end && lists == 1)
			cut(env, list_line, next_line(list));
		else
			cut(env, word - (word > list), word + len);
		return true;
	}

	if (booted)
		splice_text(env, end - env->bytes, 0, "%s%s", end > list ? " " : "", overlay);

	return booted;
}
