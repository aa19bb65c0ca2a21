/* SPDX-License-Identifier: GPL-2.0 */
/* A panel's state and locks, for the core alone. */

#ifndef _SEGPANEL_INTERNAL_H
#define _SEGPANEL_INTERNAL_H

#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/ratelimit.h>
#include <linux/spinlock.h>
#include <linux/workqueue.h>

#include "chips/chip.h"
#include "core/panel.h"

struct regulator;

/* Probe and resume wait this long for the chip; longer waits go to the retry work. */
#define SEGPANEL_SHORT_WAIT_US	1000

/* In the order in which they are switched on. */
enum segpanel_supply {
	SEGPANEL_VDD,
	SEGPANEL_FILAMENT,
	SEGPANEL_VEE,
	SEGPANEL_SUPPLY_COUNT
};

/**
 * enum segpanel_fault - the result of the last access to the chip
 * @SEGPANEL_FAULT_NONE: all worked
 * @SEGPANEL_FAULT_NO_ACK: frames go out unacknowledged; the glass may work all the same
 * @SEGPANEL_FAULT_WRITE: changes that nobody waits for are left to the retry
 * @SEGPANEL_FAULT_READ: a read failed, or gave what cannot be; one retry follows each such read
 * @SEGPANEL_FAULT_SUPPLY: a supply of the glass would not come on
 */
enum segpanel_fault {
	SEGPANEL_FAULT_NONE,
	SEGPANEL_FAULT_NO_ACK,
	SEGPANEL_FAULT_WRITE,
	SEGPANEL_FAULT_READ,
	SEGPANEL_FAULT_SUPPLY,
};

/**
 * struct segpanel_content - what one layer has for the digits, as text or as a raw frame
 * @panel: whose it is
 * @frame: the pins for it
 * @memory: holds @glyphs, and after them @text
 * @text: the line
 * @len: bytes in @text; none while a raw frame shows
 * @glyphs: what the line decodes to
 * @fit: where they go
 * @is_raw: @frame was written directly
 * @start: where in @glyphs the glass starts
 * @next: @start after the next step
 * @due: when that step is due, in jiffies
 * @scroll: takes the step
 */
struct segpanel_content {
	struct segpanel *panel;
	struct segpanel_frame frame;
	u32 *memory;
	const u8 *text;
	size_t len;
	struct segpanel_glyphs glyphs;
	struct segpanel_fit fit;
	bool is_raw;
	size_t start;
	size_t next;
	unsigned long due;
	struct delayed_work scroll;
};

/* The frame of the exclusive opener, and the scan mode to restore. */
struct segpanel_exclusive {
	struct segpanel_frame frame;
	unsigned int mode;
};

struct segpanel {
	struct segpanel_info info;
	struct segpanel_chip *chip;
	segpanel_attach_fn *attach;
	int number;

	/* Guards these five, the fonts and the layout's mode. Not for interrupt context. */
	spinlock_t lock;
	struct segpanel_style style;
	struct segpanel_content own;
	struct segpanel_content cover;
	bool covered;
	struct segpanel_exclusive *exclusive;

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
	enum segpanel_fault fault;
	bool timed_out;
	bool keys_failed;
	const struct segpanel_fault_text *logged;
	struct ratelimit_state log_limit;
	unsigned int retry_ms;
	unsigned int refresh_ms;
	struct delayed_work flush;
	struct delayed_work refresh;
	struct delayed_work retry;

	/* How often @flush has run in one tick. Only it writes these. */
	unsigned long burst_tick;
	unsigned int burst;

	/* Switched under @io_lock while the panel is awake, and else by the driver core alone. */
	struct regulator *supplies[SEGPANEL_SUPPLY_COUNT];
	unsigned long supplies_on;

	struct segpanel_hooks *hooks;
};

static inline void segpanel_request_sync(struct segpanel *panel, enum segpanel_sync sync)
{
	panel->sync = max(panel->sync, sync);
}

/* create.c */
struct segpanel *segpanel_create(struct device *dev, segpanel_attach_fn *attach);

/* content.c */
int segpanel_content_init(struct segpanel *panel, work_func_t scroll);
bool segpanel_scroll_advance(struct segpanel_content *content);

/* dimming.c */
int segpanel_read_brightness(struct segpanel *panel);
int segpanel_read_dimming(struct segpanel *panel);

/* flush.c */
int segpanel_flush_init(struct segpanel *panel);
void segpanel_io_start(struct segpanel *panel, enum segpanel_sync sync, unsigned int wait_us);
void segpanel_io_stop(struct segpanel *panel, bool stay_lit);

/* update.c, with io_lock held */
void segpanel_wait_ready(struct segpanel *panel);
int segpanel_update(struct segpanel *panel, bool dark);

/* fault.c, with io_lock held */
void segpanel_set_fault(struct segpanel *panel, enum segpanel_fault fault, int err);
void segpanel_clear_fault(struct segpanel *panel);

/* name.c */
int segpanel_assign_name(struct segpanel *panel);

/* read-layout.c */
int segpanel_read_layout(struct device *dev, struct segpanel_chip *chip,
			 struct segpanel_layout *layout);

/* supplies.c */
int segpanel_get_supplies(struct segpanel *panel);
int segpanel_enable_vdd(struct segpanel *panel);
int segpanel_enable_tube_supplies(struct segpanel *panel);
void segpanel_disable_supplies(struct segpanel *panel, enum segpanel_supply lowest);

#endif /* _SEGPANEL_INTERNAL_H */
