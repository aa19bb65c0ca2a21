// SPDX-License-Identifier: GPL-2.0
/*
 * Where each kind of system boots overlays from, and what a kernel update does there.
 *
 * A Raspberry Pi's firmware reads config.txt, and takes overlays from under
 * os_prefix only if a README is beside them. Then:
 *  - Debian's z50-raspi-firmware writes config.txt anew, and appends CUSTOM_CONFIG;
 *  - Ubuntu's flash-kernel fills a new overlay folder, also from FLASH_KERNEL;
 *  - Armbian's zzz-copy-new-files replaces the overlay folder, so KERNEL_HOOK runs after it.
 * Armbian's boot.cmd elsewhere loads the "user_overlays" of armbianEnv.txt, and DietPi's
 * those of dietpiEnv.txt.
 */

#include <string.h>
#include <sys/statvfs.h>

#include "deploy/boot/boot.h"
#include "deploy/inspect/inspect.h"
#include "describe/tree.h"

#define DEBIAN_HOOK	"/etc/kernel/postinst.d/z50-raspi-firmware"
#define CUSTOM_CONFIG	"/etc/default/raspi-firmware-custom"
#define FLASH_KERNEL	"/etc/flash-kernel"
#define EXTLINUX	"/boot/extlinux/extlinux.conf"

static bool mentions(struct system *system, const char *path, const char *word)
{
	struct content text = read_into(system, path);

	return text.bytes && memmem(text.bytes, text.len, word, strlen(word));
}

void find_tree_file(struct system *system)
{
	static const char *const places[][3] = {
		{ "/boot/uEnv.txt", "FDT=", "/boot" },
		{ EXTLINUX, "fdt ", "/boot" },
		{ EXTLINUX, "FDT ", "/boot" },
		{ "/boot/armbianEnv.txt", "fdtfile=", "/boot/dtb/" },
		{ "/boot/dietpiEnv.txt", "fdtfile=", "/boot/dtb/" },
	};
	int i;

	for (i = 0; i < COUNT(places) && !system->tree_file; i++) {
		char *name __free(string) = env_setting(read_into(system, places[i][0]).bytes ?: "",
							places[i][1]);
		char *path __free(string) = name ? format("%s%s", places[i][2], trim(name)) : NULL;

		if (path && system_has(system, path))
			system->tree_file = format("%s", path);
	}
}

/* The value stays that of @lines. */
static const char *pi_prefix(struct loader *loader, const struct entry *lines, const char *start,
			     const char *value)
{
	const struct entry *uncertain = NULL;

	for (; lines; lines = lines->next) {
		char *found = (char *)after(lines->content.bytes, start);

		if (!found)
			continue;
		found[strcspn(found, " \t")] = '\0';
		if (!(lines->flags & LINE_UNCERTAIN))
			value = found;
		uncertain = strcmp(found, value) ? lines : NULL;
	}
	if (uncertain && !loader->doubt)
		loader->doubt = format("if the filter over %s in %s applies, %s",
				       uncertain->content.bytes, uncertain->name,
				       "the firmware looks for overlays elsewhere");
	/* It goes into the hook, which is a shell script. */
	if (!matches("[A-Za-z0-9_./-]{0,64}", value) || strstr(value, ".."))
		die("%s%s in %s is no plain path", start, value, loader->configs[0]);

	return value;
}

static void add_folder(struct system *system, const char *boot, const char *os,
		       const char *overlays)
{
	char *folder __free(string) = format("%s/%s%s", boot, os, overlays);

	add_entry(&system->loader.folders, folder, NO_CONTENT);
	read_folder_into(system, folder, PANEL_PREFIX "*.dtbo");
	read_folder_into(system, folder, SHIPPED_PREFIX "*.dtbo");
}

static void inspect_pi(struct system *system, const char *boot, const char *config)
{
	struct loader *loader = &system->loader;
	const struct pi_reader reader = { config, loader->model, read_into, system };
	struct entry *lines __free(entries) = read_pi_config(&reader);
	char *readme __free(string) = NULL, *next __free(string) = format("%s/new/overlays", boot);
	const char *os, *overlays;

	loader->kind = LOADER_PI;
	loader->configs[0] = config;
	if (mentions(system, DEBIAN_HOOK, CUSTOM_CONFIG))
		loader->configs[1] = CUSTOM_CONFIG;

	os = pi_prefix(loader, lines, "os_prefix=", "");
	overlays = pi_prefix(loader, lines, "overlay_prefix=", "overlays/");
	readme = format("%s/%s%sREADME", boot, os, overlays);
	add_folder(system, boot, system_has(system, readme) ? os : "", overlays);
	if (system_has(system, FLASH_KERNEL))
		add_folder(system, FLASH_KERNEL, "dtbs/", "overlays/");
	/* A kernel that waits to be tried at the next boot. */
	if (system_has(system, FLASH_KERNEL) && system_has(system, next))
		add_folder(system, boot, "new/", "overlays/");
}

static void inspect_u_boot(struct system *system, const char *env)
{
	if (system_has(system, EXTLINUX) ||
	    !(mentions(system, "/boot/boot.ini", "user_overlays") ||
	      mentions(system, system_has(system, "/boot/boot.scr") ? "/boot/boot.scr" :
		       "/boot/boot.cmd", "user_overlays")))
		return;

	system->loader.kind = LOADER_U_BOOT;
	system->loader.configs[0] = env;
	add_folder(system, "/boot", "", "overlay-user/");
}

static void read_config(struct system *system, const char *config)
{
	char *backup __free(string) = format("%s" BACKUP_SUFFIX, config);
	char *file __free(string) = path_in_root(system->root, config, true);
	struct content text = read_into(system, config);
	struct statvfs disk;

	if (text.bytes && strlen(text.bytes) != text.len)
		die("%s has NUL bytes: save it as plain text first", config);
	read_into(system, backup);
	if (!statvfs(file, &disk) && disk.f_blocks && disk.f_bfree <= text.len / disk.f_frsize)
		system->loader.is_full = true;
}

void inspect_loader(struct system *system, bool knows_model)
{
	/* Other boards may have the Pi's firmware installed, and U-Boot may bring its own tree. */
	bool is_pi = (!system->tree.bytes || is_raspberry_pi(system->tree.bytes)) &&
		     !mentions(system, EXTLINUX, "fdt") && !mentions(system, EXTLINUX, "FDT");
	struct loader *loader = &system->loader;
	int i;

	if (knows_model)
		loader->model = format("%s", get_string(system->tree.bytes, 0, "compatible"));

	if (is_pi && system_has(system, "/boot/firmware/config.txt"))
		inspect_pi(system, "/boot/firmware", "/boot/firmware/config.txt");
	else if (is_pi && system_has(system, "/boot/config.txt") &&
		 system_has(system, "/boot/overlays"))
		inspect_pi(system, "/boot", "/boot/config.txt");
	else if (system_has(system, "/boot/armbianEnv.txt"))
		inspect_u_boot(system, "/boot/armbianEnv.txt");
	else if (system_has(system, "/boot/dietpiEnv.txt"))
		inspect_u_boot(system, "/boot/dietpiEnv.txt");

	for (i = 0; i < COUNT(loader->configs) && loader->configs[i]; i++)
		read_config(system, loader->configs[i]);
	read_into(system, KERNEL_HOOK);
}
