/* SPDX-License-Identifier: GPL-2.0 */
/* Small files, as sysfs and its device tree have them. */

#ifndef FILES_H
#define FILES_H

#include <glob.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define TREE		"/sys/firmware/devicetree/base"

/* These results last for the next dozen calls. */
const char *join(const char *directory, const char *name);
const char *read_text(const char *directory, const char *name);
const char *link_name(const char *directory, const char *name);

int read_file(const char *file, void *buf, size_t size);
int write_file(const char *file, const void *buf, size_t len);
int read_cells(const char *node, const char *name, uint32_t *cells, int max);
bool exists(const char *directory, const char *name);
bool is_enabled(const char *node);
void free_paths(glob_t *paths);
glob_t find(const char *directory, const char *pattern);

#endif /* FILES_H */
