// SPDX-License-Identifier: GPL-2.0
/* Supplies, suspend and shutdown. The models check the supplies' order. */

#include <linux/gpio.h>
#include <sys/ioctl.h>

#include "harness.h"

static const char *const dark_ones[] = {
	"fed_sc", "fed_oki", "fed_ds", "waker", "plain_sc", "plain_oki", "plain_ds",
	"plain_max",
};

TEST_F(bus, all_is_back_after_suspend)
{
	long long duty[COUNT(dark_ones)];
	int i;

	for (i = 0; i < COUNT(dark_ones); i++) {
		on_bus(dark_ones[i]);
		set(LEDS, "play/brightness", "1");
		set(BACKLIGHT, "brightness", "1");
		show("12:34");
		duty[i] = number(SIM, "duty");
		clear_record();
	}

	suspend_briefly();

	for (i = 0; i < COUNT(dark_ones); i++) {
		use(bus_name(dark_ones[i]));
		EXPECT_STREQ("06 db cf 66", digits());
		EXPECT_EQ(duty[i], number(SIM, "duty"));
		/* All of it came on, so it had been dark; and nothing else did. */
		EXPECT_STREQ(glass(), get(SIM, "came_on"));
		EXPECT_EQ(!strncmp(dark_ones[i], "fed", 3), number(SIM, "power_ups"));
	}
}

TEST_F(bus, a_retained_panel_never_blinks)
{
	on_bus("retained");
	show("12:34");
	clear_record();
	suspend_briefly();
	EXPECT_STREQ(TIME_DIGITS, digits());
	EXPECT_EQ(0, number(SIM, "changes"));
	EXPECT_EQ(0, number(SIM, "power_ups"));

	/* Unless the board cut its power anyway. */
	set(NODE, "refresh_ms", "0");
	set(SIM, "upset", "reset");
	suspend_briefly();
	EXPECT_STREQ(TIME_DIGITS, digits());
}

TEST_F(bus, ports_and_dimming_survive_a_power_cut)
{
	struct gpio_v2_line_request request = {
		.offsets = { 2 }, .num_lines = 1, .config.flags = GPIO_V2_LINE_FLAG_OUTPUT,
	};

	on_bus("fed_oki");
	set(NODE, "dimming_source", "analog");
	set(SIM, "millivolts", "5000");
	on_bus("fed_sc");
	ASSERT_EQ(0, ioctl(open_gpio_chip(path(DEVICE, "")), GPIO_V2_GET_LINE_IOCTL, &request));

	suspend_briefly();
	EXPECT_EQ(0xb, number(SIM, "led_levels"));
	use(bus_name("fed_oki"));
	EXPECT_EQ(125000, number(SIM, "duty"));
}

TEST_F(board, vpark_is_low_until_the_mode_is_set)
{
	long long duty;

	fresh("parked");
	set(BACKLIGHT, "brightness", "100");
	show("12:34");
	duty = number(SIM, "duty");
	suspend_briefly();
	EXPECT_EQ(1, number(SIM, "power_ups"));
	EXPECT_EQ(duty, number(SIM, "duty"));
	EXPECT_STREQ(TIME_DIGITS, digits());
}

/* Only the kernel can write while user space is frozen. */
TEST_F(bus, a_write_during_suspend_is_not_lost)
{
	on_bus("fed_oki");
	set(LEDS, "play/trigger", "timer");
	set(LEDS, "play/delay_on", "2000");
	set(LEDS, "play/delay_off", "100000");
	show("12:34");
	sleep_ms(20);
	ASSERT_STREQ("06 db cf 66", digits());
	suspend_briefly();
	EXPECT_STREQ(TIME_DIGITS, digits());
}

TEST_F(bus, scrolling_goes_on_after_suspend)
{
	on_bus("fed_ds");
	show("123456");
	suspend_briefly();
	clear_record();
	sleep_ms(1100);
	EXPECT_LE(2, number(SIM, "changes"));
}

TEST_F(bus, no_key_sticks_across_suspend)
{
	static const char *const names[] = { "fed_sc", "fed_oki", "plain_sc" };
	int i, keys[COUNT(names)];

	for (i = 0; i < COUNT(names); i++) {
		on_bus(names[i]);
		keys[i] = open_keys();
		press(0, 0);
		sleep_ms(KEY_MS);
		EXPECT_STREQ(PLAY_DOWN, key_events(keys[i]));
		set(SIM, "key", "0 0 0 2000000");
	}

	suspend_briefly();
	sleep_ms(KEY_MS);

	for (i = 0; i < COUNT(names); i++) {
		const char *events = key_events(keys[i]);

		use(bus_name(names[i]));
		EXPECT_NE(NULL, strstr(events, "-207"));
		EXPECT_EQ(NULL, strchr(events, '+'));
		press(0, 0);
		sleep_ms(KEY_MS);
		EXPECT_STREQ(PLAY_DOWN, key_events(keys[i]));
	}
}

/* A real suspend, with a key due after 3 s. The other waking panel's key, at 20 s, is the alarm. */
static long long sleep_until_woken(const char *name, const char *other)
{
	long long start;

	fresh(other);
	set(SIM, "key", "0 0 1 20000000");
	use(name);
	set(SIM, "key", "0 0 1 3000000");
	start = now_us();
	set(ROOT, "/sys/power/state", "freeze");

	return (now_us() - start) / 1000000;
}

