// SPDX-License-Identifier: GPL-2.0
/* Loading by hand and in the worst order, on the chip-options suite's board without fw_devlink. */

#include "harness.h"

TEST_F(board, each_chip_name_loads_its_module)
{
	static const char *const names[][2] = {
		{ "msc1200", "msc120x" }, { "msc1201", "msc120x" }, { "ds8187", "ds8187" },
		{ "sc16312", "sc16312" }, { "bct72323", "sc16312" },
	};
	int i;

	for (i = 0; i < COUNT(names); i++)
		EXPECT_EQ(0, run(str("modprobe %s && rmmod %s", names[i][0], names[i][1])));
}

TEST_F(board, probe_waits_for_its_suppliers)
{
	static const char *const names[] = { "vpark_gpio", "ds_pwm_gpio", "auto_gpio", "sleepy" };
	int i;

	ASSERT_EQ(0, run("modprobe -a sc16312 msc120x ds8187"));
	EXPECT_NE(0, access("/dev/auxdisplay", F_OK));
	EXPECT_EQ(0, run("grep -q 'sleepy.*select-gpios' /sys/kernel/debug/devices_deferred"));

	ASSERT_EQ(0, run("modprobe segpanel-sim"));
	sleep_ms(1000);
	for (i = 0; i < COUNT(names); i++) {
		use(names[i]);
		ASSERT_TRUE(bound());
		show("12:34");
		EXPECT_STREQ(TIME_DIGITS, digits());
	}
}

TEST_HARNESS_MAIN
