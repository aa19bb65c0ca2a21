// SPDX-License-Identifier: GPL-2.0
/* Puts an overlay where the system boots it, and takes it out. */

#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "base/content.h"
#include "base/error.h"
#include "base/files.h"
#include "base/run.h"
#include "deploy/change.h"
#include "deploy/install.h"
#include "deploy/names.h"
#include "deploy/systems.h"
#include "deploy/trial.h"
#include "describe/description.h"
#include "describe/read-blob.h"
#include "describe/tree.h"
#include "describe/write.h"

#define DTB_MAGIC	"\xd0\x0d\xfe\xed"

void check_can_install(const struct target *target)
{
	char *boot __free(string) = NULL;

	begin_changes(target);
	if (!find_system())
		die_of_unknown_system();

	boot = in_root("/boot");
	if (!is_dry_run() && access(boot, W_OK))
		die("cannot change /boot: run this with sudo");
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

/* The same overlay has other bytes from another compiler, or with more parameters on offer. */
static struct content in_our_words(struct content dtbo)
{
	struct node *overlay __free(node) = is_sound(dtbo) ? read_blob(dtbo.bytes) : NULL;
	struct node *parameters = find_child(overlay, "__overrides__");

	free_node(&parameters);

	return overlay ? write_blob(overlay) : (struct content){};
}

static bool is_installed_as(const char *overlay, struct content dtbo)
{
	struct content installed __free(content) = load_installed(overlay);
	struct content old __free(content) = in_our_words(installed);
	struct content new __free(content) = in_our_words(dtbo);

	return same(old, new);
}

/* The overlay is in place before any line names it. */
static void install_blob(struct content dtbo, struct content source, bool is_layout)
{
	char *panel __free(string) = name_overlay(dtbo);
	char *layout __free(string) = format("%s" LAYOUT_SUFFIX, panel);
	const char *overlay = is_layout ? layout : panel;
	bool changed = false;

	try_overlay(dtbo, panel);

	/* It repeats the wiring that it was made with, which would override the new one. */
	if (!is_layout && is_installed(layout) && !is_installed_as(panel, dtbo))
		changed = take_out(layout);

	changed |= place_overlay(overlay, dtbo, source);
	changed |= set_booted(overlay, true);
	say_outcome(changed);
}

void install_description(const struct node *overlay, const char *maker, bool is_layout)
{
	struct content source __free(content) = write_source(overlay, maker);
	struct content dtbo __free(content) = write_blob(overlay);

	install_blob(dtbo, source, is_layout);
}

/* dtc takes no byte-order mark, and finds a /include/ beside the file. */
static struct content compile(const char *file, struct content *source)
{
	char *folder __free(string) = format("%.*s.", (int)(basename(file) - file), file);
	const char *const words[] = {
		"dtc", "-q", "-@", "-I", "dts", "-O", "dtb", "-i", folder, "-", NULL
	};
	struct content dtbo = {};
	int status;

	if (strlen(source->bytes) != source->len)
		die("%s is neither a compiled overlay nor UTF-8 text", file);
	if (starts_with(source->bytes, "\xef\xbb\xbf"))
		splice_bytes(source, 0, 3, NULL, 0);

	status = run_program(words, source, &dtbo);
	if (status < 0)
		die("cannot run dtc: install the package device-tree-compiler");
	if (status)
		die("dtc cannot compile %s; a file with #include needs cpp first", file);

	return dtbo;
}

void install_file(const char *file)
{
	struct content given __free(content) = load(file);
	struct content compiled __free(content) = {};

	if (!given.bytes)
		die("there is no file %s", file);

	if (starts_with(given.bytes, DTB_MAGIC)) {
		install_blob(given, (struct content){}, false);
	} else {
		compiled = compile(file, &given);
		install_blob(compiled, given, false);
	}
}

/* So that a dtoverlay line can name any of them. */
void copy_shipped(const char *folder)
{
	glob_t files __free(paths) = find(folder, "segpanel-*.dtbo");
	size_t i;

	if (!files.gl_pathc)
		die("there are no overlays in %s", folder);
	if (!find_system() || !system_is_pi()) {
		printf("Nothing loads the overlays from %s: see 'segpanelctl install'.\n", folder);
		return;
	}

	for (i = 0; i < files.gl_pathc; i++) {
		char *overlay __free(string) = overlay_in_file(files.gl_pathv[i]);
		struct content dtbo __free(content) = load(files.gl_pathv[i]);

		place_overlay(overlay, dtbo, (struct content){});
	}
}

void uninstall(const char *name, bool shipped)
{
	char *panel __free(string) = format(PANEL_PREFIX "%s", name ?: "");
	glob_t files __free(paths) = find_installed();
	bool changed = false;
	size_t i;

	for (i = 0; i < files.gl_pathc; i++) {
		char *overlay __free(string) = overlay_in_file(files.gl_pathv[i]);

		/* A line that names a shipped overlay is the person's own. */
		if (shipped && starts_with(overlay, "segpanel-"))
			changed |= remove_overlay(overlay);
		else if (!shipped && (name ? belongs_to(overlay, panel) : starts_with(overlay, panel)))
			changed |= take_out(overlay);
	}

	if (!changed && name)
		die("no panel is installed as %s", name);
	if (!shipped)
		say_outcome(changed);
}
