/* SPDX-License-Identifier: GPL-2.0 */
/* A panel called NAME is the overlay "panel-NAME"; what map has found is "panel-NAME-map". */

#ifndef DEPLOY_NAMES_H
#define DEPLOY_NAMES_H

#define PANEL_PREFIX	"panel-"
#define LAYOUT_SUFFIX	"-map"

char *overlay_for_node(const char *node);
char *overlay_in_file(const char *file);
char *panel_of(const char *overlay);

#endif /* DEPLOY_NAMES_H */
