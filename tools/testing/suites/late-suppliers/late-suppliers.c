// SPDX-License-Identifier: GPL-2.0
/* A probe that waits for something registers nothing meanwhile, or it would set itself off. */

#include <glob.h>

#include "harness.h"

#define PANELS_EACH	26
#define PROBE_ALL	"cd /sys/bus && for device in */devices/*/of_node/label; do " \
			"echo $device | cut -d/ -f3 >${device%%/*}/drivers_probe; done; true"

static int count(const char *pattern)
{
	glob_t found = {};

	glob(pattern, 0, NULL, &found);

	return found.gl_pathc;
}

TEST_F(board, each_bus_waits_for_each_resource)
{
	long long events;

	set(ROOT, "/sys/bus/platform/devices/late/driver_override", "none");
	set(ROOT, "/sys/bus/platform/devices/never/driver_override", "none");
	ASSERT_EQ(0, run("coldplug"));
	sleep_ms(1000);
	EXPECT_EQ(0, count("/dev/auxdisplay*"));

	/* Any device that is registered, even for a moment, makes a uevent. */
	events = number(ROOT, "/sys/kernel/uevent_seqnum");
	ASSERT_EQ(0, run(PROBE_ALL));
	sleep_ms(1000);
	EXPECT_EQ(events, number(ROOT, "/sys/kernel/uevent_seqnum"));

	set(ROOT, "/sys/bus/platform/devices/late/driver_override", "\n");
	set(ROOT, "/sys/bus/platform/drivers_probe", "late");
	sleep_ms(3000);
	EXPECT_EQ(PANELS_EACH, count("/sys/class/backlight/late_*"));
	EXPECT_EQ(PANELS_EACH, count("/dev/auxdisplay*"));

	events = number(ROOT, "/sys/kernel/uevent_seqnum");
	sleep_ms(30000);
	EXPECT_EQ(events, number(ROOT, "/sys/kernel/uevent_seqnum"));
}

TEST_HARNESS_MAIN
