// SPDX-License-Identifier: GPL-2.0
/* A stock kernel with the "LED & KEY" overlay, loaded by modalias alone. */

#include "harness.h"

#define TRACING	"/sys/kernel/tracing/"
/* The emulator is slow, and its time is real. */
#define PATIENCE_MS	1000

static void use_module(void)
{
	use("auxdisplay");
	use_chip("tm1638");
}

TEST_F(board, text_brightness_and_a_key)
{
	int keys;

	use_module();
	ASSERT_EQ(0, run("echo 12.34 > /dev/auxdisplay"));
	EXPECT_STREQ("6 db 4f 66 0 0 0 0", glass());

	set(BACKLIGHT, "brightness", "3");
	EXPECT_EQ(250000, number(SIM, "duty"));

	keys = open_keys();
	press(2, 0);
	sleep_ms(PATIENCE_MS);
	EXPECT_STREQ(str("#16 +%d", BTN_1), key_events(keys));
}

/*
 * For the manual: what a probe and a text allocate from our code and through
 * devres, in whole slab objects, less what holds an LED or linedisp device.
 */
TEST_F(board, reports_its_memory)
{
	long bytes = 0, size, asked;
	char line[512], site[128];
	FILE *trace;

	use_module();
	unbind();
	ASSERT_EQ(0, run("mount -t tracefs none " TRACING));
	set(ROOT, TRACING "set_event_pid", "%d", getpid());
	set(ROOT, TRACING "events/kmem/kmalloc/enable", "1");
	bind();
	set(LINEDISP, "message", "12.34");
	set(ROOT, TRACING "events/kmem/kmalloc/enable", "0");

	trace = fopen(TRACING "trace", "r");
	while (fgets(line, sizeof(line), trace)) {
		if (!strstr(line, "call_site=") ||
		    sscanf(strstr(line, "call_site="), "call_site=%127[^+]", site) != 1 ||
		    sscanf(strstr(line, "bytes_req="), "bytes_req=%ld bytes_alloc=%ld", &asked,
			   &size) != 2)
			continue;
		printf("# %s %ld %ld\n", site, asked, size);
		bytes += size;
	}
	EXPECT_LT(0, bytes);
}

TEST_HARNESS_MAIN
