/* SPDX-License-Identifier: GPL-2.0 */
/* Getting an overlay to where a system boots it from. */

#ifndef BOOT_H
#define BOOT_H

#include "segpanelctl.h"

#define MAX_OVERLAY_NAME	48

/* A file's bytes, with a NUL after them. @bytes is NULL for a file that is not there. */
struct content {
	char *bytes;
	size_t len;
};

/* content.c */
struct content load(const char *file);
bool same(struct content a, struct content b);
__printf(4, 5) void splice_text(struct content *text, size_t at, size_t len, const char *fmt, ...);

/* change.c: each says what it does, and in a dry run does no more. */
void begin_changes(const struct options *options);
const char *in_root(const char *path);
bool put_file(const char *path, struct content content, int mode);
bool put_file_with_backup(const char *path, struct content content);
bool remove_file(const char *path);

/* systems.c */
bool find_system(void);
bool system_is_pi(void);
_Noreturn void die_of_unknown_system(void);
bool is_installed(const char *overlay);
bool is_installed_as(const char *overlay, struct content dtbo);
glob_t find_installed(void);
bool place_overlay(const char *overlay, struct content dtbo, struct content source);
bool remove_overlay(const char *overlay);
bool set_booted(const char *overlay, bool booted);

/* config.c: each returns whether it has changed the text */
const char *pi_setting(const char *config, const char *name);
bool edit_pi_config(struct content *config, const char *overlay, bool booted);
bool edit_armbian_env(struct content *env, const char *overlay, bool booted);

/* dtc.c */
const char *scratch_file(const char *name);
bool run_tool(const char *first, ...);
const char *running_tree(void);

/* shipped.c */
struct content shipped_source(const struct options *options);

/* install.c */
void check_can_install(const struct options *options);
void install_printed(void (*print)(void), bool is_layout, const struct options *options);

#endif /* BOOT_H */
