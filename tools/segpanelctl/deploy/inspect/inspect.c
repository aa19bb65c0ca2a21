// SPDX-License-Identifier: GPL-2.0
/* Reads a system into a description: its tree, our files and our unit. */

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>

#include "base/files.h"
#include "deploy/inspect/inspect.h"
#include "describe/tree.h"

/* Until the program ends: two runs at once would each write a file without the other's line. */
static void lock_system(const struct system *system)
{
	const char *path = system_has(system, "/boot") ? "/boot" : "/etc";

	char *folder __free(string) = path_in_root(system->root, path, true);
	static bool locked;

	if (!locked)
		flock(open(folder, O_RDONLY | O_CLOEXEC), LOCK_EX);
	locked = true;
}

static struct content load_tree_in(const struct system *system, const char *path)
{
	char *file __free(string) = path_in_root(system->root, path, true);

	return load_tree(file);
}

/* For a card in another machine. Every Raspberry Pi has the same header, so any model will do. */
static struct content load_any_pi_tree(const struct system *system)
{
	const char *path = system_has(system, "/boot/firmware") ? "/boot/firmware" : "/boot";

	char *boot __free(string) = path_in_root(system->root, path, true);
	glob_t trees __free(paths) = find(boot, "bcm2[78]*-rpi-[345]-b.dtb");

	return trees.gl_pathc ? load_tree(trees.gl_pathv[0]) : NO_CONTENT;
}

static struct content find_tree(const struct system *system, const struct target *target)
{
	if (target->tree)
		return load_tree(target->tree);
	if (system_has(system, TREE) || system_has(system, BOOT_TREE))
		return load_tree_in(system, system_has(system, TREE) ? TREE : BOOT_TREE);

	return system->root && system->tree_file ? load_tree_in(system, system->tree_file) :
						   NO_CONTENT;
}

static void inspect_unit(struct system *system)
{
	static const char *const places[] = {
		"/lib/systemd/system/" UNIT, "/usr/lib/systemd/system/" UNIT,
		"/usr/local/lib/systemd/system/" UNIT,
	};
	char *link __free(string) = path_in_root(system->root, UNIT_LINK, false);
	struct stat found;
	int i;

	for (i = 0; i < COUNT(places); i++)
		if (system_has(system, places[i]))
			system->unit = places[i];
	system->has_systemd = system->root || system_has(system, "/run/systemd/system");
	if (!lstat(link, &found))
		add_entry(&system->files, UNIT_LINK, NO_CONTENT);
	read_folder_into(system, UNIT_PANELS, PANEL_PREFIX "*");
}

/* With @ask_kernel it also finds out whether that takes overlays, and may load our module. */
struct system inspect_system(const struct target *target, bool ask_kernel)
{
	struct system system = { target->root, !target->root && !target->tree };
	bool knows_model;

	lock_system(&system);
	find_tree_file(&system);
	system.tree = find_tree(&system, target);
	knows_model = system.tree.bytes;
	if (!knows_model && system.root && !target->tree)
		system.tree = load_any_pi_tree(&system);

	inspect_loader(&system, knows_model);
	inspect_unit(&system);
	read_folder_into(&system, ORIGINALS, "*");
	if (system.is_running)
		system.gpio_chips = inspect_gpio_chips();
	if (ask_kernel)
		inspect_kernel(&system);

	return system;
}

void require_tree(const struct system *system, const struct target *target)
{
	if (system->tree.bytes)
		return;
	if (target->tree)
		die("there is no file %s", target->tree);
	if (target->root)
		die("cannot tell which device tree that system boots: name its file with --tree");
	die("this machine has no device tree");
}

void free_system(struct system *system)
{
	free_content(&system->tree);
	free_content(&system->booted_tree);
	free_string(&system->tree_file);
	free_entries(&system->loader.folders);
	free_string(&system->loader.model);
	free_string(&system->loader.doubt);
	free_entries(&system->files);
	free_entries(&system->applied);
	free_entries(&system->panels);
	free_gpio_chips(system->gpio_chips);
}
