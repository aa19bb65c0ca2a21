/* SPDX-License-Identifier: GPL-2.0 */
/* A panel, and the commands that work on one. */

#ifndef SEGPANELCTL_H
#define SEGPANELCTL_H

#include <limits.h>
#include <signal.h>

#include "files.h"
#include "glass.h"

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

enum { PIN_CLOCK, PIN_DATA, PIN_SELECT, PIN_DOUT, PIN_INT, PIN_VPARK, NUM_PINS };

struct options {
	const char *argument;
	const char *device;
	const char *format;
	const char *state;
	int step_ms;
	bool hours_12;
	bool steady;
	bool once;
	bool right;
	bool center;
	bool blink;
	bool install;
	bool dry_run;
	bool print;
	bool shipped;
	bool open_drain;
	bool keyboard;
	bool miso;
	const char *root;
	const char *chip;
	const char *name;
	const char *spi;
	const char *pins[NUM_PINS];
	int chip_select;
	int speed;
	int gpio_offset;
};

/* panel.c */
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

/* borrow.c */
void borrow_panel(const struct panel *panel);
void borrow_whole_panel(const struct panel *panel);

/* oki.c */
void check_oki_frame(const struct panel *panel, FILE *out, int ms);

/* wait.c */
extern volatile sig_atomic_t interrupted;

void catch_interrupts(void);
bool readable(int fd, int timeout_ms);
bool input_waits(int timeout_ms);
long long monotonic_ms(void);

/* explain.c */
const char *module_for(const char *compatible);
int explain_nodes(void);

/* keynames.c */
int key_code(const char *name);
const char *key_name(int code);

/* properties.c */
void print_string(const char *text);
const char *plain_name(const char *name, const char *marks);
void print_properties(const char *node, const char *const *left_out);

/* overlay.c */
struct findings {
	struct layout layout;
	struct key keys[MAX_KEYS];
	int num_keys;
	/* Replaces the node's own, unless it is 0. */
	int num_grids;
};

void begin_overlay(const char *maker, const char *parent);
void end_overlay(const struct layout *layout, const char *old_node, const char *const *pins,
		 bool on_spi);
void print_overlay(const char *node, const struct findings *found);

int run_clock(const struct panel *panel, const struct options *options);
int run_icons(const struct panel *panel, const struct options *options);
int run_import(const struct panel *panel, const struct options *options);
int run_install(const struct panel *panel, const struct options *options);
int run_uninstall(const struct panel *panel, const struct options *options);
int run_list(const struct panel *panel, const struct options *options);
int run_map(const struct panel *panel, const struct options *options);
int run_show(const struct panel *panel, const struct options *options);
int run_test(const struct panel *panel, const struct options *options);
int run_watch(const struct panel *panel, const struct options *options);

#endif /* SEGPANELCTL_H */
