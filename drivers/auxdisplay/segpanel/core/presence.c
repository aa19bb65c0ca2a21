// SPDX-License-Identifier: GPL-2.0
/* Tells of a chip that does not acknowledge, and keeps trying it until it does. */

#include "core/internal.h"

/* After each use of the bus. Returns whether the chip has just turned up, in any state. */
bool segpanel_check_presence(struct segpanel *panel)
{
	struct segpanel_bus *bus = panel->chip->bus;

	lockdep_assert_held(&panel->io_lock);

	if (!bus->missed)
		return false;

	/* Not the retry's timer, which holds up icons: the glass may be working all along. */
	if (bus->presence == SEGPANEL_SILENT) {
		segpanel_fault_lasts(&panel->log, SEGPANEL_FAULT_SILENCE, -ENXIO);
		if (!bus->has_answered && !delayed_work_pending(&panel->roll_call))
			queue_delayed_work(system_freezable_wq, &panel->roll_call,
					   segpanel_back_off(&panel->silence));
		return false;
	}

	bus->missed = false;
	panel->silence.ms = 0;
	cancel_delayed_work(&panel->roll_call);
	segpanel_fault_ends(&panel->log, SEGPANEL_FAULT_SILENCE);

	return true;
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
