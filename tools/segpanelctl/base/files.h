/* SPDX-License-Identifier: GPL-2.0 */
/* Small files, as sysfs and its device tree have them. With no @name, @folder is the file. */

#ifndef BASE_FILES_H
#define BASE_FILES_H

#include <glob.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define TREE		"/sys/firmware/devicetree/base"
#define BOOT_TREE	"/sys/firmware/fdt"

int read_file(const char *folder, const char *name, void *buf, size_t size);
int write_file(const char *folder, const char *name, const void *buf, size_t len);
char *read_text(const char *folder, const char *name);
bool write_text(const char *folder, const char *name, const char *text);
bool file_matches(const char *folder, const char *name, const char *pattern);
long read_number(const char *folder, const char *name);
int read_cells(const char *node, const char *name, uint32_t *cells, int max);

bool exists(const char *folder, const char *name);
bool is_special(const char *file);
char *resolve(const char *folder, const char *name);
char *link_name(const char *folder, const char *name);
bool is_enabled(const char *node);
void free_paths(glob_t *paths);
glob_t find(const char *folder, const char *pattern);

#endif /* BASE_FILES_H */
