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
#include "base/files.h"
#include "deploy/change.h"

/* A file as it was. With no bytes, it was not there. */
struct change {
	char *file;
	struct content before;
	int mode;
	struct change *earlier;
};

static struct target target;
static struct change *changes;

const struct target *the_target(void)
{
	return &target;
}

char *in_root(const char *path)
{
	return format("%s%s", target.root ?: "", path);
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

/* The power may go at any time, so each change is on the disk before the next begins. */
static bool replace_and_sync(const char *file, struct content content, int mode)
{
	int fd = replace_file(file, content, mode) ? open(file, O_RDONLY | O_CLOEXEC) : -1;
	int error = fd < 0 || syncfs(fd) ? errno : 0;

	if (fd >= 0)
		close(fd);
	errno = error;

	return !error;
}

/* Returns the mode that the file has, or else @mode. */
static int remember(const char *file, int mode)
{
	struct change *change = allocate(sizeof(*change));
	struct stat old;

	*change = (struct change){ format("%s", file), .mode = mode, .earlier = changes };
	if (!stat(file, &old)) {
		change->before = load(file);
		change->mode = old.st_mode & 07777;
	}
	changes = change;

	return change->mode;
}

static void forget_last_change(void)
{
	struct change *change = changes;

	changes = change->earlier;
	free_content(&change->before);
	free(change->file);
	free(change);
}

static void undo_changes(void)
{
	for (; changes; forget_last_change())
		if (changes->before.bytes ?
		    !replace_and_sync(changes->file, changes->before, changes->mode) :
		    remove(changes->file) && errno != ENOENT)
			fprintf(stderr, "segpanelctl: cannot put %s back: %s\n", changes->file,
				strerror(errno));
}

/* Until this is called, the end of the program undoes them. */
void keep_changes(void)
{
	while (changes)
		forget_last_change();
}

void begin_changes(const struct target *wanted)
{
	char *folder __free(string) = NULL;
	static bool begun;

	if (begun)
		return;

	begun = true;
	target = *wanted;
	atexit(undo_changes);

	/* Two runs at once would each write a file without the other's line. */
	folder = in_root(root_has("/boot") ? "/boot" : "/etc");
	flock(open(folder, O_RDONLY | O_CLOEXEC), LOCK_EX);
}

static void make_parents(const char *file)
{
	char *path __free(string) = format("%s", file);
	char *slash;

	for (slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
		*slash = '\0';
		if (access(path, F_OK)) {
			remember(path, 0);
			if (mkdir(path, 0755))
				die_of(path);
		}
		*slash = '/';
	}
}

/* A file that is there keeps its mode, and a link its target. */
static bool write_path(const char *path, struct content content, int mode)
{
	char *file __free(string) = in_root(path);
	char *real __free(string) = realpath(file, NULL);
	int error;

	if (is_special(file))
		die("cannot change %s: it is no plain file", path);

	printf("%s %s\n", target.dry_run ? "would write" : "writing", path);
	if (target.dry_run)
		return true;

	make_parents(file);
	if (replace_and_sync(real ?: file, content, remember(real ?: file, mode)))
		return true;

	error = errno;
	forget_last_change();
	errno = error;

	return false;
}

bool put_file(const char *path, struct content content, int mode)
{
	struct content before __free(content) = load_from_root(path);

	if (content_equal(before, content))
		return false;
	if (!write_path(path, content, mode))
		die_of(path);

	return true;
}

/* Returns false only if the disk is full. */
bool put_file_if_room(const char *path, struct content content)
{
	if (write_path(path, content, 0644))
		return true;
	if (errno != ENOSPC)
		die_of(path);

	return false;
}

bool put_file_with_backup(const char *path, struct content content)
{
	char *backup __free(string) = format("%s" BACKUP_SUFFIX, path);
	struct content old __free(content) = load_from_root(path);

	if (old.bytes && !content_equal(old, content))
		put_file(backup, old, 0644);

	return put_file(path, content, 0644);
}

bool put_link(const char *path, const char *to)
{
	char *file __free(string) = in_root(path);
	struct stat old;

	if (!lstat(file, &old))
		return false;

	printf("%s %s\n", target.dry_run ? "would link" : "linking", path);
	if (target.dry_run)
		return true;

	make_parents(file);
	remember(file, 0);
	if (symlink(to, file))
		die_of(path);

	return true;
}

bool remove_file(const char *path)
{
	char *file __free(string) = in_root(path);
	struct stat old;

	if (lstat(file, &old))
		return false;

	printf("%s %s\n", target.dry_run ? "would remove" : "removing", path);
	if (target.dry_run)
		return true;

	if (S_ISREG(old.st_mode))
		remember(file, 0644);
	if (unlink(file))
		die_of(path);

	return true;
}
