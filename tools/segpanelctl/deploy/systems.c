// SPDX-License-Identifier: GPL-2.0
/*
 * Where each kind of system boots overlays from, and what a kernel update does there.
 *
 * A Raspberry Pi's firmware reads config.txt, and takes overlays from under
 * os_prefix only if a README is beside them. Then:
 *  - Debian's z50-raspi-firmware writes config.txt anew, and appends CUSTOM_CONFIG;
 *  - Ubuntu's flash-kernel fills a new overlay folder, also from FLASH_KERNEL;
 *  - Armbian's zzz-copy-new-files replaces the overlay folder, so HOOK runs after it.
 * Armbian's boot.cmd elsewhere loads the "user_overlays" of armbianEnv.txt, and DietPi's
 * those of dietpiEnv.txt.
 */

#include <glob.h>
#include <libfdt.h>
#include <string.h>

#include "base/content.h"
#include "base/error.h"
#include "base/files.h"
#include "deploy/armbian-env.h"
#include "deploy/board.h"
#include "deploy/change.h"
#include "deploy/lines.h"
#include "deploy/names.h"
#include "deploy/pi-config.h"
#include "deploy/systems.h"
#include "describe/tree.h"

#define ORIGINALS	"/etc/segpanel/overlays"
#define HOOK		"/etc/kernel/postinst.d/zzzz-segpanel"
#define DEBIAN_HOOK	"/etc/kernel/postinst.d/z50-raspi-firmware"
#define CUSTOM_CONFIG	"/etc/default/raspi-firmware-custom"
#define FLASH_KERNEL	"/etc/flash-kernel"
#define EXTLINUX	"/boot/extlinux/extlinux.conf"
#define PLAIN_PATH	"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_./-"

/* Each folder is a prefix, to which an overlay's name is added. The first is booted from. */
static struct {
	const char *configs[2];
	void (*edit)(struct content *config, const char *overlay, bool booted);
	char *folders[3];
	int num_folders;
} this_system;

static bool mentions(const char *path, const char *word)
{
	struct content text __free(content) = load_from_root(path);

	return text.bytes && memmem(text.bytes, text.len, word, strlen(word));
}

static char *prefix_setting(const char *config, const char *name, const char *otherwise)
{
	char *value = pi_setting(config, name) ?: format("%s", otherwise);

	/* It goes into the hook, which is a shell script. */
	if (value[strspn(value, PLAIN_PATH)] || strstr(value, "..") || strlen(value) > 64)
		die("%s in %s is no plain path", name, this_system.configs[0]);

	return value;
}

static void add_folder(const char *boot, const char *os, const char *overlays)
{
	this_system.folders[this_system.num_folders++] = format("%s/%s%s", boot, os, overlays);
}

static void add_pi_folders(const char *boot)
{
	struct content config __free(content) = load_from_root(this_system.configs[0]);
	char *os __free(string) = prefix_setting(config.bytes, "os_prefix", "");
	char *overlays __free(string) = prefix_setting(config.bytes, "overlay_prefix", "overlays/");
	char *readme __free(string) = format("%s/%s%sREADME", boot, os, overlays);
	char *next __free(string) = format("%s/new/overlays", boot);

	add_folder(boot, root_has(readme) ? os : "", overlays);
	if (!root_has(FLASH_KERNEL))
		return;

	add_folder(FLASH_KERNEL, "dtbs/", "overlays/");
	/* A kernel that waits to be tried at the next boot. */
	if (root_has(next))
		add_folder(boot, "new/", "overlays/");
}

static void take_pi(const char *boot, const char *config_file)
{
	this_system.configs[0] = config_file;
	this_system.edit = edit_pi_config;
	if (mentions(DEBIAN_HOOK, CUSTOM_CONFIG))
		this_system.configs[1] = CUSTOM_CONFIG;
	add_pi_folders(boot);
}

/* Other boards may have the Pi's firmware installed, and U-Boot on a Pi may bring its own tree. */
static bool firmware_makes_tree(void)
{
	struct content board __free(content) = find_board();

	return (!board.bytes || is_raspberry_pi(board.bytes)) && !mentions(EXTLINUX, "fdt") &&
	       !mentions(EXTLINUX, "FDT");
}

