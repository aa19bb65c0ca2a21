// SPDX-License-Identifier: GPL-2.0
/* Bus errors. Each transfer of an operation is failed in turn. */

#include <linux/gpio.h>
#include <sys/ioctl.h>

#include "harness.h"

/* Longer than the first two retries take. */
#define RETRY_MS	70

FIXTURE(fault) {};

FIXTURE_VARIANT(fault) {
	const char *name;
	bool has_keys;
};

#define FAULTY(name, has_keys) FIXTURE_VARIANT_ADD(fault, name) { #name, has_keys }

FAULTY(sc16312_spi, true);
FAULTY(bct72323_spi4, true);
FAULTY(msc1200_spi, true);
FAULTY(msc1200_spi4, true);
FAULTY(msc1201_spi, false);
FAULTY(ds8187_spi, false);
FAULTY(max7219_spi, false);

FIXTURE_SETUP(fault)
{
	fresh(variant->name);
	set(NODE, "refresh_ms", "0");
}

FIXTURE_TEARDOWN(fault)
{
	set(SIM, "fault", "0 0");
	check_breaches();
}

static void fail_transfer(int n, bool midway)
{
	clear_record();
	set(SIM, "fault", "%d 1 %d", n, midway);
}

/* Once the operation has had fewer transfers than were let through, all are done. */
static bool it_failed(void)
{
	set(SIM, "fault", "0 0");

	return number(SIM, "faults");
}

TEST_F(fault, in_probe)
{
	int n;

	for (n = 0; !n || it_failed(); n++) {
		unbind();
		set(SIM, "upset", "scramble");
		fail_transfer(n, false);
		bind();
		sleep_ms(RETRY_MS);
		EXPECT_STREQ(NO_DIGITS, digits());
		EXPECT_TRUE(is_dark(SIM, "came_on"));
		EXPECT_LT(0, number(SIM, "duty"));
	}
	EXPECT_LT(1, n);
}

TEST_F(fault, in_an_update)
{
	int n, err, midway;

	for (midway = 0; midway < 2; midway++) {
		for (n = 0; !n || it_failed(); n++) {
			show("8 8 ");
			fail_transfer(n, midway);
			err = put(ROOT, node_path(), "12:34");
			EXPECT_EQ(number(SIM, "faults") ? -EIO : 0, err);
			if (err && !midway)
				set(SIM, "upset", "scramble");
			sleep_ms(RETRY_MS);
			EXPECT_STREQ(TIME_DIGITS, digits());
			/* Half a frame is a breach, but the bus's and not the driver's. */
			if (midway)
				set(SIM, "breaches", "0");
		}
		EXPECT_LT(1, n);
	}
}

TEST_F(fault, in_a_key_scan)
{
	int n, keys;

	if (!variant->has_keys) {
		EXPECT_NE(0, access(path(DEVICE, "input"), F_OK));
		return;
	}

	show("12:34");
	keys = open_keys();
	for (n = 0; n < 6; n++) {
		fail_transfer(n, false);
		set(SIM, "key", "0 0 %d", n % 2 == 0);
		sleep_ms(KEY_MS + 2 * RETRY_MS);
		EXPECT_TRUE(it_failed());
		EXPECT_STREQ(n % 2 ? PLAY_UP : PLAY_DOWN, key_events(keys));
		EXPECT_STREQ(TIME_DIGITS, digits());
	}
}

TEST_F(fault, that_lasts_is_retried_ever_more_slowly)
{
	int fd = open_node(O_WRONLY | O_NONBLOCK), log = open_log();
	char keys[8];

	if (variant->has_keys)
		open_keys();
	set(LEDS, "pause/trigger", "timer");
	set(LEDS, "pause/delay_on", "10");
	set(LEDS, "pause/delay_off", "10");
	set(SIM, "fault", "0 1000000");

	EXPECT_EQ(0, send_text(fd, "12:34"));
	EXPECT_EQ(-1, fsync(fd));
	EXPECT_EQ(-EIO, put(LINEDISP, "message", "12:34"));
	EXPECT_EQ(-EIO, put(BACKLIGHT, "brightness", "1"));
	EXPECT_EQ(-EIO, put(BACKLIGHT, "bl_power", "4"));
	EXPECT_EQ(0, number(BACKLIGHT, "bl_power"));
	EXPECT_EQ(variant->has_keys ? -EIO : -EOPNOTSUPP, get_bytes(NODE, "keys", keys, 8));
	sleep_ms(4900);
	EXPECT_GT(30, number(SIM, "faults"));
	sleep_ms(60000);
	EXPECT_EQ(1, count_log(log, "bus error"));

	set(LEDS, "pause/trigger", "none");
	set(LEDS, "play/brightness", "1");
	set(SIM, "upset", "reset");
	set(SIM, "fault", "0 0");
	sleep_ms(2200);
	EXPECT_STREQ("06 db cf 66", digits());
	EXPECT_EQ(1, count_log(log, "the bus works again"));

	/* Then all is prompt again. */
	set(LEDS, "play/brightness", "0");
	sleep_ms(FLUSH_MS);
	EXPECT_STREQ(TIME_DIGITS, digits());
}

