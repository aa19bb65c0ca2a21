/* SPDX-License-Identifier: GPL-2.0 */
/* Overlays as the running kernel can take them. */

#ifndef DESCRIBE_FLATTEN_H
#define DESCRIBE_FLATTEN_H

#include "base/list.h"
#include "describe/description.h"

/* A node from boot cannot go, so one that takes its place has this in its name. */
#define LIVE_MARK	".live"

/* Plain trees, in which the root is the board's. */
struct node *flatten(const struct content *overlays, int count, const void *board);
void rename_booted_panels(struct node *tree, const void *board, bool keep_wiring);
struct entry *split_off_disabling(struct node *tree, const void *board);
struct content write_disabling(const char *path);
struct content write_for_kernel(struct node **tree, const void *board, const void *booted);
char *plain_node_name(const char *name);

#endif /* DESCRIBE_FLATTEN_H */
