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
 * enum segpanel_health - how the chip was when it was last tried
 * @SEGPANEL_WELL: all worked; in any other state a retry is due
 * @SEGPANEL_UNHEARD: frames go out, but it has never acknowledged; the glass may work all the same
 * @SEGPANEL_WRITES_FAIL: changes that nobody waits for are left to the retry
 * @SEGPANEL_READS_FAIL: a read failed, or gave what cannot be
 * @SEGPANEL_GLASS_UNFED: a supply of the glass would not come on
 */
enum segpanel_health {
	SEGPANEL_WELL,
	SEGPANEL_UNHEARD,
	SEGPANEL_WRITES_FAIL,
	SEGPANEL_READS_FAIL,
	SEGPANEL_GLASS_UNFED,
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

/* What a borrower shows, and the scan mode to go back to. */
struct segpanel_loan {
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
	struct segpanel_loan *loan;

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
	enum segpanel_health health;
	bool stalls;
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

static inline void segpanel_resend(struct segpanel *panel, enum segpanel_sync sync)
{
	panel->sync = max(panel->sync, sync);
}

/* create.c */
struct segpanel *segpanel_create(struct device *dev, segpanel_attach_fn *attach);

/* content.c */
int segpanel_content_init(struct segpanel *panel, work_func_t scroll);
bool segpanel_take_step(struct segpanel_content *content);

/* dimming.c */
int segpanel_read_brightness(struct segpanel *panel);
int segpanel_read_dimming(struct segpanel *panel);

/* flush.c */
int segpanel_flush_init(struct segpanel *panel);
void segpanel_io_start(struct segpanel *panel, enum segpanel_sync sync, unsigned int wait_us);
void segpanel_io_stop(struct segpanel *panel, bool stay_lit);

/* update.c, with io_lock held */
void segpanel_await_chip(struct segpanel *panel);
int segpanel_update(struct segpanel *panel, bool dark);

/* health.c and inputs.c, with io_lock held */
void segpanel_fault_lasts(struct segpanel *panel, enum segpanel_health health, int err);
void segpanel_fault_ends(struct segpanel *panel);
int segpanel_scan_keys(struct segpanel *panel, bool acknowledge, u64 *down);

/* name.c */
int segpanel_take_name(struct segpanel *panel);

/* read-layout.c */
int segpanel_read_layout(struct device *dev, struct segpanel_chip *chip,
			 struct segpanel_layout *layout);

/* supplies.c */
int segpanel_get_supplies(struct segpanel *panel);
int segpanel_feed_chip(struct segpanel *panel);
int segpanel_feed_glass(struct segpanel *panel);
void segpanel_cut_supplies(struct segpanel *panel, enum segpanel_supply lowest);

#endif /* _SEGPANEL_INTERNAL_H */