static bool script_loads_overlays(void)
{
	return !root_has(EXTLINUX) &&
	       (mentions("/boot/boot.scr", "user_overlays") ||
		mentions("/boot/boot.ini", "user_overlays") ||
		(!root_has("/boot/boot.scr") && mentions("/boot/boot.cmd", "user_overlays")));
}

static void take_u_boot(const char *env)
{
	this_system.configs[0] = env;
	this_system.edit = edit_armbian_env;
	add_folder("/boot", "", "overlay-user/");
}

/* Returns whether it is one that we know. */
bool find_system(void)
{
	struct content config __free(content) = {};
	static bool looked;

	if (looked)
		return this_system.edit;

	looked = true;
	if (root_has("/boot/firmware/config.txt") && firmware_makes_tree())
		take_pi("/boot/firmware", "/boot/firmware/config.txt");
	else if (root_has("/boot/config.txt") && root_has("/boot/overlays/.") &&
		 firmware_makes_tree())
		take_pi("/boot", "/boot/config.txt");
	else if (root_has("/boot/armbianEnv.txt") && script_loads_overlays())
		take_u_boot("/boot/armbianEnv.txt");
	else if (root_has("/boot/dietpiEnv.txt") && script_loads_overlays())
		take_u_boot("/boot/dietpiEnv.txt");
	else
		return false;

	config = load_from_root(this_system.configs[0]);
	if (strlen(config.bytes) != config.len)
		die("%s has NUL bytes: save it as plain text first", this_system.configs[0]);

	return true;
}

bool system_is_pi(void)
{
	return this_system.edit == edit_pi_config;
}

/* One of U-Boot's variables, by the start of its line; or NULL. */
char *boot_setting(const char *start)
{
	struct content env __free(content) = {};

	if (this_system.edit != edit_armbian_env)
		return NULL;

	env = load_from_root(this_system.configs[0]);

	return env_setting(env.bytes, start);
}

/* Why the overlay may not boot just as we have left it; or NULL. */
char *doubt_boot_line(const char *overlay, bool booted)
{
	struct content config __free(content) = {};
	const char *line, *name, *path = this_system.configs[0];

	if (!system_is_pi())
		return NULL;

	config = load_from_root(path);
	if (booted && pi_config_may_override(config.bytes, overlay))
		return format("a dtparam line after ours in %s may change its pins", path);

	for (line = config.bytes; *line; line = next_line(line)) {
		char *file __free(string) = NULL;

		name = after(line, "include ");
		if (name)
			file = format("%.*s%.*s", (int)(base_name(path) - path), path,
				      (int)strcspn(name, "\r\n"), name);
		if (file && mentions(trim(file), overlay))
			return format("%s, which is not ours to change, names %s too", file,
				      overlay);
	}

	return NULL;
}

bool is_installed(const char *overlay)
{
	char *path __free(string) = format(ORIGINALS "/%s.dtbo", overlay);

	return root_has(path);
}

struct content load_installed(const char *overlay)
{
	char *path __free(string) = format(ORIGINALS "/%s.dtbo", overlay);

	return load_from_root(path);
}

glob_t find_installed(void)
{
	char *folder __free(string) = in_root(ORIGINALS);

	return find(folder, "*.dtbo");
}

static void list_folder(struct content *names, const char *prefix, bool is_ours)
{
	char *folder __free(string) = in_root(prefix), *pattern __free(string) = NULL;
	glob_t files __free(paths) = {};
	size_t i, len = strlen(base_name(folder));

	pattern = format("%s%s*.dtbo", base_name(folder), is_ours ? "" : PANEL_PREFIX);
	*base_name(folder) = '\0';
	files = find(folder, pattern);
	for (i = 0; i < files.gl_pathc; i++) {
		char *name __free(string) = overlay_in_file(base_name(files.gl_pathv[i]) + len);
		struct content dtbo __free(content) = load(files.gl_pathv[i]);

		if (!fdt_stringlist_contains(names->bytes, names->len, name) &&
		    (is_ours || (is_valid_fdt(dtbo) && next_panel(dtbo.bytes, 0) >= 0)))
			add_bytes(names, name, strlen(name) + 1);
	}
}

