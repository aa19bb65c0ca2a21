/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The core of a panel, as its faces see it. Data flows one way: a face changes
 * the wanted state, a flush composes it, the chip encodes, the bus moves bits.
 */

#ifndef _SEGPANEL_PANEL_H
#define _SEGPANEL_PANEL_H

#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/spinlock.h>
#include <linux/workqueue.h>

#include "fault.h"
#include "layout.h"
#include "text.h"

struct regulator;
struct segpanel_keys;

/* A probe or a resume waits this long for its chip; more than that goes on without them. */
#define SEGPANEL_SHORT_WAIT_US	1000

/* In the order in which they are switched on. */
enum segpanel_supply {
	SEGPANEL_VDD,
	SEGPANEL_FILAMENT,
	SEGPANEL_VEE,
	SEGPANEL_SUPPLY_COUNT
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
 * struct segpanel_content - what the digits show, as text or as a raw frame
 * @frame: the pins for it
 * @text: the line
 * @len: bytes in @text; none while a raw frame shows
 * @is_raw: @frame was written directly
 * @start: where in @text the glass starts
 * @next: @start after the next step, or %SEGPANEL_TEXT_FITS
 * @due: when that step is due, in jiffies
 * @style: how @text is shown
 * @scroll: takes the step
 */
struct segpanel_content {
	struct segpanel_frame frame;
	u8 *text;
	size_t len;
	bool is_raw;
	size_t start;
	int next;
	unsigned long due;
	struct segpanel_style style;
	struct delayed_work scroll;
};

struct segpanel {
	struct device *dev;
	struct segpanel_chip *chip;
	struct segpanel_layout layout;
	const char *node_name;
	const char *name;
	int number;
	unsigned int max_brightness;

	/* Guards @content and its style's fonts. Not for interrupt context. */
	spinlock_t lock;
	struct segpanel_content content;

	/* The rest of the wanted state. Each word or bit changes by itself, with no lock. */
	unsigned int brightness;
	enum segpanel_dimming dimming;
	unsigned long outputs;
	unsigned long *icons;

	/* Guards the chip, its bus, and the fields that follow. Taken before @lock. */
	struct mutex io_lock;
	struct segpanel_state sent;
	enum segpanel_sync sync;
	bool awake;
	ktime_t ready_at;
	struct segpanel_back_off retry;
	struct segpanel_fault_log log;
	bool writes_fail;
	bool reads_fail;
	bool keys_impossible;
	unsigned int refresh_ms;
	struct delayed_work flush;
	struct delayed_work refresh;

	/* How often @flush has run in one tick. Only it writes these. */
	unsigned long burst_tick;
	unsigned int burst;

	/* Switched under @io_lock while the panel is awake, and else by the driver core alone. */
	struct regulator *supplies[SEGPANEL_SUPPLY_COUNT];
	unsigned long supplies_on;

	struct segpanel_keys *keys;
	struct device *linedisp;
};

/* core.c */
int segpanel_probe(struct device *dev,
		   struct segpanel_bus *(*attach)(struct device *dev,
						  const struct segpanel_chip *chip));

/* content.c: none of these sends */
int segpanel_content_init(struct segpanel *panel);
int segpanel_find_line(struct segpanel *panel, struct segpanel_text stream,
		       struct segpanel_text *line);
int segpanel_set_text(struct segpanel *panel, struct segpanel_text line, gfp_t gfp);
size_t segpanel_get_text(struct segpanel *panel, char *buf, size_t size);
void segpanel_get_frame(struct segpanel *panel, struct segpanel_frame *frame);
void segpanel_set_frame(struct segpanel *panel, const struct segpanel_frame *frame);
void segpanel_set_style(struct segpanel *panel, const struct segpanel_style *style);
void segpanel_restyle(struct segpanel *panel);

/* dimming.c */
#define SEGPANEL_DIMMING_LIST_SIZE	sizeof("[digital] analog lamp-pwm daylight")

int segpanel_read_brightness(struct segpanel *panel);
int segpanel_read_dimming(struct segpanel *panel);
int segpanel_set_dimming(struct segpanel *panel, const char *name);
void segpanel_list_dimming(const struct segpanel *panel, int chosen, char *list);

/* io.c */
int segpanel_io_init(struct segpanel *panel);
int segpanel_flush(struct segpanel *panel);
void segpanel_flush_later(struct segpanel *panel);
void segpanel_set_refresh(struct segpanel *panel, unsigned int ms);
void segpanel_io_start(struct segpanel *panel, enum segpanel_sync sync, unsigned int wait_us);
void segpanel_io_stop(struct segpanel *panel, bool stay_lit);
bool segpanel_can_read(const struct segpanel *panel);
int segpanel_read_keys(struct segpanel *panel, bool acknowledge, u64 *down);
int segpanel_read_inputs(struct segpanel *panel, u8 *levels);

/* name.c */
int segpanel_take_name(struct segpanel *panel);

/* power.c */
int segpanel_power_on(struct segpanel *panel);
void segpanel_shutdown(struct device *dev);
extern const struct dev_pm_ops segpanel_pm_ops;

/* supplies.c */
int segpanel_get_supplies(struct segpanel *panel);
int segpanel_feed_chip(struct segpanel *panel);
int segpanel_feed_glass(struct segpanel *panel);
void segpanel_cut_supplies(struct segpanel *panel, enum segpanel_supply lowest);

#endif /* _SEGPANEL_PANEL_H */
