/* SPDX-License-Identifier: GPL-2.0 */
/* A panel, and the commands that work on one. */

#ifndef SEGPANELCTL_H
#define SEGPANELCTL_H

#include <limits.h>
#include <signal.h>

#include "files.h"
#include "glass.h"

#define MAX_KEYS	64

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

struct options {
	const char *device;
	const char *format;
	const char *state;
	int step_ms;
	bool hours_12;
	bool steady;
	bool once;
};

/* panel.c */
extern volatile sig_atomic_t interrupted;

glob_t find_panels(void);
void load_panel(struct panel *panel, const char *sysfs);
void open_panel(struct panel *panel, const char *device);
void show_text(const struct panel *panel, const char *text);
void show_frame(const struct panel *panel, const struct frame *frame);
void set_brightness(const struct panel *panel, int brightness);
int backlight_number(const struct panel *panel, const char *name);
int scan_keys(const struct panel *panel, struct key *keys);
void catch_interrupts(void);
void borrow_panel(const struct panel *panel);
bool input_waits(int timeout_ms);

/* keynames.c */
int key_code(const char *name);
const char *key_name(int code);

/* overlay.c */
void print_overlay(const char *node, const struct layout *layout, const struct key *keys,
		   int num_keys);

int run_clock(const struct panel *panel, const struct options *options);
int run_list(const struct panel *panel, const struct options *options);
int run_map(const struct panel *panel, const struct options *options);
int run_test(const struct panel *panel, const struct options *options);
int run_watch(const struct panel *panel, const struct options *options);

#endif /* SEGPANELCTL_H */
