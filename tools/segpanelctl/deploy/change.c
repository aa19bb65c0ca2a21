// SPDX-License-Identifier: GPL-2.0
/* Changes files so that each is old or new, and never broken, whenever the program stops. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/content.h"
#include "base/error.h"
#include "deploy/change.h"

static const char *root = "";
static bool dry_run;

void begin_changes(const struct target *target)
{
	char *boot __free(string) = NULL;
	static int lock = -1;

	root = target->root ?: "";
	dry_run = target->dry_run;

	/* Two runs at once would each write a file without the other's line. */
	boot = in_root("/boot");
	if (lock < 0)
		lock = open(boot, O_RDONLY | O_CLOEXEC);
	flock(lock, LOCK_EX);
}

bool is_dry_run(void)
{
	return dry_run;
}

char *in_root(const char *path)
{
	return format("%s%s", root, path);
}

bool root_has(const char *path)
{
	char *file __free(string) = in_root(path);

	return !access(file, F_OK);
}

struct content load_from_root(const char *path)
{
	char *file __free(string) = in_root(path);

	return load(file);
}

static _Noreturn void die_of(const char *file)
{
	die("cannot change %s: %s%s", file, strerror(errno),
	    errno == EACCES ? " (run this with sudo)" : "");
}

static void make_parents(const char *file)
{
	char *path __free(string) = format("%s", file);
	char *slash;

	for (slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
		*slash = '\0';
		if (access(path, F_OK) && mkdir(path, 0755))
			die_of(path);
		*slash = '/';
	}
}

/* Its name is known, so a run that was killed leaves one that the next run uses up. */
static void replace(const char *file, struct content content, int mode)
{
	char *temporary __free(string) = format("%s.segpanel-new", file);
	int error, fd;

	make_parents(file);
	unlink(temporary);
	fd = open(temporary, O_WRONLY | O_CREAT | O_EXCL, mode);
	if (fd < 0)
		die_of(file);

	/* FAT has no modes. A short write sets no errno. */
	fchmod(fd, mode);
	errno = ENOSPC;
	if (write(fd, content.bytes, content.len) != (ssize_t)content.len || fsync(fd) ||
	    rename(temporary, file) || syncfs(fd)) {
		error = errno;
		unlink(temporary);
		errno = error;
		die_of(file);
	}
	close(fd);
}

/* Returns whether that is a change. A file that is there keeps its mode, and a link its target. */
bool put_file(const char *path, struct content content, int mode)
{
	struct content before __free(content) = load_from_root(path);
	char *file __free(string) = in_root(path);
	char *real __free(string) = realpath(file, NULL);
	struct stat old;

	if (same(before, content))
		return false;

	printf("%s %s\n", dry_run ? "would write" : "writing", path);
	if (!dry_run)
		replace(real ?: file, content, stat(file, &old) ? mode : (int)old.st_mode & 07777);

	return true;
}

bool put_file_with_backup(const char *path, struct content content)
{
	char *backup __free(string) = format("%s.segpanel-old", path);
	struct content old __free(content) = load_from_root(path);

	if (old.bytes && !same(old, content))
		put_file(backup, old, 0644);

	return put_file(path, content, 0644);
}

bool remove_file(const char *path)
{
	char *file __free(string) = in_root(path);

	if (access(file, F_OK))
		return false;

	printf("%s %s\n", dry_run ? "would remove" : "removing", path);
	if (!dry_run && unlink(file))
		die_of(path);

	return true;
}
