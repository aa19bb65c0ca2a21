/* SPDX-License-Identifier: GPL-2.0 */
/* A live panel's files. */

#ifndef PANEL_PANEL_H
#define PANEL_PANEL_H

#include <glob.h>
#include <limits.h>

#include "panel/glass.h"

#define MAX_KEYS	64
/* As bl_power takes it. */
#define BACKLIGHT_OFF	4

struct panel {
	char device[PATH_MAX];
	char sysfs[PATH_MAX];
	char node[PATH_MAX];
	char backlight[PATH_MAX];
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
_Noreturn void die_unable(const char *verb, const char *file);
void show_text(const struct panel *panel, const char *text);
const char *frame_text(const struct panel *panel, const struct frame *frame);
void show_frame(const struct panel *panel, const struct frame *frame);
void set_backlight(const struct panel *panel, const char *name, int value);
int backlight_number(const struct panel *panel, const char *name);
int scan_keys(const struct panel *panel, struct key *keys);

#endif /* PANEL_PANEL_H */
