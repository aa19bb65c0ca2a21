// SPDX-License-Identifier: GPL-2.0
/* Adds an overlay to a Raspberry Pi's config.txt, or takes it out. */

#include <string.h>

#include "deploy/boot/boot.h"

#define PARAMETERS	"clock|data|select|dout|int|vpark|speed|cs|node|bare|grids|miso|open-drain"

/* Whether lines after @line apply to every model. An included file may end under any filter. */
static bool is_unfiltered(const char *line, bool before)
{
	return after(line, "[") ? !!after(line, "[all]") :
	       before && !after(line, "include ") && !after(line, "include\t");
}

/* Where the name ends, if the line loads that overlay. */
static const char *loads(const char *line, const char *overlay)
{
	const char *name = after(line, "dtoverlay=");

	return name && strcspn(name, ",: \t\r\n") == strlen(overlay) ? after(name, overlay) : NULL;
}

/* For lines from read_pi_config(). Returns why our line may not be all that counts, or NULL. */
char *doubt_pi_config(const struct entry *lines, const char *config, const char *overlay)
{
	bool is_ours = false;

	for (; lines; lines = lines->next) {
		const char *line = lines->content.bytes;

		if (loads(line, overlay) && strcmp(lines->name, config))
			return format("%s, which is not ours to change, names %s too", lines->name,
				      overlay);
		/* A dtparam line belongs to the overlay before it, if that has the parameter. */
		if (after(line, "dtoverlay=") && !(lines->flags & LINE_UNCERTAIN))
			is_ours = loads(line, overlay);
		if (is_ours && after(line, "dtparam=") &&
		    matches(".*[=,](" PARAMETERS ")([=,].*)?", line))
			return format("a dtparam line after ours in %s may change its pins",
				      lines->name);
	}

	return NULL;
}

/* Returns whether there was one. Ours stay for as long as later lines depend on them. */
static bool cut_stray_comment(struct content *config)
{
	const char *line, *end;

	for (line = config->bytes; *line; line = next_line(line)) {
		if (!after(line, OUR_COMMENT))
			continue;

		end = next_line(line);
		if (after(end, "[all]") ? !*next_line(end) :
		    after(line, OUR_ENDING) ? !*end : !after(end, "dtoverlay=")) {
			cut_comment(config, line, after(end, "[all]") ? next_line(end) : end);
			return true;
		}
	}

	return false;
}

/* With the plain comment before it, if it has one. */
static void cut_overlay_line(struct content *config, const char *line, const char *previous)
{
	bool is_plain = after(previous, OUR_COMMENT) && !after(previous, OUR_ENDING);

	cut(config, is_plain ? previous : line, next_line(line));
	while (cut_stray_comment(config))
		;
}

/* Leaves one line that loads it on every model and with no parameters, or none. */
void edit_pi_config(struct content *config, const char *overlay, bool booted)
{
	const char *ending = strstr(config->bytes, "\r\n") ? "\r\n" : "\n";
	const char *line, *rest, *previous = "";
	bool unfiltered = true, found = false;

	for (line = config->bytes; *line; previous = line, line = next_line(line)) {
		unfiltered = is_unfiltered(line, unfiltered);
		rest = loads(line, overlay);
		if (!rest)
			continue;

		if (!booted || !unfiltered || found) {
			cut_overlay_line(config, line, previous);
		} else if (*rest == ',' || *rest == ':') {
			cut(config, rest, rest + strcspn(rest, "\r\n"));
		} else {
			found = true;
			continue;
		}

		return edit_pi_config(config, overlay, booted);
	}

	if (!booted || found)
		return;

	if (!end_last_line(config, ending))
		add_text(config, OUR_COMMENT "%s", ending);
	if (!unfiltered)
		add_text(config, "[all]%s", ending);
	add_text(config, "dtoverlay=%s%s", overlay, ending);
}
