// SPDX-License-Identifier: GPL-2.0
/* The SC16312's relatives. */

#include "chip-tests.h"

static const struct part pt6312 = { "sc16312", "ffff ffff ffff ffff", 8, 4, 6 };
static const struct part pt6311 = {
	"sc16312", "fffff fffff fffff fffff fffff fffff fffff fffff", 8, 4, 12
};

static const struct part pt6315 = { "sc16312", "ffffff ffffff ffffff ffffff", 8, 2, 16 };
static const struct part pt6961 = { "sc16312", "fff fff fff fff fff fff", 8, 3, 10 };
static const struct part tm1628 = { "sc16312", "3bff 3bff 3bff 3bff", 8, 2, 10 };
static const struct part tm1618 = { "sc16312", "ff ff ff ff", 8, 1, 5 };
static const struct part tm1620 = { "sc16312", "30ff 30ff 30ff 30ff", 8 };
static const struct part tm1638 = { "sc16312", "3ff 3ff 3ff 3ff 3ff 3ff 3ff 3ff", 8, 3, 8 };
static const struct part fd620 = { "sc16312", "ff ff ff ff", 8, 1, 7 };

CHIP(pt6312_gpio, pt6312);
CHIP(pt6312_spi, pt6312);
CHIP(upd16312_gpio, pt6312);
CHIP(upd16312_spi, pt6312);
CHIP(ht16512_gpio, pt6312);
CHIP(ht16512_spi, pt6312);
CHIP(pt6311_gpio, pt6311);
CHIP(pt6311_spi, pt6311);
CHIP(upd16311_gpio, pt6311);
CHIP(upd16311_spi, pt6311);
CHIP(pt6315_gpio, pt6315);
CHIP(pt6315_spi, pt6315);
CHIP(ht16515_gpio, pt6315);
CHIP(ht16515_spi, pt6315);
CHIP(pt6961_gpio, pt6961);
CHIP(pt6961_spi, pt6961);
CHIP(tm1628_gpio, tm1628);
CHIP(tm1628_spi, tm1628);
CHIP(pt6964_gpio, tm1628);
CHIP(pt6964_spi, tm1628);
CHIP(fd628_gpio, tm1628);
CHIP(fd628_spi, tm1628);
CHIP(aip1628_gpio, tm1628);
CHIP(aip1628_spi, tm1628);
CHIP(tm1668_gpio, tm1628);
CHIP(tm1668_spi, tm1628);
CHIP(tm1618_gpio, tm1618);
CHIP(tm1618_spi, tm1618);
CHIP(aip1618_gpio, tm1618);
CHIP(aip1618_spi, tm1618);
CHIP(tm1620_gpio, tm1620);
CHIP(tm1620_spi, tm1620);
CHIP(tm1638_gpio, tm1638);
CHIP(tm1638_spi, tm1638);
CHIP(fd620_gpio, fd620);
CHIP(fd620_spi, fd620);

/* Two display cycles are 9 ms here, so this bounce can be in two scans, and show for 18. */
TEST_F(board, a_scan_of_two_cycles_lets_no_bounce_through)
{
	uint32_t seed = 1;
	int i, keys;

	fresh("eager");
	keys = open_keys();
	for (i = 0; i < 400; i++) {
		set(SIM, "key", "0 0 1 1 9900");
		sleep_us(40000 + next_random(&seed) % 20000);
	}
	EXPECT_STREQ("", key_events(keys));
}

TEST_F(board, the_tm1616_has_four_digits_of_seven)
{
	fresh("tm1616");
	EXPECT_STREQ("7f 7f 7f 7f", get(NODE, "frame_mask"));
	set(NODE, "frame", "3f 6 5b 40");
	sleep_ms(FLUSH_MS);
	EXPECT_STREQ("3f 6 5b 40", glass());
	check_breaches();
}

TEST_F(board, the_tm1630_starts_at_seg2_and_ks2)
{
	int column;

	fresh("tm1630");
	EXPECT_STREQ("fe fe fe fe fe", get(NODE, "frame_mask"));
	set(NODE, "frame", "7e 2 4 8 80");
	sleep_ms(FLUSH_MS);
	EXPECT_STREQ("7e 2 4 8 80", glass());
	set(NODE, "scan_mode", "4x8");
	set(NODE, "frame", "2000 2 4 20fe");
	sleep_ms(FLUSH_MS);
	EXPECT_STREQ("2000 2 4 20fe", glass());

	for (column = 1; column < 8; column++) {
		press(0, column);
		sleep_ms(9);
		EXPECT_STREQ(str("0 %d", column), get(NODE, "keys"));
		release(0, column);
	}
	check_breaches();
}

TEST_HARNESS_MAIN
