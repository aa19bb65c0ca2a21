// SPDX-License-Identifier: GPL-2.0
/* Coming and going. KASAN, and kmemleak afterwards, are the judges. */

#include "harness.h"

static const char *const names[] = { "fed_sc_gpio", "fed_oki_spi", "plain_ds_spi" };

/* Scrolling, a blinking trigger, a key held, and both device nodes open. */
static int make_busy(const char *name)
{
	use(name);
	set(LINEDISP, "scroll_step_ms", "10");
	set(NODE, "refresh_ms", "10");
	set(LEDS, "play/trigger", "timer");
	set(LEDS, "play/delay_on", "10");
	set(LEDS, "play/delay_off", "10");
	show("0123456789");
	if (!access(path(DEVICE, "input"), F_OK))
		open_keys();
	press(0, 0);

	return open_node(O_WRONLY);
}

TEST_F(board, unbind_while_busy)
{
	int i, round;

	for (round = 0; round < 5; round++) {
		for (i = 0; i < COUNT(names); i++) {
			int fd;

			fresh(names[i]);
			fd = make_busy(names[i]);
			sleep_us(300 + round * 7300);
			unbind();
			clear_record();
			sleep_ms(100);
			EXPECT_EQ(-ENODEV, send_text(fd, "1"));
			EXPECT_EQ(0, number(SIM, "bits"));
			EXPECT_TRUE(is_dark(SIM, "glass"));
			bind();
		}
	}
}

TEST_F(board, rmmod_while_busy)
{
	int i, fd[COUNT(names)];

	for (i = 0; i < COUNT(names); i++)
		fd[i] = make_busy(names[i]);
	sleep_ms(55);

	ASSERT_EQ(0, run("rmmod sc16312 msc120x ds8187 max7219"));
	EXPECT_NE(0, run("rmmod segpanel 2>/dev/null"));
	for (i = 0; i < COUNT(names); i++) {
		EXPECT_EQ(-ENODEV, send_text(fd[i], "1"));
		close(fd[i]);
	}
	EXPECT_EQ(0, run("rmmod segpanel"));
	EXPECT_EQ(0, run("coldplug"));
}

TEST_F(board, a_thousand_rounds)
{
	int round;

	for (round = 0; round < 1000; round++) {
		/* Fifty for each full panel, and the rest for one that is quicker. */
		if (round <= 150 && round % 50 == 0)
			fresh(round < 150 ? names[round / 50] : "leanest");
		unbind();
		set(DEVICE, "subsystem/drivers_probe", "%s", device_name());
	}
	ASSERT_TRUE(bound());
	show("12:34");
	EXPECT_STREQ(TIME_DIGITS, digits());
}

TEST_HARNESS_MAIN
