// SPDX-License-Identifier: GPL-2.0
/* Plans the files that bring an overlay back at each boot: by the boot loader, or by our unit. */

#include "deploy/boot/boot.h"
#include "deploy/plan/steps.h"

static void put_file(struct plan *plan, enum action action, const char *path,
		     struct content content)
{
	const struct entry *old = find_entry(plan->files, path);

	if (old && old->flags & FILE_SPECIAL)
		note_first(&plan->refusal, "cannot change %s: it is no plain file", path);
	if (old && content_equal(old->content, content))
		return;

	add_action(plan, action, path, content);
	remove_entry(&plan->files, path);
	add_entry(&plan->files, path, content);
}

static void put_file_with_backup(struct plan *plan, const char *path, struct content content)
{
	char *backup __free(string) = format("%s" BACKUP_SUFFIX, path);
	struct content old = content_of(plan->files, path);

	if (old.bytes && !content_equal(old, content))
		put_file(plan, ACTION_WRITE, backup, old);
	put_file(plan, ACTION_WRITE, path, content);
}

static void remove_file(struct plan *plan, const char *path)
{
	if (find_entry(plan->files, path))
		add_action(plan, ACTION_REMOVE, path, NO_CONTENT);
	remove_entry(&plan->files, path);
}

/* With no @dtbo, it removes the file. */
static void put_overlay(struct plan *plan, const char *folder, const char *overlay,
			struct content dtbo)
{
	char *path __free(string) = format("%s%s.dtbo", folder, overlay);

	if (dtbo.bytes)
		put_file(plan, ACTION_WRITE, path, dtbo);
	else
		remove_file(plan, path);
}

static int count_files(const struct plan *plan, const char *pattern)
{
	const struct entry *file;
	int count = 0;

	for_each_entry(file, plan->files)
		count += matches(pattern, file->name);

	return count;
}

void store_overlay(struct plan *plan, const char *overlay, struct content dtbo, bool for_loader)
{
	char *hook __free(string) = NULL;
	const struct loader *loader = &plan->system->loader;
	const struct entry *folder;

	put_overlay(plan, ORIGINALS, overlay, dtbo);
	for_each_entry(folder, loader->folders)
		put_overlay(plan, folder->name, overlay, for_loader ? dtbo : NO_CONTENT);
	if (!for_loader || loader->kind != LOADER_PI)
		return;

	hook = format("#!/bin/sh\n"
		      "# Made by segpanelctl install: puts back what a kernel update has removed.\n"
		      "for file in " ORIGINALS "*.dtbo; do\n"
		      "\tto=%s${file##*/}\n"
		      "\tif [ -e \"$file\" ] && [ ! -e \"$to\" ]; then\n"
		      "\t\tmkdir -p \"${to%%/*}\"\n"
		      "\t\tcp \"$file\" \"$to.new\" && mv \"$to.new\" \"$to\"\n"
		      "\tfi\n"
		      "done\n"
		      "exit 0\n", loader->folders->name);
	put_file(plan, ACTION_WRITE_SCRIPT, KERNEL_HOOK, view_text(hook));
}

/* Only for the user to read, so it outlasts the overlay. */
void store_source(struct plan *plan, const char *overlay, struct content source)
{
	char *path __free(string) = format(ORIGINALS "%s.dts", overlay);

	if (source.bytes)
		put_file_with_backup(plan, path, source);
}

/* The original goes last, so that a run that is cut short can be repeated. */
void delete_overlay(struct plan *plan, const char *overlay)
{
	const struct entry *folder;

	for_each_entry(folder, plan->system->loader.folders)
		put_overlay(plan, folder->name, overlay, NO_CONTENT);
	if (count_files(plan, ORIGINALS ".*[.]dtbo") ==
	    !!installed_overlay(plan->files, overlay).bytes)
		remove_file(plan, KERNEL_HOOK);
	put_overlay(plan, ORIGINALS, overlay, NO_CONTENT);
}

static void edit_config(struct plan *plan, const char *path, const char *overlay, bool booted)
{
	const struct loader *loader = &plan->system->loader;
	struct content before = view_text(content_of(plan->files, path).bytes ?: "");
	struct content config __free(content) = copy_content(before);
	char *backup __free(string) = format("%s" BACKUP_SUFFIX, path);

	(loader->kind == LOADER_PI ? edit_pi_config : edit_armbian_env)(&config, overlay, booted);
	if (content_equal(before, config))
		return;
	if (booted)
		return put_file_with_backup(plan, path, config);

	/* A line for an overlay that is not there does no harm, so that can go first. */
	if (loader->is_full) {
		remove_file(plan, backup);
		put_overlay(plan, loader->folders->name, overlay, NO_CONTENT);
	}
	put_file(plan, ACTION_WRITE, path, config);
}

static struct content get_planned(void *files, const char *path)
{
	return content_of(files, path);
}

void set_loader_line(struct plan *plan, const char *overlay, bool booted)
{
	const struct loader *loader = &plan->system->loader;
	struct pi_reader reader = { loader->configs[0], loader->model, get_planned };
	struct entry *lines __free(entries) = NULL;
	int i;

	for (i = COUNT(loader->configs) - 1; i >= 0; i--)
		if (loader->configs[i])
			edit_config(plan, loader->configs[i], overlay, booted);
	if (booted && loader->doubt)
		note_first(&plan->doubt, "%s", loader->doubt);
	if (loader->kind != LOADER_PI || plan->doubt)
		return;

	reader.context = plan->files;
	lines = read_pi_config(&reader);
	plan->doubt = doubt_pi_config(lines, reader.config, overlay);
}

bool is_applied_by_unit(const struct entry *files, const char *panel)
{
	char *mark __free(string) = format(UNIT_PANELS "%s", panel);

	return find_entry(files, mark);
}

/* An empty file marks each panel of the unit, which is on for as long as it has one. */
void set_applied_by_unit(struct plan *plan, const char *panel, bool applied)
{
	char *mark __free(string) = format(UNIT_PANELS "%s", panel);
	const struct system *system = plan->system;

	if (!applied) {
		if (count_files(plan, UNIT_PANELS ".*") == is_applied_by_unit(plan->files, panel))
			remove_file(plan, UNIT_LINK);
		return remove_file(plan, mark);
	}

	put_file(plan, ACTION_WRITE, mark, view_text(""));
	if (system->unit && !find_entry(plan->files, UNIT_LINK))
		put_file(plan, ACTION_LINK, UNIT_LINK, view_text(system->unit));
	if (!system->unit || !system->has_systemd)
		note_first(&plan->doubt, "without systemd and our unit, have something run %s",
			   "'segpanelctl apply' at each boot");
}
