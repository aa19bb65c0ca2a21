// SPDX-License-Identifier: GPL-2.0
/* Keys in depth, polled and by interrupt. */

#include <sys/ioctl.h>

#include "harness.h"

FIXTURE(keys) {
	int fd;
};

FIXTURE_VARIANT(keys) {
	const char *name;
	bool interrupt;
};

#define KEYS(name, interrupt) FIXTURE_VARIANT_ADD(keys, name) { #name, interrupt }

KEYS(sc16312_gpio, false);
KEYS(sc16312_spi4, false);
KEYS(bct72323_gpio4, false);
KEYS(bct72323_spi, false);
KEYS(msc1200_gpio4, false);
KEYS(msc1200_spi4, false);
KEYS(msc1200_gpio, true);
KEYS(msc1200_spi, true);
KEYS(msc1200v_gpio4, true);
KEYS(msc1200v_spi4, true);

FIXTURE_SETUP(keys)
{
	fresh(variant->name);
	set(NODE, "refresh_ms", "0");
	self->fd = open_keys();
}

FIXTURE_TEARDOWN(keys)
{
	check_breaches();
}

static long long frames_in_a_second(void)
{
	clear_record();
	sleep_ms(1000);

	return number(SIM, "frames");
}

TEST_F(keys, the_bus_rests_unless_polled_and_open)
{
	EXPECT_EQ(variant->interrupt, !frames_in_a_second());
	press(0, 0);
	sleep_ms(KEY_MS);
	close(self->fd);
	EXPECT_EQ(0, frames_in_a_second());

	/* Nothing stays down from one opener to the next. */
	release(0, 0);
	sleep_ms(KEY_MS);
	self->fd = open_keys();
	press(0, 0);
	sleep_ms(KEY_MS);
	EXPECT_STREQ(PLAY_DOWN, key_events(self->fd));
}

TEST_F(keys, a_bounce_gives_no_event)
{
	int i;

	/* The odd pause moves each bounce to another phase of the polls and scans. */
	for (i = 0; i < 24; i++) {
		set(SIM, "key", "0 0 %d", i < 12);
		set(SIM, "key", "0 0 %d 9800", i >= 12);
		sleep_us(71700);
		if (i == 11) {
			EXPECT_STREQ("", key_events(self->fd));
			press(0, 0);
			sleep_ms(KEY_MS);
		}
	}
	EXPECT_STREQ(PLAY_DOWN, key_events(self->fd));
}

TEST_F(keys, can_be_remapped)
{
	unsigned int second_row[] = { strstr(variant->name, "bct") ? 16 : 8, KEY_MUTE };

	press(1, 0);
	sleep_ms(KEY_MS);
	release(1, 0);
	sleep_ms(KEY_MS);
	EXPECT_STREQ(str("#%u #%u", second_row[0], second_row[0]), key_events(self->fd));

	ASSERT_EQ(0, ioctl(self->fd, EVIOCSKEYCODE, second_row));
	press(1, 0);
	sleep_ms(KEY_MS);
	EXPECT_STREQ(str("#%u +113", second_row[0]), key_events(self->fd));
}

/* The second key comes at each point of the first one's handling, the scan stop included. */
TEST_F(keys, a_second_change_is_never_lost)
{
	int us;

	for (us = 100; us < 12000; us += us < 10000 ? 1650 : 100) {
		press(0, 0);
		set(SIM, "key", "0 1 1 %d", us);
		sleep_ms(2 * KEY_MS);
		EXPECT_STREQ(PLAY_DOWN " #1 +128", key_events(self->fd));

		set(SIM, "key", "all-up");
		sleep_ms(KEY_MS);
		EXPECT_STREQ(PLAY_UP " #1 -128", key_events(self->fd));
	}
	EXPECT_EQ(variant->interrupt, !frames_in_a_second());
}

TEST_F(keys, a_key_down_before_probe_is_seen)
{
	unsigned char down[KEY_CNT / 8] = {};

	unbind();
	press(0, 0);
	sleep_ms(KEY_MS);
	bind();
	self->fd = open_keys();
	sleep_ms(KEY_MS);
	ASSERT_LT(0, ioctl(self->fd, EVIOCGKEY(sizeof(down)), down));
	EXPECT_TRUE(down[KEY_PLAY / 8] >> KEY_PLAY % 8 & 1);

	key_events(self->fd);
	release(0, 0);
	sleep_ms(KEY_MS);
	EXPECT_STREQ(PLAY_UP, key_events(self->fd));
}

TEST_F(keys, an_absent_chip_presses_nothing)
{
	int log = open_log();
	char byte;

	set(SIM, "upset", "unplug");
	EXPECT_EQ(-EBADMSG, get_bytes(NODE, "keys", &byte, 1));
	sleep_ms(2000);
	EXPECT_STREQ("", key_events(self->fd));
	EXPECT_EQ(1, count_log(log, "impossible key scan"));

	set(SIM, "upset", "reset");
	set(NODE, "refresh_ms", "100");
	sleep_ms(100);
	press(0, 0);
	sleep_ms(KEY_MS);
	EXPECT_STREQ(PLAY_DOWN, key_events(self->fd));
}

TEST_F(keys, a_dropped_cable_lets_go_and_is_logged_once)
{
	int began = open_log(), ended = open_log();

	show("12:34");
	press(0, 0);
	sleep_ms(3000);
	EXPECT_STREQ(PLAY_DOWN, key_events(self->fd));

	set(SIM, "upset", "unplug");
	sleep_ms(1000);
	EXPECT_STREQ(PLAY_UP, key_events(self->fd));
	release(0, 0);
	sleep_ms(60000);
	EXPECT_STREQ("", key_events(self->fd));

	/* The chip has lost its power too, and no refresh is due. */
	set(SIM, "upset", "reset");
	sleep_ms(2500);
	EXPECT_STREQ(TIME_DIGITS, digits());
	press(0, 0);
	sleep_ms(KEY_MS);
	EXPECT_STREQ(PLAY_DOWN, key_events(self->fd));
	EXPECT_EQ(1, count_log(began, "impossible key scan"));
	EXPECT_EQ(1, count_log(ended, "key scans are real again"));
}

TEST_HARNESS_MAIN
