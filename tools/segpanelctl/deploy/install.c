// SPDX-License-Identifier: GPL-2.0
/*
 * Installs and uninstalls. A panel called NAME is the overlay "panel-NAME",
 * and what map has found for it is "panel-NAME-map", which is applied after that.
 */

#include <ctype.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "base/content.h"
#include "base/error.h"
#include "base/files.h"
#include "deploy/change.h"
#include "deploy/conflicts.h"
#include "deploy/dtc.h"
#include "deploy/install.h"
#include "deploy/systems.h"
#include "describe/tree.h"

#define DTB_MAGIC	"\xd0\x0d\xfe\xed"

void check_can_install(const struct target *target)
{
	begin_changes(target);
	if (!find_system())
		die_of_unknown_system();
	if (!is_dry_run() && access(in_root("/boot"), W_OK))
		die("cannot change /boot: run this with sudo");
}

/* By its node, so that a later overlay for the same node takes its place. */
static void name_overlay(const struct node *panel, char *overlay)
{
	const char *name = panel->name + (strncmp(panel->name, "display-", 8) ? 0 : 8);
	char *c;

	sprintf(overlay, "panel-%.28s", name);
	/* Nodes with the usual name differ only in their addresses. */
	if (strncmp(name, "display@", 8))
		overlay[strcspn(overlay, "@")] = '\0';
	for (c = overlay; *c; c++)
		*c = isalnum((unsigned char)*c) ? tolower((unsigned char)*c) : '-';
}

static const char *layout_overlay(const char *overlay)
{
	static char name[MAX_OVERLAY_NAME + 8];

	snprintf(name, sizeof(name), "%s-map", overlay);

	return name;
}

static void save_scratch(const char *file, struct content content)
{
	FILE *out = fopen(file, "w");

	if (!out || fwrite(content.bytes, 1, content.len, out) != content.len || fclose(out))
		die("cannot write %s", file);
}

/* The panel that an overlay of ours has put in the running tree is about to be replaced. */
static void drop_replaced_panels(const char *overlay)
{
	const struct node *node;
	char name[MAX_OVERLAY_NAME];

	for (node = load_tree(running_tree()); node; node = node->next) {
		if (!is_panel(node))
			continue;
		name_overlay(node, name);
		if (!strcmp(name, overlay))
			run_tool("fdtput", "-r", running_tree(), node_path(node), NULL);
	}
}

static const char *stem(const char *file)
{
	return strndup(basename(file), strlen(basename(file)) - strlen(".dtbo"));
}

/* They may have been installed since the last boot. */
static void add_other_panels(const char *overlay)
{
	glob_t files = find_installed();
	size_t i;

	for (i = 0; i < files.gl_pathc; i++) {
		const char *other = stem(files.gl_pathv[i]);

		if (!strncmp(other, "panel-", 6) && strcmp(other, overlay) &&
		    strcmp(other, layout_overlay(overlay)))
			run_tool("fdtoverlay", "-i", running_tree(), "-o", running_tree(),
				 files.gl_pathv[i], NULL);
	}
	globfree(&files);
}

static void refuse_unknown_labels(const struct node *overlay)
{
	const struct node *node, *running = load_tree(running_tree());
	const struct property *label;

	for (node = overlay; node; node = node->next)
		for (label = node->properties; label; label = label->next)
			if (!strcmp(node->name, "__fixups__") &&
			    !node_with_label(running, label->name))
				die("the overlay does not apply: the running tree has no label %s",
				    label->name);
}

/* Merges a copy of @dtbo with the running tree, and names it by its first panel. */
static void try_overlay(const char *dtbo, char *overlay)
{
	const char *copy = scratch_file("trial.dtbo"), *merged = scratch_file("merged.dtb");
	const struct node *node, *tree;

	if (!run_tool("dtc", "-qq", "-I", "dtb", "-O", "dtb", "-o", copy, "--", dtbo, NULL))
		die("that is no sound overlay");

	*overlay = '\0';
	tree = load_tree(copy);
	for (node = tree; node; node = node->next) {
		if (!is_panel(node))
			continue;
		if (!*overlay)
			name_overlay(node, overlay);
		run_tool("fdtput", copy, node_path(node), NEW_PANEL, NULL);
	}
	if (!*overlay)
		die("the overlay has no node for any of our chips");

	refuse_unknown_labels(tree);
	drop_replaced_panels(overlay);
	add_other_panels(overlay);
	if (!run_tool("fdtoverlay", "-i", running_tree(), "-o", merged, copy, NULL))
		die("the overlay does not apply to the running tree");

	for (node = tree = load_tree(merged); node && !get_property(node, NEW_PANEL);)
		node = node->next;
	if (!node)
		die("that is no overlay: it adds no panel to the running tree");
	refuse_conflicts(tree);
}