/* The chip takes the idle ones of a read that it does not expect for a test mode. */
TEST_F(board, a_reply_that_a_reset_has_cancelled_is_not_read)
{
	static const char *const names[] = { "msc1200_spi4", "msc1200_gpio4" };
	char keys[8];
	int i;

	for (i = 0; i < COUNT(names); i++) {
		fresh(names[i]);
		show("12:34");
		set(SIM, "fault", i ? "20 1000000 1" : "1 1000000");
		EXPECT_EQ(-EIO, get_bytes(NODE, "keys", keys, sizeof(keys)));
		set(SIM, "upset", "reset");
		set(SIM, "fault", "0 0");
		sleep_ms(RETRY_MS);
		EXPECT_STREQ(TIME_DIGITS, digits());
		check_breaches();
	}
}

TEST_F(board, a_failing_bus_lets_go_of_the_keys)
{
	static const char *const names[] = { "sc16312_spi", "msc1200_spi", "msc1200_spi4" };
	int i, keys;

	for (i = 0; i < COUNT(names); i++) {
		fresh(names[i]);
		keys = open_keys();
		press(0, 0);
		sleep_ms(KEY_MS);
		set(SIM, "fault", "0 1000000");
		sleep_ms(1000);
		EXPECT_STREQ(PLAY_DOWN " " PLAY_UP, key_events(keys));

		set(SIM, "fault", "0 0");
		sleep_ms(2500);
		EXPECT_STREQ(PLAY_DOWN, key_events(keys));
		close(keys);
	}
}

/* Each failed read is followed by a write that works, which is not the fault's end. */
TEST_F(board, reads_that_fail_alone_are_logged_once)
{
	int log = open_log();

	fresh("sc16312_gpio");
	open_keys();
	set(SIM, "fault", "0 1000000 1");
	sleep_ms(20000);
	EXPECT_EQ(1, count_log(log, "sc16312_gpio: "));
	set(SIM, "fault", "0 0");
	sleep_ms(2500);
	EXPECT_EQ(1, count_log(log, "the bus works again"));
}

TEST_F(board, a_loose_contact_does_not_fill_the_log)
{
	int i, lines, log = open_log();

	fresh("sc16312_gpio");
	open_keys();
	for (i = 0; i < 200; i++) {
		set(SIM, "upset", i % 2 ? "reset" : "unplug");
		sleep_ms(100);
	}
	lines = count_log(log, "sc16312_gpio: ");
	EXPECT_LT(0, lines);
	EXPECT_GE(10, lines);
}

TEST_F(board, a_gpio_read_can_fail)
{
	static const char *const names[] = { "sc16312_gpio", "msc1200_gpio4" };
	char keys[8];
	int i;

	for (i = 0; i < COUNT(names); i++) {
		fresh(names[i]);
		press(0, 1);
		sleep_ms(KEY_MS);
		fail_transfer(20, true);
		EXPECT_EQ(-EIO, get_bytes(NODE, "keys", keys, sizeof(keys)));
		show("12:34");
		EXPECT_STREQ(TIME_DIGITS, digits());
		EXPECT_STREQ("0 1", get(NODE, "keys"));
	}
}

TEST_F(board, a_bad_read_that_nobody_repeats_leaves_the_bus_silent)
{
	char keys[8];

	fresh("no_keymap");
	set(NODE, "refresh_ms", "0");
	show("12:34");
	set(SIM, "upset", "unplug");
	EXPECT_GT(0, get_bytes(NODE, "keys", keys, sizeof(keys)));
	sleep_ms(RETRY_MS);
	clear_record();
	sleep_ms(600000);
	EXPECT_EQ(0, number(SIM, "frames"));

	set(SIM, "upset", "reset");
	EXPECT_STREQ("", get(NODE, "keys"));
	EXPECT_STREQ(TIME_DIGITS, digits());
}

TEST_F(board, the_switches_are_checked_and_do_not_vouch_for_the_keys)
{
	struct gpio_v2_line_request request = {
		.offsets = { 4 }, .num_lines = 1, .config.flags = GPIO_V2_LINE_FLAG_INPUT,
	};
	struct gpio_v2_line_values values = { .mask = 1 };
	char keys[8];
	int log;

	fresh("no_keymap");
	ASSERT_EQ(0, ioctl(open_gpio_chip(path(DEVICE, "")), GPIO_V2_GET_LINE_IOCTL, &request));
	set(SIM, "upset", "unplug");
	EXPECT_EQ(-1, ioctl(request.fd, GPIO_V2_LINE_GET_VALUES_IOCTL, &values));
	EXPECT_GT(0, get_bytes(NODE, "keys", keys, sizeof(keys)));

	log = open_log();
	set(SIM, "upset", "reset");
	EXPECT_EQ(0, ioctl(request.fd, GPIO_V2_LINE_GET_VALUES_IOCTL, &values));
	sleep_ms(2500);
	EXPECT_EQ(0, count_log(log, "no_keymap: "));
	EXPECT_STREQ("", get(NODE, "keys"));
	EXPECT_EQ(1, count_log(log, "no_keymap: "));
}

TEST_HARNESS_MAIN
