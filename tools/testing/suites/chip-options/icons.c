// SPDX-License-Identifier: GPL-2.0
/* Icons and ports. */

#include <linux/gpio.h>
#include <sys/ioctl.h>

#include "harness.h"

TEST_F(bus, icons_start_in_their_default_state)
{
	on_bus("options");
	EXPECT_STREQ("3 0 0 0", glass());
	EXPECT_EQ(1, number(LEDS, "power/brightness"));
	EXPECT_EQ(1, number(LEDS, "power/max_brightness"));

	set(LEDS, "icon-0-2/brightness", "1");
	sleep_ms(FLUSH_MS);
	EXPECT_STREQ("7 0 0 0", glass());
}

/* The timer trigger sets its LED from a softirq. */
TEST_F(bus, a_trigger_blinks_beside_the_text)
{
	int i, lit = 0;

	on_bus("dark");
	set(BACKLIGHT, "brightness", "8");
	show("12:34");
	set(LEDS, "play/trigger", "timer");
	sleep_ms(250);
	for (i = 0; i < 4; i++) {
		bool on = !strcmp("06 db cf 66", digits());

		EXPECT_TRUE(on || !strcmp(TIME_DIGITS, digits()));
		lit += on;
		sleep_ms(500);
	}
	EXPECT_EQ(2, lit);
	set(LEDS, "play/trigger", "none");
}

static void stock_drivers_use_the_ports(struct __test_metadata *_metadata, const char *name,
					int all_off, int one_on)
{
	const char *led = strdup(str("/sys/class/leds/%s/brightness", name));
	int keys = open_input(str("/sys/bus/platform/devices/%s_keys", name));

	use(name);
	EXPECT_EQ(all_off, number(SIM, "led_levels"));
	set(ROOT, led, "1");
	sleep_ms(FLUSH_MS);
	EXPECT_EQ(one_on, number(SIM, "led_levels"));

	/* Both kinds of port access leave the chip in another data mode. */
	show("12:34");
	EXPECT_STREQ(TIME_DIGITS, digits());

	set(SIM, "switches", "11");
	sleep_ms(2 * KEY_MS);
	EXPECT_STREQ("", key_events(keys));
	set(SIM, "switches", "4");
	sleep_ms(2 * KEY_MS);
	EXPECT_STREQ("+116", key_events(keys));
	show("1");
	EXPECT_STREQ("06 00 00 00", digits());

	set(NODE, "refresh_ms", "100");
	set(SIM, "upset", "reset");
	sleep_ms(100);
	EXPECT_EQ(one_on, number(SIM, "led_levels"));
	set(NODE, "refresh_ms", "0");
}

TEST_F(bus, sc16312_ports_work_under_stock_drivers)
{
	stock_drivers_use_the_ports(_metadata, strdup(bus_name("ports")), 0xf, 0xd);
}

TEST_F(bus, pt6311_ports_work_under_stock_drivers)
{
	stock_drivers_use_the_ports(_metadata, strdup(bus_name("ports5")), 0x1f, 0xf);
}

static int request_line(int line, uint64_t flags)
{
	struct gpio_v2_line_request request = {
		.offsets = { line }, .num_lines = 1, .config.flags = flags,
	};
	int chip = open_gpio_chip(path(DEVICE, ""));

	return ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request) ? -errno : request.fd;
}

TEST_F(bus, port_lines_keep_their_direction)
{
	struct gpio_v2_line_values values = { .bits = 1, .mask = 1 };
	int line;

	use(bus_name("ports"));
	EXPECT_GT(0, request_line(0, GPIO_V2_LINE_FLAG_INPUT));
	EXPECT_GT(0, request_line(4, GPIO_V2_LINE_FLAG_OUTPUT));

	/* This chip's LEDs are lit at power-on. */
	on_bus("out_only");
	EXPECT_EQ(0xf, number(SIM, "led_levels"));
	EXPECT_GT(0, request_line(4, GPIO_V2_LINE_FLAG_INPUT));
	line = request_line(3, GPIO_V2_LINE_FLAG_OUTPUT);
	ASSERT_LE(0, line);
	EXPECT_EQ(0x7, number(SIM, "led_levels"));
	ASSERT_EQ(0, ioctl(line, GPIO_V2_LINE_GET_VALUES_IOCTL, &values));
	EXPECT_EQ(0, values.bits);
}

TEST_HARNESS_MAIN