TEST_F(bus, a_key_wakes_the_system)
{
	const char *other = strcmp(variant->name, "spi") ? "waker_spi" : "waker_gpio";
	const char *name = strdup(bus_name("waker"));
	int keys;

	fresh(name);
	keys = open_keys();
	EXPECT_EQ(3, sleep_until_woken(name, other));
	sleep_ms(KEY_MS);
	EXPECT_STREQ(PLAY_DOWN, key_events(keys));
	release(0, 0);
	sleep_ms(KEY_MS);
	EXPECT_STREQ(PLAY_UP, key_events(keys));

	set(DEVICE, "power/wakeup", "disabled");
	EXPECT_LE(19, sleep_until_woken(name, other));
	EXPECT_EQ(1, number(SIM, "power_ups"));
}

/* As after a power key has sent the system to sleep. */
TEST_F(bus, a_release_does_not_wake_the_system)
{
	long long start;

	fresh(strcmp(variant->name, "spi") ? "waker_spi" : "waker_gpio");
	set(SIM, "key", "0 0 1 20000000");
	on_bus("waker");
	press(0, 0);
	sleep_ms(KEY_MS);
	set(SIM, "key", "0 0 0 2000000");
	start = now_us();
	set(ROOT, "/sys/power/state", "freeze");
	EXPECT_LE(19000000, now_us() - start);
}

TEST_F(bus, only_a_press_counts_as_a_wakeup_event)
{
	long long events;

	on_bus("waker");
	events = number(DEVICE, "power/wakeup_active_count");
	press(0, 0);
	sleep_ms(KEY_MS);
	release(0, 0);
	sleep_ms(KEY_MS);
	EXPECT_EQ(events + 1, number(DEVICE, "power/wakeup_active_count"));
}

TEST_F(bus, a_tap_that_wakes_is_delivered)
{
	int keys;

	fresh(strcmp(variant->name, "spi") ? "waker_spi" : "waker_gpio");
	on_bus("waker");
	keys = open_keys();

	/* Shorter than the debounce, and longer than the 10 ms that Linux 6.1 takes to resume. */
	set(SIM, "key", "0 0 1 3000000 16000");
	set(ROOT, "/sys/power/state", "freeze");
	sleep_ms(KEY_MS);
	EXPECT_STREQ(PLAY_DOWN " " PLAY_UP, key_events(keys));

	/* Over before the devices are resumed, when the chip no longer knows which it was. */
	set(SIM, "key", "0 0 1 2000000 50000");
	suspend_briefly();
	sleep_ms(KEY_MS);
	EXPECT_STREQ(str("+%d -%d", KEY_WAKEUP, KEY_WAKEUP), key_events(keys));

	suspend_briefly();
	sleep_ms(KEY_MS);
	EXPECT_STREQ("", key_events(keys));
}

TEST_F(board, a_slow_start_holds_up_only_the_first_write)
{
	static const char *const names[] = {
		"fed_pt_gpio", "fed_pt_spi", "pt6311", "pt6961", "pt6964",
	};
	long long start;
	int i;

	for (i = 0; i < COUNT(names); i++) {
		use(names[i]);
		unbind();
		clear_record();
		start = now_us();
		bind();
		EXPECT_GT(50000, now_us() - start);
		show("12:34");
		EXPECT_STREQ(TIME_DIGITS, digits());
		EXPECT_STREQ(glass(), get(SIM, "came_on"));
	}

	suspend_briefly();
	sleep_ms(250);
	for (i = 0; i < COUNT(names); i++) {
		use(names[i]);
		EXPECT_STREQ(TIME_DIGITS, digits());
	}
}

/* This chip holds garbage from power-on. */
TEST_F(board, the_glass_has_no_supply_until_a_frame_is_out)
{
	fresh("fed_ds_spi");
	unbind();
	set(SIM, "fault", "0 1000000");
	clear_record();
	bind();
	sleep_ms(1000);
	EXPECT_TRUE(is_dark(SIM, "came_on"));

	set(SIM, "fault", "0 0");
	show("12:34");
	EXPECT_STREQ(TIME_DIGITS, digits());
	EXPECT_STREQ(glass(), get(SIM, "came_on"));
}

TEST_F(bus, unbinding_switches_the_supplies_off)
{
	on_bus("fed_oki");
	unbind();
	bind();
	EXPECT_EQ(1, number(SIM, "power_ups"));
}

TEST_F(board, each_transfer_of_suspend_and_resume_may_fail)
{
	static const char *const names[] = { "fed_sc_spi", "fed_oki_spi", "plain_ds_spi" };
	int i, n, faults = 1;

	for (i = 0; i < COUNT(names); i++) {
		fresh(names[i]);
		set(NODE, "refresh_ms", "0");
		show("12:34");
	}

	for (n = 0; faults; n++) {
		for (i = 0; i < COUNT(names); i++) {
			use(names[i]);
			clear_record();
			set(SIM, "fault", "%d 1", n);
		}
		suspend_briefly();
		sleep_ms(100);
		for (i = 0, faults = 0; i < COUNT(names); i++) {
			use(names[i]);
			EXPECT_STREQ(TIME_DIGITS, digits());
			EXPECT_STREQ(glass(), get(SIM, "came_on"));
			faults += number(SIM, "faults");
			set(SIM, "fault", "0 0");
		}
	}
	EXPECT_LT(8, n);
}

TEST_HARNESS_MAIN
