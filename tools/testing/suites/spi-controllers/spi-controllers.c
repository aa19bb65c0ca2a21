// SPDX-License-Identifier: GPL-2.0
/* The habits of real SPI controllers. */

#include <glob.h>

#include "harness.h"

FIXTURE(shared) {
	glob_t neighbours;
};

FIXTURE_VARIANT(shared) {
	const char *name;
	const char *last_key;
};

#define SHARED(name, last_key) FIXTURE_VARIANT_ADD(shared, name) { #name, last_key }

SHARED(late_tm, "1 9");
SHARED(late_sc, "3 5");
SHARED(late_oki, "4 5");
SHARED(late_ds, NULL);
SHARED(aux_tm, "1 9");
SHARED(aux_oki, "4 5");
SHARED(fast_tm, "1 9");
SHARED(fast_late_tm, "1 9");
SHARED(fast_slow_tm, "1 9");
SHARED(fast_aux_tm, NULL);
SHARED(banged_tm, "1 9");

FIXTURE_SETUP(shared)
{
	fresh(variant->name);
	ASSERT_EQ(0, glob(path(DEVICE, "../*/talk"), 0, NULL, &self->neighbours));
}

FIXTURE_TEARDOWN(shared)
{
	check_breaches();
}

TEST_F(shared, text_and_keys_are_right_beside_any_mode)
{
	char byte;
	int i;

	if (variant->last_key) {
		press(0, 0);
		set(SIM, "key", "%s 1", variant->last_key);
		sleep_ms(KEY_MS);
	}

	/* The neighbour's last bit stays on MOSI. */
	for (i = 0; i < 2 * self->neighbours.gl_pathc; i++) {
		const char *talk = self->neighbours.gl_pathv[i / 2], *word = i % 2 ? "0" : "1";

		set(ROOT, talk, "%s", word);
		show("");
		EXPECT_STREQ(NO_DIGITS, digits());
		set(ROOT, talk, "%s", word);
		show("12:34");
		EXPECT_STREQ(TIME_DIGITS, digits());

		set(ROOT, talk, "%s", word);
		if (variant->last_key)
			EXPECT_STREQ(str("0 0\n%s", variant->last_key), get(NODE, "keys"));
		if (!variant->last_key)
			EXPECT_EQ(-EOPNOTSUPP, get_bytes(NODE, "keys", &byte, 1));
	}
	EXPECT_EQ(0, number(SIM, "setups"));
}

TEST_F(board, a_controller_that_is_too_fast_is_refused)
{
	int log = open_log();

	use("fast_oki");
	clear_record();
	EXPECT_EQ(-ENODEV, try_bind());
	EXPECT_EQ(1, count_log(log, "is 325000 Hz, and the chip's fastest 250000 Hz; use GPIOs"));
	EXPECT_EQ(0, number(SIM, "bits"));
}

/* The command takes 32 us, and 40 bits of keys 40 us at the chip's limit. */
TEST_F(board, the_read_clock_goes_up_to_the_chips_limit)
{
	int fd;
	long long start;
	char keys[8];

	fresh("quick_tm");
	press(1, 9);
	sleep_ms(KEY_MS);
	EXPECT_STREQ("1 9", get(NODE, "keys"));

	fd = open(path(NODE, "keys"), O_RDONLY);
	start = now_us();
	ASSERT_EQ(4, read(fd, keys, sizeof(keys)));
	EXPECT_GT(120, now_us() - start);
}

TEST_HARNESS_MAIN
