// SPDX-License-Identifier: GPL-2.0
/* Overlays that come and go at run time. */

#include <sys/ioctl.h>

#include "harness.h"

#define OVERLAY "/sys/bus/platform/drivers/segpanel-sim/overlay"

static void apply(const char *bus)
{
	char blob[4096];
	int len = get_bytes(ROOT, str("/out/hotplug-%s.dtbo", bus), blob, sizeof(blob));

	if (len <= 0 || put_bytes(ROOT, OVERLAY, blob, len) || run("coldplug"))
		fail("the overlay was refused");
}

TEST_F(bus, an_overlay_comes_and_goes_while_in_use)
{
	int round, log = open_log();
	char name[32];

	for (round = 0; round < 3; round++) {
		int node, keys;

		apply(variant->name);
		use(bus_name("plugged"));
		EXPECT_STREQ(strcmp(variant->name, "spi") ? "/dev/auxdisplay" : "/dev/auxdisplay5",
			     node_path());

		node = open_node(O_WRONLY);
		keys = open_keys();
		EXPECT_EQ(0, send_text(node, "12:34\n"));
		EXPECT_STREQ(TIME_DIGITS, digits());
		EXPECT_EQ(0, send_text(node, "123456\n"));
		set(LEDS, "play/trigger", "timer");
		press(0, 0);
		sleep_ms(KEY_MS);
		EXPECT_STREQ(PLAY_DOWN, key_events(keys));

		set(ROOT, OVERLAY, "remove");
		EXPECT_TRUE(is_dark(SIM, "glass"));
		EXPECT_NE(0, access(node_path(), F_OK));
		sleep_ms(1000);
		EXPECT_EQ(-ENODEV, send_text(node, "1"));
		EXPECT_EQ(-1, ioctl(keys, EVIOCGNAME(sizeof(name)), name));
		close(keys);
		close(node);
		release(0, 0);
	}

	/* That is how the kernel says that a node is still held. */
	EXPECT_EQ(0, count_log(log, "ERROR"));
}

TEST_HARNESS_MAIN
