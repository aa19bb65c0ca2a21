// SPDX-License-Identifier: GPL-2.0
/* Paths in a system that is mounted somewhere. Its links lead to its own files, not to ours. */

#include <limits.h>
#include <string.h>
#include <unistd.h>

#include "deploy/inspect/inspect.h"

#define MAX_LINKS	40

/* This machine's path for it, which need not exist. @root is NULL for this machine itself. */
char *path_in_root(const char *root, const char *path, bool follow_last)
{
	struct content rest __free(content) = copy_content(view_text(path));
	struct content done = copy_content(view_text(root ?: ""));
	size_t top = done.len, parent, len;
	char target[PATH_MAX];
	ssize_t target_len;
	int links = 0;

	while (rest.len) {
		len = strcspn(rest.bytes, "/");
		parent = done.len;
		target_len = 0;
		if (len == 2 && starts_with(rest.bytes, "..")) {
			if (done.len > top)
				parent = base_name(done.bytes) - 1 - done.bytes;
			splice_bytes(&done, parent, done.len - parent, NULL, 0);
		} else if (len > 1 || (len && *rest.bytes != '.')) {
			add_text(&done, "/%.*s", (int)len, rest.bytes);
			if (follow_last || len < rest.len)
				target_len = readlink(done.bytes, target, sizeof(target));
		}
		splice_bytes(&rest, 0, len ?: 1, target, target_len > 0 ? target_len : 0);
		if (target_len <= 0)
			continue;

		if (++links > MAX_LINKS)
			die("%s: its links go round in a circle", path);
		parent = *target == '/' ? top : parent;
		splice_bytes(&done, parent, done.len - parent, NULL, 0);
	}

	return done.bytes;
}
