// SPDX-License-Identifier: GPL-2.0
/* Exclusive access (O_EXCL) and scan mode switching, which "segpanelctl map" uses. */

#include <linux/cleanup.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "core/internal.h"
#include "core/scan-mode.h"

void segpanel_get_pins(struct segpanel *panel, struct segpanel_mode *mode)
{
	guard(spinlock)(&panel->lock);

	*mode = panel->info.layout.mode;
}

void segpanel_get_scan_mode(struct segpanel *panel, char *list, size_t size)
{
	guard(mutex)(&panel->io_lock);

	segpanel_list_modes(panel->chip, panel->chip->mode, list, size);
}

static void segpanel_switch_mode(struct segpanel *panel, unsigned int index)
{
	lockdep_assert_held(&panel->io_lock);

	if (index == panel->chip->mode)
		return;

	segpanel_request_sync(panel, SEGPANEL_SYNC_FRESH);

	guard(spinlock)(&panel->lock);

	panel->chip->mode = index;
	segpanel_get_mode(panel->chip, index, &panel->info.layout.mode);
}

/* With "num-grids", other modes need exclusive access: they may drive a segment pin as a grid. */
static bool segpanel_may_scan(struct segpanel *panel, unsigned int index)
{
	struct segpanel_mode mode;
	u32 grids;

	segpanel_get_mode(panel->chip, index, &mode);

	return READ_ONCE(panel->exclusive) ||
	       device_property_read_u32(panel->info.dev, "num-grids", &grids) ||
	       grids == mode.scanned_grids;
}

int segpanel_set_scan_mode(struct segpanel *panel, const char *wanted)
{
	char name[SEGPANEL_MODE_NAME_SIZE];
	unsigned int i;

	guard(mutex)(&panel->io_lock);

	for (i = 0; i < panel->chip->num_modes; i++) {
		segpanel_name_mode(panel->chip, i, name);
		if (!sysfs_streq(name, wanted))
			continue;
		if (!segpanel_may_scan(panel, i))
			return -EPERM;

		segpanel_switch_mode(panel, i);
		return 0;
	}

	return -EINVAL;
}

/* Until the access ends, the glass shows only raw frames written since. */
int segpanel_begin_exclusive(struct segpanel *panel)
{
	struct segpanel_exclusive *exclusive __free(kfree) = kzalloc_obj(*exclusive);

	if (!exclusive)
		return -ENOMEM;

	guard(spinlock)(&panel->lock);

	if (panel->exclusive)
		return -EBUSY;

	exclusive->mode = panel->chip->mode;
	panel->exclusive = no_free_ptr(exclusive);

	return 0;
}

void segpanel_end_exclusive(struct segpanel *panel)
{
	struct segpanel_exclusive *exclusive = READ_ONCE(panel->exclusive);

	if (!exclusive)
		return;

	/* Restore the mode first, or the next exclusive opener would save the wrong one. */
	guard(mutex)(&panel->io_lock);

	segpanel_switch_mode(panel, exclusive->mode);
	scoped_guard(spinlock, &panel->lock)
		panel->exclusive = NULL;
	kfree(exclusive);
}
