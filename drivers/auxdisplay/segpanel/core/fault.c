// SPDX-License-Identifier: GPL-2.0
/* Faults that last: ever slower retries, and one log line at each end. */

#include <linux/bitops.h>
#include <linux/err.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>

#include "core/fault.h"

#define SEGPANEL_FIRST_RETRY_MS		10U
#define SEGPANEL_SLOWEST_RETRY_MS	2000U
/* For a loose contact. */
#define SEGPANEL_FAULTS_A_MINUTE	5

static const struct {
	const char *begins;
	const char *ends;
} segpanel_fault_texts[] = {
	[SEGPANEL_FAULT_BUS] = { "bus error", "the bus works again" },
	[SEGPANEL_FAULT_KEYS] = {
		"impossible key scan: is the chip connected?", "key scans are real again"
	},
	[SEGPANEL_FAULT_SILENCE] = {
		"no acknowledge: is the chip connected and powered?", "the chip acknowledges"
	},
	[SEGPANEL_FAULT_SUPPLY] = {
		"cannot switch the glass's supplies on", "the glass's supplies are on"
	},
};

/* Notes one more failure, and returns the jiffies until the next try. */
unsigned long segpanel_back_off(struct segpanel_back_off *wait)
{
	unsigned long delay;

	wait->ms = clamp(2 * wait->ms, SEGPANEL_FIRST_RETRY_MS, SEGPANEL_SLOWEST_RETRY_MS);
	delay = msecs_to_jiffies(wait->ms);
	wait->until = jiffies + delay;

	return delay;
}

bool segpanel_backing_off(const struct segpanel_back_off *wait)
{
	return wait->ms && time_before(jiffies, wait->until);
}

void segpanel_fault_log_init(struct segpanel_fault_log *log, struct device *dev)
{
	log->dev = dev;
	ratelimit_state_init(&log->limit, 60 * HZ, SEGPANEL_FAULTS_A_MINUTE);
	ratelimit_set_flags(&log->limit, RATELIMIT_MSG_ON_RELEASE);
}

void segpanel_fault_lasts(struct segpanel_fault_log *log, enum segpanel_fault fault, int err)
{
	if (test_bit(fault, &log->begun) || !__ratelimit(&log->limit))
		return;

	__set_bit(fault, &log->begun);
	dev_err(log->dev, "%s (%pe), will retry\n", segpanel_fault_texts[fault].begins,
		ERR_PTR(err));
}

void segpanel_fault_ends(struct segpanel_fault_log *log, enum segpanel_fault fault)
{
	if (__test_and_clear_bit(fault, &log->begun))
		dev_info(log->dev, "%s\n", segpanel_fault_texts[fault].ends);
}
