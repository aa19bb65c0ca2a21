// SPDX-License-Identifier: GPL-2.0
/* Small files, as sysfs and its device tree have them. */

#include <endian.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "base/content.h"
#include "base/error.h"
#include "base/files.h"

static char *next_buffer(void)
{
	static char ring[32][PATH_MAX];
	static unsigned int next;

	return ring[next++ % COUNT(ring)];
}

const char *join(const char *directory, const char *name)
{
	char *path = next_buffer();

	if (snprintf(path, PATH_MAX, "%s/%s", directory, name) >= PATH_MAX)
		die("path too long: %.60s", directory);

	return path;
}

/* Returns the length, or -1 with errno set. */
int read_file(const char *file, void *buf, size_t size)
{
	int len, error, fd = open(file, O_RDONLY);

	if (fd < 0)
		return -1;

	len = read(fd, buf, size);
	error = errno;
	close(fd);
	errno = error;

	return len;
}

/* Returns 0, or -1 with errno set. */
int write_file(const char *file, const void *buf, size_t len)
{
	int done, error, fd = open(file, O_WRONLY);

	if (fd < 0)
		return -1;

	done = write(fd, buf, len);
	error = errno;
	close(fd);
	errno = error;

	return done < 0 ? -1 : 0;
}

/* Without the last newline; NULL with errno set if it cannot be read. */
const char *read_text(const char *directory, const char *name)
{
	char *text = next_buffer();
	int len = read_file(join(directory, name), text, PATH_MAX - 1);

	if (len < 0)
		return NULL;
	text[len - (len && text[len - 1] == '\n')] = '\0';

	return text;
}

/* The last part of where a link points, or "". */
const char *link_name(const char *directory, const char *name)
{
	char *target = next_buffer();
	ssize_t len = readlink(join(directory, name), target, PATH_MAX - 1);

	target[len < 0 ? 0 : len] = '\0';

	return basename(target);
}

/* Returns how many there are, up to @max. */
int read_cells(const char *node, const char *name, uint32_t *cells, int max)
{
	int i, count = read_file(join(node, name), cells, max * sizeof(*cells)) / 4;

	for (i = 0; i < count; i++)
		cells[i] = be32toh(cells[i]);

	return count;
}

bool exists(const char *directory, const char *name)
{
	return !access(join(directory, name), F_OK);
}

bool is_enabled(const char *node)
{
	return !strncmp(read_text(node, "status") ?: "okay", "ok", 2);
}

void free_paths(glob_t *paths)
{
	globfree(paths);
}

/* Only @pattern is a pattern. */
glob_t find(const char *directory, const char *pattern)
{
	struct content quoted __free(content) = {};
	glob_t found = {};

	for (; *directory; directory++)
		add_text(&quoted, "%s%c", strchr("*?[\\", *directory) ? "\\" : "", *directory);
	add_text(&quoted, "/%s", pattern);
	glob(quoted.bytes, 0, NULL, &found);

	return found;
}
