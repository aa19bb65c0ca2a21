// SPDX-License-Identifier: GPL-2.0
/* The tracepoint. */

#include "harness.h"

#define TRACING "/sys/kernel/tracing/"

static bool traced(const char *frame)
{
	return strstr(get(ROOT, TRACING "trace"),
		      str("segpanel_frame: %s: %s\n", device_name(), frame));
}

TEST_F(bus, each_frame_is_traced)
{
	on_bus("sc16312");
	press(1, 2);
	sleep_ms(KEY_MS);
	set(ROOT, TRACING "events/segpanel/segpanel_frame/filter", "device == \"%s\"",
	    device_name());
	ASSERT_EQ(0, run("echo >" TRACING "trace"));
	set(ROOT, TRACING "events/segpanel/enable", "1");

	show("12");
	get(NODE, "keys");
	set(SIM, "fault", "0 1");
	put(BACKLIGHT, "brightness", "2");
	set(SIM, "fault", "0 0");
	show("");
	set(ROOT, TRACING "events/segpanel/enable", "0");

	EXPECT_TRUE(traced("sent 32 [c0 06 00 5b] got 0 [] result 0"));
	EXPECT_TRUE(traced("sent 8 [42] got 24 [00 02 00] result 0"));
	EXPECT_TRUE(traced(str("sent 8 [89] got 0 [] result %lld", -EIO * number(SIM, "faults"))));
}

int main(int argc, char **argv)
{
	if (run("mount -t tracefs none " TRACING))
		fail("no tracefs");

	return test_harness_run(argc, argv);
}