static bool take_out(const char *overlay)
{
	bool changed = set_booted(overlay, false);

	return remove_overlay(overlay) || changed;
}

static void say_outcome(bool changed)
{
	if (!changed)
		puts("Nothing had to change.");
	else if (!is_dry_run())
		puts("Done. Reboot for it to take effect.");
}

/* The overlay is in place before any line names it. */
void install_file(const char *file, bool is_layout)
{
	struct content source = load(file), dtbo = source;
	char overlay[MAX_OVERLAY_NAME];
	bool changed = false;

	if (!source.bytes)
		die("there is no file %s", file);

	if (source.len >= 4 && !memcmp(source.bytes, DTB_MAGIC, 4)) {
		source.bytes = NULL;
	} else {
		const char *compiled = scratch_file("overlay.dtbo");
		size_t bom = strncmp(source.bytes, "\xef\xbb\xbf", 3) ? 0 : 3;

		if (strlen(source.bytes) != source.len)
			die("%s is neither a compiled overlay nor UTF-8 text", file);
		if (bom) {
			file = scratch_file("overlay.dts");
			splice_text(&source, 0, bom, "%s", "");
			save_scratch(file, source);
		}
		if (!run_tool("dtc", "-q", "-@", "-I", "dts", "-O", "dtb", "-o", compiled, "--",
			      file, NULL))
			die("dtc cannot compile that; a file with #include needs cpp first");
		file = compiled;
		dtbo = load(file);
	}

	try_overlay(file, overlay);

	/* It repeats the wiring that it was made with, which would override the new one. */
	if (!is_layout && is_installed(layout_overlay(overlay)) && !is_installed_as(overlay, dtbo))
		changed = take_out(layout_overlay(overlay));
	if (is_layout)
		strcpy(overlay, layout_overlay(overlay));

	changed |= place_overlay(overlay, dtbo, source);
	changed |= set_booted(overlay, true);
	say_outcome(changed);
}

void install_printed(void (*print)(void), bool is_layout)
{
	const char *file = scratch_file("printed.dts");
	int output = dup(STDOUT_FILENO);

	fflush(stdout);
	dup2(open(file, O_WRONLY | O_CREAT, 0600), STDOUT_FILENO);
	print();
	if (fflush(stdout))
		die("cannot write %s", file);
	dup2(output, STDOUT_FILENO);

	install_file(file, is_layout);
}

/* So that a dtoverlay line can name any of them. */
void copy_shipped(const char *folder)
{
	glob_t files = find(folder, "segpanel-*.dtbo");
	size_t i;

	if (!files.gl_pathc)
		die("there are no overlays in %s", folder);
	if (!find_system() || !system_is_pi()) {
		printf("Nothing loads the overlays from %s: see 'segpanelctl install'.\n", folder);
		return;
	}

	for (i = 0; i < files.gl_pathc; i++)
		place_overlay(stem(files.gl_pathv[i]), load(files.gl_pathv[i]), (struct content){});
}

void install_source(struct content source)
{
	const char *file = scratch_file("shipped.dts");

	save_scratch(file, source);
	install_file(file, false);
}

static bool is_chosen(const char *overlay, const char *name, bool shipped)
{
	char wanted[MAX_OVERLAY_NAME];

	if (shipped || strncmp(overlay, "panel-", 6))
		return shipped && !strncmp(overlay, "segpanel-", 9);
	if (!name)
		return true;

	snprintf(wanted, sizeof(wanted), "panel-%s", name);

	return !strcmp(overlay, wanted) || !strcmp(overlay, layout_overlay(wanted));
}

void uninstall(const char *name, bool shipped)
{
	bool changed = false;
	glob_t files;
	size_t i;

	files = find_installed();
	for (i = 0; i < files.gl_pathc; i++) {
		const char *overlay = stem(files.gl_pathv[i]);

		/* A line that names a shipped overlay is the person's own. */
		if (is_chosen(overlay, name, shipped))
			changed |= shipped ? remove_overlay(overlay) : take_out(overlay);
	}

	if (!changed && name)
		die("no panel is installed as %s", name);
	if (!shipped)
		say_outcome(changed);
}
