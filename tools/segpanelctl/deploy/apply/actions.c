// SPDX-License-Identifier: GPL-2.0
/* Does one action. A file is old or new, and never broken, whenever the power goes. */

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/files.h"
#include "base/process.h"
#include "deploy/apply/apply.h"
#include "deploy/inspect/inspect.h"
#include "describe/tree.h"
#include "panel/panel.h"

#define PROBE_MS	5000
#define POLL_MS		20

/* Newest first. */
static void add_undo(struct entry **undo, enum action action, const char *name,
		     struct content content)
{
	struct entry *first = NULL;

	add_entry(&first, name, content)->flags = action;
	first->next = *undo;
	*undo = first;
}

/* Each change is on the disk before the next begins, and the last before "Done". */
static bool sync_disk_of(const char *file)
{
	char *folder __free(string) = format("%.*s.", (int)(base_name(file) - file), file);
	int fd = open(folder, O_RDONLY | O_CLOEXEC), error = fd < 0 || syncfs(fd) ? errno : 0;

	close(fd);
	errno = error;

	return !error;
}

static bool make_parents(const char *file, struct entry **undo)
{
	const char *slash;

	for (slash = strchr(file + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
		char *folder __free(string) = format("%.*s", (int)(slash - file), file);

		if (!access(folder, F_OK))
			continue;
		if (mkdir(folder, 0755))
			return false;
		add_undo(undo, ACTION_REMOVE, folder, NO_CONTENT);
	}

	return true;
}

/* A file that is there keeps its mode, and a link its target. */
static bool change_file(const struct entry *action, const char *file, struct entry **undo)
{
	int mode = action->flags == ACTION_WRITE_SCRIPT ? 0755 : 0644;
	struct content before __free(content) = {};
	enum action inverse = ACTION_REMOVE;
	char target[PATH_MAX] = "";
	struct stat old;

	if (readlink(file, target, sizeof(target) - 1) > 0) {
		inverse = ACTION_LINK;
		before = copy_content(view_text(target));
	} else if (!stat(file, &old) && S_ISREG(old.st_mode)) {
		mode = old.st_mode & 07777;
		inverse = mode & 0100 ? ACTION_WRITE_SCRIPT : ACTION_WRITE;
		before = load(file);
	}

	if (action->flags == ACTION_REMOVE ? remove(file) :
	    !make_parents(file, undo) ||
	    (action->flags == ACTION_LINK ? symlink(action->content.bytes, file) :
					    !replace_file(file, action->content, mode)))
		return false;
	add_undo(undo, inverse, file, before);

	return sync_disk_of(file);
}

static bool change_kernel(const struct entry *action, struct entry **undo)
{
	char *copy __free(string) = format(APPLIED "%s", action->name);
	struct content message __free(content) = {};
	bool applies = action->flags == ACTION_APPLY;

	add_text(&message, "%s\n", action->name);
	if (applies) {
		add_bytes(&message, action->content.bytes, action->content.len);
		mkdir("/run", 0755);
		mkdir(APPLIED, 0755);
	}
	if ((applies && !replace_file(copy, action->content, 0644)) ||
	    write_file(OVERLAY_DEVICE, NULL, message.bytes, message.len) < 0)
		return false;
	add_undo(undo, applies ? ACTION_UNAPPLY : ACTION_APPLY, action->name, action->content);

	return true;
}

static char *await_panel(const char *panel)
{
	struct content tree __free(content) = load_tree(TREE);
	char *path __free(string) = NULL;
	const char *module;
	long long end;
	int node = 0;

	do
		node = next_panel(tree.bytes, node);
	while (node >= 0 && !is_node_of(panel, tree.bytes, node));

	module = module_for(get_string(tree.bytes, node, "compatible"));
	if (module && !exists("/sys/bus/platform/drivers", module))
		load_module(module);
	if (module && !exists("/sys/bus/platform/drivers", module))
		return format("cannot load the module %s", module);

	for (end = monotonic_ms() + PROBE_MS; monotonic_ms() < end; readable(-1, POLL_MS)) {
		struct entry *running __free(entries) = list_running_panels();

		if (find_entry(running, panel))
			return NULL;
	}
	path = node_path(tree.bytes, node);

	return find_probe_error(path);
}

/*
 * @root is "" for this machine, or NULL if the path needs no resolving.
 * The actions that it adds to @undo are of that kind.
 */
char *do_action(const struct entry *action, const char *root, struct entry **undo)
{
	char *file __free(string) = NULL;

	switch (action->flags) {
	case ACTION_AWAIT:
		return await_panel(action->name);
	case ACTION_APPLY:
		return change_kernel(action, undo) ?
			       NULL :
			       format("the kernel refuses the overlay: %s; 'dmesg' says why",
				      strerror(errno));
	case ACTION_UNAPPLY:
		return change_kernel(action, undo) ? NULL :
		       format("the kernel cannot take %s out: %s", action->name,
			      errno == EBUSY ? "another program's overlay is over it" :
					       strerror(errno));
	default:
		file = root ? path_in_root(root, action->name,
					   action->flags <= ACTION_WRITE_SCRIPT) :
			      format("%s", action->name);
		return change_file(action, file, undo) ? NULL :
		       format("cannot change %s: %s%s", action->name, strerror(errno),
			      errno == EACCES ? " (run this with sudo)" : "");
	}
}
