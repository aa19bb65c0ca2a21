// SPDX-License-Identifier: GPL-2.0
/* Fails each allocation of probe in turn. kmemleak judges afterwards. */

#include "harness.h"

#define FAILSLAB "/sys/kernel/debug/failslab/"

/* Returns whether the probe came to its nth allocation. */
static bool probe_without(int nth)
{
	int probe = open(path(DEVICE, "subsystem/drivers_probe"), O_WRONLY);
	int countdown = open("/proc/self/fail-nth", O_RDWR);
	char left[16] = "";

	send_text(countdown, str("%d", nth));
	send_text(probe, device_name());
	if (pread(countdown, left, sizeof(left) - 1, 0) <= 0 || send_text(countdown, "0"))
		fail("cannot inject faults");
	close(countdown);
	close(probe);

	return !atoi(left);
}

TEST_F(bus, each_allocation_of_probe_may_fail)
{
	int nth, refusals = 0;

	on_bus("lean");
	unbind();

	for (nth = 1; probe_without(nth); nth++) {
		if (bound())
			unbind();
		else
			refusals++;
	}
	TH_LOG("%d allocations, %d of them vital", nth - 1, refusals);
	EXPECT_LT(20, refusals);

	ASSERT_TRUE(bound());
	show("12:34");
	EXPECT_STREQ(TIME_DIGITS, digits());
}

/* Every allocation fails for a second of scrolling, and none may be counted. */
TEST_F(board, scrolling_allocates_nothing)
{
	int odds = open(FAILSLAB "probability", O_WRONLY);

	fresh("plain_sc_spi");
	set(LINEDISP, "scroll_step_ms", "50");
	show("0123456789");
	set(ROOT, FAILSLAB "times", "1000");
	sleep_ms(1000);
	clear_record();

	send_text(odds, "100");
	sleep_ms(1000);
	send_text(odds, "0");
	EXPECT_LE(19, number(SIM, "changes"));
	EXPECT_EQ(1000, number(ROOT, FAILSLAB "times"));
	show("");
}

TEST_F(board, a_write_without_memory_changes_nothing)
{
	int fd, countdown = open("/proc/self/fail-nth", O_WRONLY);

	fresh("plain_sc_spi");
	fd = open_node(O_WRONLY);
	ASSERT_EQ(0, send_text(fd, "12"));
	send_text(countdown, "1");
	EXPECT_EQ(-ENOMEM, send_text(fd, "99"));
	EXPECT_STREQ("06 5b 00 00", digits());
	ASSERT_EQ(0, send_text(fd, ":34"));
	EXPECT_STREQ(TIME_DIGITS, digits());
}

int main(int argc, char **argv)
{
	set(ROOT, FAILSLAB "ignore-gfp-wait", "N");
	set(ROOT, FAILSLAB "cache-filter", "Y");
	set(ROOT, FAILSLAB "verbose", "0");

	return test_harness_run(argc, argv);
}
