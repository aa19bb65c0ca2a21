// SPDX-License-Identifier: GPL-2.0
/* Notes what is in an overlay's way, and whether --replace could move it. */

#include <libfdt.h>
#include <stdlib.h>
#include <string.h>

#include "base/content.h"
#include "base/error.h"
#include "deploy/names.h"
#include "deploy/systems.h"
#include "deploy/verdict.h"
#include "describe/tree.h"

/* These two take over @reason. */
void object(struct verdict *verdict, char *reason)
{
	if (verdict->refusal)
		free(reason);
	else
		verdict->refusal = reason;
}

/* A display's node that is not of our making. */
static bool is_boards_display(const void *fdt, int node)
{
	char *overlay __free(string) = overlay_for_node(node_name(fdt, node));

	return !has_property(fdt, node, NEW_PANEL) && !is_installed(overlay) &&
	       (is_panel(fdt, node) ||
		has_string_like(fdt, node, "compatible", "open,vfd|(titanmec|fdhisi),.*"));
}

/* Such a node, or a bit-banged bus that has nothing else on it. */
static bool describes_display(const void *fdt, int node)
{
	int child;

	if (!has_string_like(fdt, node, "compatible", "(i2c|spi)-gpio"))
		return is_boards_display(fdt, node);

	fdt_for_each_subnode(child, fdt, node)
		if (is_switched_on(fdt, child) && !is_boards_display(fdt, child))
			return false;

	return true;
}

void object_to_owner(struct verdict *verdict, const void *fdt, int owner, char *reason)
{
	char *path __free(string) = node_path(fdt, owner);
	struct content *paths = &verdict->replaceable;

	if (!describes_display(fdt, owner))
		return object(verdict, reason);

	verdict->replaceable_lines++;
	if (!paths->bytes || !fdt_stringlist_contains(paths->bytes, paths->len, path))
		add_bytes(paths, path, strlen(path) + 1);
	if (verdict->in_the_way)
		free(reason);
	else
		verdict->in_the_way = reason;
}

void free_verdict(struct verdict *verdict)
{
	free_string(&verdict->refusal);
	free_string(&verdict->in_the_way);
	free_content(&verdict->replaceable);
}
