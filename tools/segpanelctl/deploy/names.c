// SPDX-License-Identifier: GPL-2.0
/* What installed overlays are called. */

#include <ctype.h>
#include <string.h>

#include "base/content.h"
#include "base/error.h"
#include "deploy/names.h"
#include "describe/flatten.h"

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

char *overlay_in_file(const char *file)
{
	const char *name = base_name(file);

	return format("%.*s", (int)(strlen(name) - strlen(".dtbo")), name);
}

/* The overlay itself, unless it is a layout. */
char *panel_of(const char *overlay)
{
	size_t suffix = matches(".*" LAYOUT_SUFFIX, overlay) ? strlen(LAYOUT_SUFFIX) : 0;

	return format("%.*s", (int)(strlen(overlay) - suffix), overlay);
}
