// SPDX-License-Identifier: GPL-2.0
/* Reads a system's files into its description. */

#include <unistd.h>

#include "base/files.h"
#include "deploy/inspect/inspect.h"

bool system_has(const struct system *system, const char *path)
{
	char *file __free(string) = path_in_root(system->root, path, true);

	return !access(file, F_OK);
}

/* Once. The content stays the description's. */
struct content read_into(void *context, const char *path)
{
	struct system *system = context;

	char *file __free(string) = path_in_root(system->root, path, true);
	struct content content __free(content) = {};

	if (!find_entry(system->files, path) && !access(file, F_OK)) {
		content = is_special(file) ? NO_CONTENT : load(file);
		add_entry(&system->files, path, content)->flags = content.bytes ? 0 : FILE_SPECIAL;
	}

	return content_of(system->files, path);
}

/* Those whose path is @prefix and then fits @pattern. */
void read_folder_into(struct system *system, const char *prefix, const char *pattern)
{
	char *folder __free(string) = format("%.*s", (int)(base_name(prefix) - prefix), prefix);
	char *here __free(string) = path_in_root(system->root, folder, true);
	char *name __free(string) = format("%s%s", base_name(prefix), pattern);
	glob_t found __free(paths) = find(here, name);
	size_t i;

	for (i = 0; i < found.gl_pathc; i++) {
		char *path __free(string) = format("%s%s", folder, base_name(found.gl_pathv[i]));

		read_into(system, path);
	}
}
