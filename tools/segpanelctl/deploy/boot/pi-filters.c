// SPDX-License-Identifier: GPL-2.0
/* Reads config.txt as the firmware does, by its manual: with includes and conditional filters. */

#include <string.h>
#include <sys/param.h>

#include "deploy/boot/boot.h"

#define MAX_LINE	98
/* A file may include itself. */
#define MAX_FILES	16

enum match { MATCH_NO, MATCH_UNKNOWN, MATCH_YES };

/* A model filter replaces the last one. Other kinds combine with it, until [all]. */
struct filters {
	enum match model;
	enum match others;
	int num_files;
};

static enum match match_model(const char *filter, const char *model)
{
	static const char *const models[][2] = {
		{ "[pi0]", "model-zero.*" }, { "[pi0w]", "model-zero-(2-)?w" },
		{ "[pi02]", "model-zero-2-w" }, { "[pi1]", "model-[ab].*|compute-module" },
		{ "[pi2]", "2-.*" }, { "[pi3]", "3-.*" }, { "[pi3+]", "3-.*plus" },
		{ "[pi4]", "4-.*|400" }, { "[pi400]", "400" }, { "[pi5]", "5-.*|500" },
		{ "[pi500]", "500" }, { "[cm1]", "compute-module" }, { "[cm3]", "3-compute.*" },
		{ "[cm4]", "4-compute-module" }, { "[cm5]", "5-compute.*" },
		{ "[cm3+]", "3-compute.*" }, { "[cm4s]", "4-compute.*" },
	};
	int i;

	model = model ? after(model, "raspberrypi,") : NULL;
	if (!model || !matches("([2-5]|model|compute)-.*|[45]00", model))
		return MATCH_UNKNOWN;
	/* The compatible does not tell these compute modules apart. */
	if (matches("[34]-compute.*", model) && matches("[[](pi3[+]|cm3[+]|cm4s)].*", filter))
		return MATCH_UNKNOWN;

	for (i = 0; i < COUNT(models); i++)
		if (starts_with(filter, models[i][0]))
			return matches(models[i][1], model) ? MATCH_YES : MATCH_NO;

	return MATCH_UNKNOWN;
}

static void apply_filter(struct filters *filters, const char *filter, const char *model)
{
	if (starts_with(filter, "[all]"))
		*filters = (struct filters){ MATCH_YES, MATCH_YES, filters->num_files };
	else if (matches("[[](pi|cm)[0-9].*", filter))
		filters->model = match_model(filter, model);
	else if (matches("[[](none|tryboot)].*", filter))
		filters->others = MATCH_NO;
	else if (filters->others == MATCH_YES)
		filters->others = MATCH_UNKNOWN;
}

static void read_lines(const struct pi_reader *reader, const char *path, struct filters *filters,
		       struct entry **lines)
{
	const char *at = ++filters->num_files > MAX_FILES ? NULL :
			 reader->get(reader->context, path).bytes;

	for (; at && *at; at = next_line(at)) {
		char *copy __free(string) = format("%.*s", MIN((int)strcspn(at, "\r\n"), MAX_LINE),
						   at);
		char *line = trim(copy), *included __free(string) = NULL;
		enum match match = MIN(filters->model, filters->others);

		if (*line == '[') {
			apply_filter(filters, line, reader->model);
		} else if (match != MATCH_NO && matches("include[ \t].*", line)) {
			included = format("%.*s%s",
					  (int)(base_name(reader->config) - reader->config),
					  reader->config, trim(line + strlen("include")));
			read_lines(reader, included, filters, lines);
		} else if (match != MATCH_NO && *line && *line != '#') {
			add_entry(lines, path, view_text(line))->flags =
				match == MATCH_YES ? 0 : LINE_UNCERTAIN;
		}
	}
}

/* The lines that are or may be in force at an ordinary boot, each named for its file. */
struct entry *read_pi_config(const struct pi_reader *reader)
{
	struct filters filters = { MATCH_YES, MATCH_YES };
	struct entry *lines = NULL;

	read_lines(reader, reader->config, &filters, &lines);

	return lines;
}
