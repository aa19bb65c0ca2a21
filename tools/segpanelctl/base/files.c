// SPDX-License-Identifier: GPL-2.0
/* Small files, as sysfs and its device tree have them. */

#include <endian.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/content.h"
#include "base/files.h"

/* A page, which is all that sysfs gives. */
#define MAX_TEXT	4096

static char *join(const char *folder, const char *name)
{
	return name ? format("%s/%s", folder, name) : format("%s", folder);
}

static int open_in(const char *folder, const char *name, int flags)
{
	char *path __free(string) = join(folder, name);

	return open(path, flags | O_CLOEXEC);
}

static int close_after(int fd, int result)
{
	int error = errno;

	close(fd);
	errno = error;

	return result;
}

/* These two return the length, or -1 with errno set. */
int read_file(const char *folder, const char *name, void *buf, size_t size)
{
	int fd = open_in(folder, name, O_RDONLY);

	return fd < 0 ? -1 : close_after(fd, read(fd, buf, size));
}

int write_file(const char *folder, const char *name, const void *buf, size_t len)
{
	int fd = open_in(folder, name, O_WRONLY);

	return fd < 0 ? -1 : close_after(fd, write(fd, buf, len));
}

/* Without the last newline; NULL with errno set if it cannot be read. */
char *read_text(const char *folder, const char *name)
{
	char text[MAX_TEXT];
	int len = read_file(folder, name, text, sizeof(text));

	return len < 0 ? NULL : format("%.*s", len - (len && text[len - 1] == '\n'), text);
}

bool write_text(const char *folder, const char *name, const char *text)
{
	return write_file(folder, name, text, strlen(text)) >= 0;
}

bool file_matches(const char *folder, const char *name, const char *pattern)
{
	char *text __free(string) = read_text(folder, name);

	return text && matches(pattern, text);
}

/* 0 if it cannot be read. */
long read_number(const char *folder, const char *name)
{
	char *text __free(string) = read_text(folder, name);

	return text ? atol(text) : 0;
}

/* Returns how many there are, up to @max. */
int read_cells(const char *node, const char *name, uint32_t *cells, int max)
{
	int i, count = read_file(node, name, cells, max * sizeof(*cells)) / 4;

	for (i = 0; i < count; i++)
		cells[i] = be32toh(cells[i]);

	return count;
}

bool exists(const char *folder, const char *name)
{
	char *path __free(string) = join(folder, name);

	return !access(path, F_OK);
}

/* A device or the like, or a link to one. As root, a rename would replace even /dev/null. */
bool is_special(const char *file)
{
	struct stat found;

	return !stat(file, &found) && !S_ISREG(found.st_mode);
}

/* Its real path, or NULL. */
char *resolve(const char *folder, const char *name)
{
	char *path __free(string) = join(folder, name);

	return realpath(path, NULL);
}

/* The last part of where a link points, or "". */
char *link_name(const char *folder, const char *name)
{
	char *target __free(string) = resolve(folder, name);

	return format("%s", target ? base_name(target) : "");
}

bool is_enabled(const char *node)
{
	return !exists(node, "status") || file_matches(node, "status", "ok.*");
}

void free_paths(glob_t *paths)
{
	globfree(paths);
}

/* Only @pattern is a pattern. */
glob_t find(const char *folder, const char *pattern)
{
	struct content quoted __free(content) = {};
	glob_t found = {};

	for (; *folder; folder++)
		add_text(&quoted, "%s%c", strchr("*?[\\", *folder) ? "\\" : "", *folder);
	add_text(&quoted, "/%s", pattern);
	glob(quoted.bytes, 0, NULL, &found);

	return found;
}
