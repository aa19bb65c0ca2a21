/* SPDX-License-Identifier: GPL-2.0 */
/* A panel called NAME is the overlay "panel-NAME"; what map has found is "panel-NAME-map". */

#ifndef DEPLOY_NAMES_H
#define DEPLOY_NAMES_H

#include "base/list.h"

#define PANEL_PREFIX	"panel-"
#define SHIPPED_PREFIX	"segpanel-"
#define LAYOUT_SUFFIX	"-map"

char *overlay_for_node(const char *node);
bool is_node_of(const char *panel, const void *fdt, int node);
char *panel_in(struct content dtbo);
char *overlay_in_folder(const char *path, const char *folder);
struct content installed_overlay(const struct entry *files, const char *overlay);
char *panel_of(const struct entry *files, const char *overlay);

#endif /* DEPLOY_NAMES_H */
