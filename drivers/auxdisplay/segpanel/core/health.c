// SPDX-License-Identifier: GPL-2.0
/* Whether the chip is there and works: one state, one retry, and one log line at each end. */

#include <linux/jiffies.h>

#include "core/internal.h"

#define SEGPANEL_FIRST_RETRY_MS		10U
#define SEGPANEL_SLOWEST_RETRY_MS	2000U

static const struct segpanel_fault_text {
	const char *begins;
	const char *ends;
} segpanel_bus_text = {
	"bus error", "the bus works again"
}, segpanel_silence_text = {
	"no acknowledge: is the chip connected and powered?", "the chip acknowledges"
}, segpanel_keys_text = {
	"impossible key scan: is the chip connected?", "key scans are real again"
}, segpanel_supply_text = {
	"cannot switch the glass's supplies on", "the glass's supplies are on"
};

static const struct segpanel_fault_text *segpanel_word_fault(const struct segpanel *panel, int err)
{
	if (panel->health == SEGPANEL_GLASS_UNFED)
		return &segpanel_supply_text;
	if (panel->chip->bus->presence == SEGPANEL_SILENT && err == -ENXIO)
		return &segpanel_silence_text;

	return err == -EBADMSG ? &segpanel_keys_text : &segpanel_bus_text;
}

void segpanel_fault_lasts(struct segpanel *panel, enum segpanel_health health, int err)
{
	const struct segpanel_fault_text *text;

	lockdep_assert_held(&panel->io_lock);

	WRITE_ONCE(panel->health, health);
	text = segpanel_word_fault(panel, err);
	if (text != panel->logged && __ratelimit(&panel->log_limit)) {
		dev_err(panel->info.dev, "%s (%pe), will retry\n", text->begins, ERR_PTR(err));
		panel->logged = text;
	}

	/* The chip may hold anything now. Of one that is only unheard, nothing is new. */
	if (health != SEGPANEL_UNHEARD)
		segpanel_resend(panel, SEGPANEL_SYNC_ALL);

	if (delayed_work_pending(&panel->retry))
		return;

	panel->retry_ms = clamp(2 * panel->retry_ms, SEGPANEL_FIRST_RETRY_MS,
				SEGPANEL_SLOWEST_RETRY_MS);
	queue_delayed_work(system_freezable_wq, &panel->retry, msecs_to_jiffies(panel->retry_ms));
}

void segpanel_fault_ends(struct segpanel *panel)
{
	lockdep_assert_held(&panel->io_lock);

	if (panel->health == SEGPANEL_WELL)
		return;
	if (panel->logged)
		dev_info(panel->info.dev, "%s\n", panel->logged->ends);

	WRITE_ONCE(panel->health, SEGPANEL_WELL);
	panel->logged = NULL;
	panel->retry_ms = 0;
	cancel_delayed_work(&panel->retry);
	if (panel->hooks)
		panel->hooks->recovered(panel->hooks);
}

/* While this holds, only the retry and those who ask outright use the bus to read. */
bool segpanel_is_ailing(const struct segpanel *panel)
{
	enum segpanel_health health = READ_ONCE(panel->health);

	return READ_ONCE(panel->awake) && health != SEGPANEL_WELL && health != SEGPANEL_GLASS_UNFED;
}

const char *segpanel_get_presence(const struct segpanel *panel)
{
	static const char *const names[] = {
		[SEGPANEL_UNTOLD] = "unknown",
		[SEGPANEL_SILENT] = "silent",
		[SEGPANEL_PRESENT] = "present",
	};

	return names[READ_ONCE(panel->chip->bus->presence)];
}