/* Each name has a NUL. Those that only the boot folder still has count too. */
struct content list_installed(void)
{
	struct content names = {};

	add_bytes(&names, NULL, 0);
	list_folder(&names, ORIGINALS "/", true);
	if (this_system.num_folders)
		list_folder(&names, this_system.folders[0], false);

	return names;
}

/* With no @dtbo, it removes the file. */
static bool put_in(const char *folder, const char *overlay, struct content dtbo)
{
	char *path __free(string) = format("%s%s.dtbo", folder, overlay);

	return dtbo.bytes ? put_file(path, dtbo, 0644) : remove_file(path);
}

static bool put_hook(void)
{
	struct content script __free(content) = {};

	splice_text(&script, 0, 0,
		    "#!/bin/sh\n"
		    "# Made by segpanelctl install: puts back what a kernel update has removed.\n"
		    "for file in " ORIGINALS "/*.dtbo; do\n"
		    "\tto=%s${file##*/}\n"
		    "\tif [ -e \"$file\" ] && [ ! -e \"$to\" ]; then\n"
		    "\t\tmkdir -p \"${to%%/*}\"\n"
		    "\t\tcp \"$file\" \"$to.new\" && mv \"$to.new\" \"$to\"\n"
		    "\tfi\n"
		    "done\n"
		    "exit 0\n", this_system.folders[0]);

	return put_file(HOOK, script, 0755);
}

/* These three return whether they have changed anything. A @source is kept for the person. */
bool place_overlay(const char *overlay, struct content dtbo, struct content source, bool for_loader)
{
	char *source_path __free(string) = format(ORIGINALS "/%s.dts", overlay);
	bool changed = put_in(ORIGINALS "/", overlay, dtbo);
	int i;

	if (source.bytes)
		changed |= put_file_with_backup(source_path, source);
	for (i = 0; i < this_system.num_folders; i++)
		changed |= put_in(this_system.folders[i], overlay,
				  for_loader ? dtbo : (struct content){});
	if (for_loader && system_is_pi())
		changed |= put_hook();

	return changed;
}

/* The original goes last, so that a run that is cut short can be repeated. The source stays. */
bool remove_overlay(const char *overlay)
{
	glob_t left __free(paths) = find_installed();
	bool changed = false;
	int i;

	for (i = 0; i < this_system.num_folders; i++)
		changed |= put_in(this_system.folders[i], overlay, (struct content){});

	if (left.gl_pathc == is_installed(overlay))
		changed |= remove_file(HOOK);

	return put_in(ORIGINALS "/", overlay, (struct content){}) || changed;
}

static bool edit_config(const char *path, const char *overlay, bool booted)
{
	struct content before __free(content) = load_from_root(path);
	struct content config __free(content) = {};

	add_bytes(&before, NULL, 0);
	add_bytes(&config, before.bytes, before.len);
	this_system.edit(&config, overlay, booted);

	if (content_equal(before, config))
		return false;
	if (booted)
		return put_file_with_backup(path, config);

	/* A line for an overlay that is not there does no harm, so that can make room. */
	if (!put_file_if_room(path, config)) {
		char *backup __free(string) = format("%s" BACKUP_SUFFIX, path);

		remove_file(backup);
		put_in(this_system.folders[0], overlay, (struct content){});
		put_file(path, config, 0644);
	}

	return true;
}

bool set_booted(const char *overlay, bool booted)
{
	bool changed = false;
	int i;

	for (i = COUNT(this_system.configs) - 1; i >= 0; i--)
		changed |= this_system.configs[i] &&
			   edit_config(this_system.configs[i], overlay, booted);

	return changed;
}

bool take_out(const char *overlay)
{
	bool changed = set_booted(overlay, false);

	return remove_overlay(overlay) || changed;
}
