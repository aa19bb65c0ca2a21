/* SPDX-License-Identifier: GPL-2.0 */
/* Faults that last: when to try again, and what to log. Callers serialise. */

#ifndef _SEGPANEL_FAULT_H
#define _SEGPANEL_FAULT_H

#include <linux/device.h>
#include <linux/ratelimit.h>

/* All zero while nothing fails. */
struct segpanel_back_off {
	unsigned int ms;
	unsigned long until;
};

enum segpanel_fault {
	SEGPANEL_FAULT_BUS,
	SEGPANEL_FAULT_KEYS,
	SEGPANEL_FAULT_SILENCE,
	SEGPANEL_FAULT_SUPPLY,
};

struct segpanel_fault_log {
	struct device *dev;
	unsigned long begun;
	struct ratelimit_state limit;
};

unsigned long segpanel_back_off(struct segpanel_back_off *wait);
bool segpanel_backing_off(const struct segpanel_back_off *wait);

void segpanel_fault_log_init(struct segpanel_fault_log *log, struct device *dev);
void segpanel_fault_lasts(struct segpanel_fault_log *log, enum segpanel_fault fault, int err);
void segpanel_fault_ends(struct segpanel_fault_log *log, enum segpanel_fault fault);

#endif /* _SEGPANEL_FAULT_H */
