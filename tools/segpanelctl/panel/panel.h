/* SPDX-License-Identifier: GPL-2.0 */
/* A live panel, and the names that its driver knows. */

#ifndef PANEL_PANEL_H
#define PANEL_PANEL_H

#include <glob.h>

#include "panel/glass.h"

#define MAX_KEYS	64

/* Its paths are its own. */
struct panel {
	char *device;
	char *sysfs;
	char *node;
	char *backlight;
	struct frame mask;
	struct layout layout;
};

struct key {
	int row;
	int column;
	int code;
};

glob_t find_panels(void);
void load_panel(struct panel *panel, const char *sysfs);
void open_panel(struct panel *panel, const char *device);
char *find_fault(const char *sysfs);
_Noreturn void die_errno(const char *verb, const char *file);
void show_text(const struct panel *panel, const char *text);
char *frame_text(const struct panel *panel, const struct frame *frame);
void show_frame(const struct panel *panel, const struct frame *frame);
void set_backlight(const struct panel *panel, const char *name, int value);
int open_keys(const struct panel *panel);
int scan_keys(const struct panel *panel, struct key *keys);

/* takeover.c */
void take_over_panel(const struct panel *panel);
void take_panel_exclusively(const struct panel *panel);
void release_panel(void);

/* kernel-log.c */
char *find_probe_error(const char *path);

/* chips.c */
const char *module_for(const char *compatible);

/* keynames.c */
int key_code(const char *name);
const char *key_name(int code);

#endif /* PANEL_PANEL_H */
