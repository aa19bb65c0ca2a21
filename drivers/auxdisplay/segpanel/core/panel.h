/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A panel, as its interfaces see it. Data flows one way: an interface changes the wanted
 * state, a flush composes it, the chip encodes, the bus moves bits.
 */

#ifndef _SEGPANEL_PANEL_H
#define _SEGPANEL_PANEL_H

#include <linux/device.h>

#include "text/text.h"

struct segpanel;

/**
 * struct segpanel_info - what a panel is; fixed when it is created
 * @dev: its device
 * @node_name: its name in /dev
 * @name: its label, or else the same
 * @layout: its glass; the mode in it can change, so see segpanel_get_pins()
 * @max_brightness: the highest that it may show
 * @key_rows: rows of the key matrix, 0 if it has none
 * @key_columns: columns of the key matrix
 * @key_scan_us: the chip samples its keys once in this time
 * @poll_ms: the default time between key reads, or 0 for the usual
 * @num_outputs: lines of the output port
 * @num_inputs: lines of the input port
 * @irq: on which the chip signals key changes, or 0
 * @can_read: the wiring has a way back
 */
struct segpanel_info {
	struct device *dev;
	const char *node_name;
	const char *name;
	struct segpanel_layout layout;
	unsigned int max_brightness;
	unsigned int key_rows;
	unsigned int key_columns;
	unsigned int key_scan_us;
	unsigned int poll_ms;
	unsigned int num_outputs;
	unsigned int num_inputs;
	int irq;
	bool can_read;
};

/**
 * struct segpanel_style - how text is shown; a linedisp provider owns the values
 * @fonts: the fonts
 * @scroll_jiffies: time for one scroll step; 0 holds the text still
 */
struct segpanel_style {
	struct segpanel_fonts fonts;
	const unsigned int *scroll_jiffies;
};

/**
 * struct segpanel_hooks - for an interface that has work of its own on the bus
 * @arm: the panel is about to sleep, and is to wake the system
 * @stop: the panel sleeps
 * @start: it is awake
 * @recovered: reads are worth trying again; this must not wait for the panel
 */
struct segpanel_hooks {
	void (*arm)(struct segpanel_hooks *hooks);
	void (*stop)(struct segpanel_hooks *hooks);
	void (*start)(struct segpanel_hooks *hooks);
	void (*recovered)(struct segpanel_hooks *hooks);
};

/* Life. A panel sends nothing until it is powered on, and goes with its device. */
const struct segpanel_info *segpanel_info(const struct segpanel *panel);
void segpanel_set_hooks(struct segpanel *panel, struct segpanel_hooks *hooks);
int segpanel_power_on(struct segpanel *panel);

/* The wanted state. None of these sends. */
int segpanel_find_line(struct segpanel *panel, struct segpanel_text stream,
		       struct segpanel_text *line);
int segpanel_set_text(struct segpanel *panel, struct segpanel_text line, gfp_t gfp);
int segpanel_cover(struct segpanel *panel, struct segpanel_text line);
void segpanel_uncover(struct segpanel *panel);
size_t segpanel_get_text(struct segpanel *panel, char *buf, size_t size);
void segpanel_set_frame(struct segpanel *panel, const struct segpanel_frame *frame);
void segpanel_get_frame(struct segpanel *panel, struct segpanel_frame *frame);
void segpanel_set_style(struct segpanel *panel, const struct segpanel_style *style);
void segpanel_copy_font(struct segpanel *panel, void *to, const void *from, size_t size);
void segpanel_restyle(struct segpanel *panel);
void segpanel_set_icon(struct segpanel *panel, unsigned int index, bool lit);
void segpanel_set_output(struct segpanel *panel, unsigned int line, bool level);
bool segpanel_get_output(const struct segpanel *panel, unsigned int line);
void segpanel_set_brightness(struct segpanel *panel, unsigned int brightness);
unsigned int segpanel_get_brightness(const struct segpanel *panel);
int segpanel_set_dimming(struct segpanel *panel, const char *name);

#define SEGPANEL_DIMMING_LIST_SIZE	sizeof("[digital] analog lamp-pwm daylight")

void segpanel_get_dimming(const struct segpanel *panel, char *list);
void segpanel_get_pins(struct segpanel *panel, struct segpanel_mode *mode);
void segpanel_get_scan_mode(struct segpanel *panel, char *list, size_t size);
int segpanel_set_scan_mode(struct segpanel *panel, const char *name);
int segpanel_begin_exclusive(struct segpanel *panel);
void segpanel_end_exclusive(struct segpanel *panel);

/* The chip. */
int segpanel_flush(struct segpanel *panel);
void segpanel_flush_later(struct segpanel *panel);
void segpanel_set_refresh(struct segpanel *panel, unsigned int ms);
unsigned int segpanel_get_refresh(const struct segpanel *panel);
const char *segpanel_get_presence(const struct segpanel *panel);
bool segpanel_has_bus_fault(const struct segpanel *panel);
int segpanel_read_keys(struct segpanel *panel, bool acknowledge, u64 *down);
int segpanel_read_inputs(struct segpanel *panel, u8 *levels);

#endif /* _SEGPANEL_PANEL_H */
