/* SPDX-License-Identifier: GPL-2.0 */
/* What the three files of the key matrix share. */

#ifndef _SEGPANEL_KEYS_H
#define _SEGPANEL_KEYS_H

#include <linux/input.h>
#include <linux/notifier.h>

#include "interfaces/interfaces.h"

/**
 * struct segpanel_keys - a panel's key matrix
 * @panel: the panel
 * @info: what it is
 * @hooks: how the keys follow its sleep
 * @before_sleep: waits for held keys
 * @input: its input device
 * @debounce_us: between the two scans that make a change count
 * @irq: the chip's interrupt, or 0 if it is polled
 * @open: somebody listens
 * @lock: guards what follows; taken before the panel's own locks
 * @held: the keys that are reported as down
 * @irq_pending: the interrupt line may be high, and no edge is to come
 * @irq_disabled: the interrupt is off until it is answered
 * @armed: a key is to wake the system
 * @woke: one did
 * @seen_at: when a scan last worked, in jiffies
 * @check: looks again, after an error or while keys are held
 */
struct segpanel_keys {
	struct segpanel *panel;
	const struct segpanel_info *info;
	struct segpanel_hooks hooks;
	struct notifier_block before_sleep;
	struct input_dev *input;
	unsigned int debounce_us;
	int irq;
	bool open;

	struct mutex lock; /* see above */
	u64 held;
	bool irq_pending;
	bool irq_disabled;
	bool armed;
	bool woke;
	unsigned long seen_at;
	struct delayed_work check;
};

/* keys-scan.c */
void segpanel_keys_report(struct segpanel_keys *keys, u64 held);
int segpanel_keys_update(struct segpanel_keys *keys);
int segpanel_keys_register(struct segpanel_keys *keys, unsigned int poll_ms);

/* keys-irq.c */
extern const struct segpanel_hooks segpanel_keys_hooks;
int segpanel_keys_use_interrupt(struct segpanel_keys *keys);

#endif /* _SEGPANEL_KEYS_H */
