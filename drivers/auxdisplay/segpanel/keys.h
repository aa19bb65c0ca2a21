/* SPDX-License-Identifier: GPL-2.0 */
/* What the three files of the key matrix share. */

#ifndef _SEGPANEL_KEYS_H
#define _SEGPANEL_KEYS_H

#include <linux/input.h>

#include "faces.h"

struct segpanel_keys {
	struct segpanel *panel;
	struct input_dev *input;
	unsigned int debounce_us;
	int irq;
	bool wake_enabled;

	/* Guards what follows. Taken before the panel's io_lock. */
	struct mutex lock;
	u64 held;
	bool irq_disabled;
	unsigned int retry_ms;
	unsigned long retry_at;
	struct delayed_work retry;
};

/* keys-scan.c */
int segpanel_keys_scan(struct segpanel_keys *keys);
void segpanel_keys_release_all(struct input_dev *input);
int segpanel_keys_use_polling(struct segpanel_keys *keys, unsigned int interval_ms);

/* keys-irq.c */
int segpanel_keys_use_interrupt(struct segpanel_keys *keys);

#endif /* _SEGPANEL_KEYS_H */
