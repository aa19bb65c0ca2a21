// SPDX-License-Identifier: GPL-2.0
/* What installed overlays are called. */

#include <ctype.h>
#include <string.h>

#include "deploy/system.h"
#include "describe/flatten.h"
#include "describe/tree.h"

/* By its node, so that a later overlay for the same node takes its place. */
char *overlay_for_node(const char *node)
{
	char *plain __free(string) = plain_node_name(node);
	const char *name = plain + (starts_with(plain, "display-") ? strlen("display-") : 0);
	char *c, *overlay = format(PANEL_PREFIX "%.28s", name);

	/* Nodes with the usual name differ only in their addresses. */
	if (!starts_with(name, "display@"))
		overlay[strcspn(overlay, "@")] = '\0';
	for (c = overlay; *c; c++)
		*c = isalnum((unsigned char)*c) ? tolower((unsigned char)*c) : '-';

	return overlay;
}

bool is_node_of(const char *panel, const void *fdt, int node)
{
	char *overlay __free(string) = overlay_for_node(node_name(fdt, node));

	return !strcmp(overlay, panel) && is_panel(fdt, node);
}

/* By its first node for one of our chips; or NULL. */
char *panel_in(struct content dtbo)
{
	int node = is_valid_fdt(dtbo) ? 0 : -1;

	while (node >= 0 && !is_panel(dtbo.bytes, node))
		node = fdt_next_node(dtbo.bytes, node, NULL);

	return node < 0 ? NULL : overlay_for_node(node_name(dtbo.bytes, node));
}

/* The name of the overlay at @path, if that is one in @folder; or NULL. */
char *overlay_in_folder(const char *path, const char *folder)
{
	if (!starts_with(path, folder) || !matches("[^/]+[.]dtbo", path + strlen(folder)))
		return NULL;
	path += strlen(folder);

	return format("%.*s", (int)(strlen(path) - strlen(".dtbo")), path);
}

struct content installed_overlay(const struct entry *files, const char *overlay)
{
	char *path __free(string) = format(ORIGINALS "%s.dtbo", overlay);

	return content_of(files, path);
}

/* The overlay itself, unless it is a layout. A panel's own name may end like a layout's. */
char *panel_of(const struct entry *files, const char *overlay)
{
	char *own __free(string) = panel_in(installed_overlay(files, overlay));
	bool is_layout = matches(PANEL_PREFIX ".+" LAYOUT_SUFFIX, overlay) &&
			 !(own && !strcmp(own, overlay));

	return format("%.*s", (int)(strlen(overlay) - is_layout * strlen(LAYOUT_SUFFIX)), overlay);
}
