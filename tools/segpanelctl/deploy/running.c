// SPDX-License-Identifier: GPL-2.0
/* Changes a panel in the running kernel, or leaves it as it was. */

#include <errno.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/content.h"
#include "base/error.h"
#include "base/files.h"
#include "base/run.h"
#include "base/wait.h"
#include "deploy/board.h"
#include "deploy/kernel.h"
#include "deploy/labels.h"
#include "deploy/names.h"
#include "deploy/running.h"
#include "describe/description.h"
#include "describe/flatten.h"
#include "describe/tree.h"
#include "panel/chips.h"
#include "panel/kernel-log.h"
#include "panel/panel.h"

#define PATIENCE_MS	5000
#define POLL_MS		20

/* What has been done, newest first. With no blob, the overlay was applied; else removed. */
static struct step {
	char *name;
	struct content blob;
	struct step *earlier;
} *steps;

static void forget_last_step(void)
{
	struct step *step = steps;

	steps = step->earlier;
	free_content(&step->blob);
	free(step->name);
	free(step);
}

void keep_running(void)
{
	while (steps)
		forget_last_step();
}

static void undo_steps(void)
{
	for (; steps; forget_last_step())
		if (steps->blob.bytes ? apply_in_kernel(steps->name, steps->blob) :
					remove_from_kernel(steps->name))
			fprintf(stderr, "segpanelctl: cannot put %s back; a reboot does\n",
				steps->name);
}

/* It takes over @blob. */
static void note_step(const char *name, struct content blob)
{
	struct step *step = allocate(sizeof(*step));
	static bool noted;

	if (!noted)
		atexit(undo_steps);
	noted = true;
	*step = (struct step){ format("%s", name), blob, steps };
	steps = step;
}

static void apply(const char *name, struct content blob)
{
	int error = apply_in_kernel(name, blob);

	if (error)
		die("the kernel refuses the overlay: %s; 'dmesg' says why", strerror(error));
	note_step(name, (struct content){});
}

static int try_to_remove(const char *name)
{
	struct content blob = load_applied(name);
	int error = remove_from_kernel(name);

	if (error)
		free_content(&blob);
	else
		note_step(name, blob);

	return error;
}

/* Later ones that change the same nodes, such as a bus, make way for a moment. */
static void remove_applied(const char *name)
{
	struct content names __free(content) = list_applied();
	struct content blob __free(content) = {};
	int error = try_to_remove(name);
	const char *last;

	if (error != EBUSY && error != ENOENT && error)
		die("the kernel cannot take %s out: %s", name, strerror(error));
	if (error != EBUSY)
		return;

	names.bytes[--names.len] = '\0';
	last = strrchr(names.bytes, '\n') ? strrchr(names.bytes, '\n') + 1 : names.bytes;
	if (!strcmp(last, name))
		die("the kernel cannot take %s out: another program's overlay is over it", name);

	blob = load_applied(last);
	remove_applied(last);
	remove_applied(name);
	apply(last, blob);
}

/* Its folder in sysfs, or NULL. */
char *find_running(const char *panel)
{
	glob_t found __free(paths) = find_panels();
	size_t i;

	for (i = 0; i < found.gl_pathc; i++) {
		char *node __free(string) = link_name(found.gl_pathv[i], "device/of_node");
		char *overlay __free(string) = overlay_for_node(node);

		if (!strcmp(overlay, panel))
			return format("%s", found.gl_pathv[i]);
	}

	return NULL;
}

/* The next node in use that is @panel. */
static int next_node_of(const char *panel, const void *board, int node)
{
	while ((node = next_panel(board, node)) >= 0) {
		char *overlay __free(string) = overlay_for_node(node_name(board, node));

		if (!strcmp(overlay, panel))
			break;
	}

	return node;
}

static char *await_panel(const char *panel)
{
	struct content board __free(content) = load_board();
	int node = next_node_of(panel, board.bytes, 0);
	long long end = monotonic_ms() + PATIENCE_MS;
	const char *module = module_for(get_string(board.bytes, node, "compatible"));
	char *sysfs;

	if (module && !exists("/sys/bus/platform/drivers", module))
		load_module(module);
	if (module && !exists("/sys/bus/platform/drivers", module))
		die("cannot load the module %s, so nothing was changed", module);

	while (!(sysfs = find_running(panel)) && monotonic_ms() < end)
		readable(-1, POLL_MS);
	if (!sysfs)
		die("nothing was changed, since %s",
		    find_probe_error(node_path(board.bytes, node)));

	return sysfs;
}

/* Nodes from boot are switched off, with those in @off. */
static void make_way(const char *panel, struct node **off, const void *board)
{
	char *name __free(string) = format("%s" OFF_SUFFIX, panel);
	struct content blob __free(content) = {};
	int node = 0;

	while ((node = next_node_of(panel, board, node)) >= 0) {
		char *path __free(string) = node_path(board, node);

		set_string(make_path(*off, path), "status", "disabled");
	}
	if (!(*off)->children)
		return;

	blob = write_for_kernel(off, board);
	apply(name, blob);
}

static void remove_both(const char *panel)
{
	char *off __free(string) = format("%s" OFF_SUFFIX, panel);

	remove_applied(panel);
	remove_applied(off);
}

/* With @also_from_boot, a node that the boot loader has applied goes too. */
void take_down(const char *panel, bool also_from_boot)
{
	struct node *off __free(node) = make_node(NULL, "");
	struct content board __free(content) = {};

	remove_both(panel);
	board = load_board();
	if (also_from_boot)
		make_way(panel, &off, board.bytes);
}

char *bring_up(const char *panel, const struct content *overlays, int count, bool keep_wiring)
{
	struct node *tree __free(node) = NULL, *off __free(node) = make_node(NULL, "");
	struct content board __free(content) = {}, blob __free(content) = {};
	int i;

	remove_both(panel);
	board = load_board();
	for (i = 0; i < count; i++)
		lend_labels(&board, overlays[i]);

	tree = flatten(overlays, count, board.bytes);
	rename_booted_panels(tree, board.bytes, keep_wiring);
	split_off_disabling(tree, off, board.bytes);
	blob = write_for_kernel(&tree, board.bytes);

	make_way(panel, &off, board.bytes);
	apply(panel, blob);

	return await_panel(panel);
}

/* On the wiring that it has now, wherever that came from. */
char *bring_up_layout(const char *panel, struct content layout)
{
	char *name __free(string) = format("%s" OFF_SUFFIX, panel);
	struct content off __free(content) = load_applied(name);
	struct content on __free(content) = load_applied(panel);

	return bring_up(panel, (struct content[]){ off, on, layout }, 3, !on.bytes);
}
