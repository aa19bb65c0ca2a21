// SPDX-License-Identifier: GPL-2.0
/* The device tree of the system that is being changed. */

#include <glob.h>

#include "base/content.h"
#include "base/error.h"
#include "base/files.h"
#include "deploy/armbian-env.h"
#include "deploy/board.h"
#include "deploy/change.h"
#include "describe/tree.h"

/* It is this machine's own, so the kernel can be asked about it. */
bool board_is_running(void)
{
	return !the_target()->root && !the_target()->tree;
}

static char *setting_in(const char *path, const char *name)
{
	struct content text __free(content) = load_from_root(path);

	return text.bytes ? env_setting(text.bytes, name) : NULL;
}

/* The file that the boot loader takes the tree from, where its configuration says; or NULL. */
char *boot_tree_file(void)
{
	static const char *const places[][3] = {
		{ "/boot/uEnv.txt", "FDT=", "/boot" },
		{ "/boot/extlinux/extlinux.conf", "fdt ", "/boot" },
		{ "/boot/extlinux/extlinux.conf", "FDT ", "/boot" },
		{ "/boot/armbianEnv.txt", "fdtfile=", "/boot/dtb/" },
		{ "/boot/dietpiEnv.txt", "fdtfile=", "/boot/dtb/" },
	};
	int i;

	for (i = 0; i < COUNT(places); i++) {
		char *name __free(string) = setting_in(places[i][0], places[i][1]);
		char *path __free(string) = name ? format("%s%s", places[i][2], trim(name)) : NULL;

		if (path && root_has(path))
			return format("%s", path);
	}

	return NULL;
}

/* For a card in another machine. Every Raspberry Pi has the same header. */
static char *tree_on_card(void)
{
	char *boot __free(string) = in_root(root_has("/boot/firmware") ? "/boot/firmware" :
									 "/boot");
	glob_t pi_trees __free(paths) = find(boot, "bcm2[78]*-rpi-[345]-b.dtb");
	char *named __free(string) = boot_tree_file();

	if (named)
		return in_root(named);

	return pi_trees.gl_pathc ? format("%s", pi_trees.gl_pathv[0]) : NULL;
}

/* With what has been applied since boot; or nothing. */
struct content find_board(void)
{
	char *path __free(string) = NULL;

	if (the_target()->tree)
		path = format("%s", the_target()->tree);
	else if (root_has(TREE) || root_has(BOOT_TREE))
		path = in_root(root_has(TREE) ? TREE : BOOT_TREE);
	else if (the_target()->root)
		path = tree_on_card();

	return path ? load_tree(path) : (struct content){};
}

struct content load_board(void)
{
	struct content tree = find_board();

	if (!tree.bytes && the_target()->tree)
		die("there is no file %s", the_target()->tree);
	if (!tree.bytes && the_target()->root)
		die("cannot tell which device tree that system boots: name its file with --tree");
	if (!tree.bytes)
		die("this machine has no device tree");

	return tree;
}
