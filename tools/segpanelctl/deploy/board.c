// SPDX-License-Identifier: GPL-2.0
/* The device tree of the system that is being changed. */

#include "base/content.h"
#include "base/error.h"
#include "base/files.h"
#include "deploy/board.h"
#include "deploy/change.h"
#include "describe/tree.h"

/* With what has been applied since boot. */
struct content load_board(void)
{
	char *path __free(string) = in_root(root_has(TREE) ? TREE : "/sys/firmware/fdt");
	struct content tree = load_tree(path);

	if (!tree.bytes)
		die("this machine has no device tree");

	return tree;
}
