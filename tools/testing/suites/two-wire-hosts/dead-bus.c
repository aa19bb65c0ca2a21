// SPDX-License-Identifier: GPL-2.0
/* An adapter that takes a second to time out must hold up nothing but its own panel. */

#include "command.h"

#define PROMPT_US	50000

FIXTURE(dead) {};

FIXTURE_SETUP(dead)
{
	fresh("dead");
	set(NODE, "refresh_ms", "0");
	show("1234");
}

FIXTURE_TEARDOWN(dead)
{
	use("dead");
	set(SIM, "fault", "0 0");
	while (wait(NULL) > 0)
		;
	check_breaches();
}

static void kill_bus(void)
{
	set(SIM, "fault", "0 1000000");
}

/* Runs in a child, and is under way when this returns. */
#define MEANWHILE(...) do { if (!fork()) { __VA_ARGS__; _exit(0); } sleep_ms(20); } while (0)

/* All misc devices are opened under one lock. */
static long long time_to_open_another(void)
{
	long long start;

	use("well");
	start = now_us();
	close(open_node(O_RDONLY));
	start = now_us() - start;
	use("dead");

	return start;
}

TEST_F(dead, an_exclusive_open_holds_up_no_other_device)
{
	kill_bus();
	MEANWHILE(open_node(O_WRONLY | O_EXCL));
	EXPECT_GT(PROMPT_US, time_to_open_another());
}

TEST_F(dead, nor_one_that_comes_during_a_write)
{
	kill_bus();
	MEANWHILE(put(ROOT, node_path(), "4321"));
	MEANWHILE(open_node(O_WRONLY | O_EXCL));
	EXPECT_GT(PROMPT_US, time_to_open_another());
}

TEST_F(dead, nor_does_an_unbind)
{
	kill_bus();
	MEANWHILE(put(NODE, "frame", "1"));
	MEANWHILE(unbind());
	use_chip("dead");
	EXPECT_GT(PROMPT_US, time_to_open_another());
}

/* The input core opens and closes devices under a lock that they all share. */
TEST_F(dead, keys_open_and_close_at_once)
{
	long long start;
	int keys;

	kill_bus();
	start = now_us();
	keys = open_keys();
	EXPECT_GT(PROMPT_US, now_us() - start);
	sleep_ms(100);
	start = now_us();
	close(keys);
	EXPECT_GT(500000, now_us() - start);
}

/* How long the devices took, without the wait that pm_test adds. */
static long long time_in_devices(void)
{
	int log = open_log();
	long long total = 0;
	char line[1024];
	const char *ms;
	int len;

	set(ROOT, "/sys/power/pm_debug_messages", "1");
	suspend_briefly();
	set(ROOT, "/sys/power/pm_debug_messages", "0");
	while ((len = read(log, line, sizeof(line) - 1)) > 0) {
		line[len] = '\0';
		ms = strstr(line, "of devices complete after ");
		if (ms && !strstr(line, "start "))
			total += 1 + atoll(ms + strlen("of devices complete after "));
	}

	return total;
}

TEST_F(dead, suspend_does_not_wait_for_it)
{
	long long ms;

	kill_bus();
	EXPECT_EQ(-ETIMEDOUT, put(ROOT, node_path(), "4321"));
	ms = time_in_devices();
	EXPECT_LT(0, ms);
	EXPECT_GT(500, ms);

	set(SIM, "fault", "0 0");
	sleep_ms(3500);
	EXPECT_STREQ("66 4f 5b 06", digits());
}

TEST_F(dead, or_only_once_if_it_has_just_died)
{
	kill_bus();
	EXPECT_GT(1500, time_in_devices());
}

TEST_F(board, a_held_key_is_awaited_before_devices_sleep)
{
	long long start = now_us();

	fresh("waker");
	press(0, 0);
	sleep_ms(KEY_MS);
	EXPECT_GT(500, time_in_devices());
	EXPECT_LT(10000000, now_us() - start);
	release(0, 0);
}

TEST_HARNESS_MAIN
