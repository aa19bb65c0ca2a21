// SPDX-License-Identifier: GPL-2.0
/* What installed overlays are called. */

#include <ctype.h>
#include <string.h>

#include "base/content.h"
#include "deploy/names.h"

/* By its node, so that a later overlay for the same node takes its place. */
char *overlay_for_node(const char *node)
{
	const char *name = node + (starts_with(node, "display-") ? strlen("display-") : 0);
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
	const char *name = basename(file);

	return format("%.*s", (int)(strlen(name) - strlen(".dtbo")), name);
}

/* It is the overlay @panel, or its layout. */
bool belongs_to(const char *overlay, const char *panel)
{
	return starts_with(overlay, panel) && matches("?(" LAYOUT_SUFFIX ")", overlay + strlen(panel));
}
