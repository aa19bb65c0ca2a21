// SPDX-License-Identifier: GPL-2.0
/* The manual's commands on an installed system, whose clock unit was enabled before the boot. */

#include "system.h"

#define CLOCK_RUNS	"systemctl -q is-active segpanel-clock"

/* The panel has dots and no colon. */
static bool clock_shows_the_time(void)
{
	return !run("date -s 12:34 >/dev/null") &&
	       soon(str("grep -qx '6 db 4f 66 0 0 0 0' %s", path(SIM, "glass")));
}

static int run_as(const char *user, const char *command)
{
	return run(str("su %s -c '%s' >/dev/null </dev/null", user, command));
}

TEST_F(board, the_clock_comes_and_goes_with_the_panel)
{
	ASSERT_TRUE(soon(CLOCK_RUNS));
	use_panel();
	EXPECT_TRUE(clock_shows_the_time());

	ASSERT_EQ(0, run("systemctl -q disable --now segpanel-clock"));
	EXPECT_TRUE(is_dark(SIM, "glass"));
	ASSERT_EQ(0, run("systemctl -q enable --now segpanel-clock"));
	EXPECT_TRUE(clock_shows_the_time());

	unbind();
	EXPECT_TRUE(soon("! " CLOCK_RUNS));
	bind();
	EXPECT_TRUE(soon(CLOCK_RUNS));
}

TEST_F(board, the_group_video_may_use_the_panel)
{
	static const char *const commands[] = {
		"/usr/local/bin/segpanelctl test --step 0",
		"echo 3 > /sys/class/backlight/auxdisplay/brightness",
		"echo 0 | tee /sys/class/leds/auxdisplay:*/brightness",
		"cd /sys/class/misc/auxdisplay; cat frame_mask > frame",
		"echo 12.34 > /dev/auxdisplay",
	};
	int i;

	ASSERT_EQ(0, run("systemctl stop segpanel-clock && udevadm settle"));
	use_panel();
	for (i = 0; i < COUNT(commands); i++) {
		EXPECT_NE(0, run_as("other", commands[i]))
			TH_LOG("%s", commands[i]);
		EXPECT_EQ(0, run_as("member", commands[i]))
			TH_LOG("%s", commands[i]);
	}
	EXPECT_STREQ("6 db 4f 66 0 0 0 0", glass());
	EXPECT_EQ(250000, number(SIM, "duty"));
	EXPECT_EQ(0, run_as("other", str("%s 2>&1 | grep -q group.video", commands[0])));
}

TEST_HARNESS_MAIN
