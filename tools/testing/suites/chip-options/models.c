// SPDX-License-Identifier: GPL-2.0
/* The models' own alarms, set off by a careless host. */

#include <linux/gpio.h>
#include <sys/ioctl.h>

#include "harness.h"

/* A loose chip's lines are neighbours, in this order. */
#define CLOCK	1
#define DATA	2
#define SELECT	4

static int lines;
static uint64_t levels;

static void take_lines(const char *chip, int first, uint64_t idle)
{
	struct gpio_v2_line_request request = {
		.offsets = { first, first + 1, first + 2 },
		.num_lines = 3,
		.config = {
			.flags = GPIO_V2_LINE_FLAG_OUTPUT,
			.num_attrs = 1,
			.attrs[0] = { { GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, .values = idle }, 7 },
		},
	};

	if (ioctl(open_gpio_chip("/sys/bus/platform/devices/simulator"), GPIO_V2_GET_LINE_IOCTL,
		  &request))
		fail("cannot have the lines: %m");
	lines = request.fd;
	levels = idle;
	use_chip(chip);
	set(SIM, "upset", "reset");
	sleep_ms(1);
	set(SIM, "breaches", "0");
}

static void drive(uint64_t line, bool level, int then_wait_us)
{
	struct gpio_v2_line_values values = { level ? line : 0, line };

	levels = (levels & ~line) | values.bits;
	ioctl(lines, GPIO_V2_LINE_SET_VALUES_IOCTL, &values);
	if (then_wait_us)
		sleep_us(then_wait_us);
}

static void frame(uint64_t word, int bits, int half_us)
{
	bool idle = levels & CLOCK;

	drive(SELECT, !(levels & SELECT), 5);
	for (; bits--; word >>= 1) {
		drive(CLOCK, false, 0);
		drive(DATA, word & 1, half_us);
		drive(CLOCK, true, half_us);
	}
	drive(CLOCK, idle, 5);
	drive(SELECT, !(levels & SELECT), 40);
}

/* The first breach since the last call, without its figures. */
static const char *breach(void)
{
	char *text = (char *)get(SIM, "breaches");

	set(SIM, "breaches", "0");
	text[strcspn(text, ":")] = '\0';

	return text + strspn(text, "0123456789 ");
}

TEST(sc16312_model_objects)
{
	take_lines("loose_16312", 40, CLOCK | SELECT);
	frame(0x8f, 8, 5);
	EXPECT_STREQ("", breach());
	EXPECT_FALSE(is_dark(SIM, "glass"));

	frame(0x48, 8, 5);
	EXPECT_STREQ("test mode", breach());
	frame(0x42, 8, 5);
	frame(0xffc0, 16, 5);
	EXPECT_STREQ("RAM data without a write command", breach());
	frame(0x40, 8, 5);
	frame(0xffd6, 16, 5);
	EXPECT_STREQ("write beyond the RAM", breach());
	frame(0xff42, 16, 5);
	EXPECT_STREQ("two drivers on one line", breach());
	frame(0x40, 8, 0);
	EXPECT_STREQ("clock pulse", breach());
}

TEST(oki_model_objects)
{
	take_lines("loose_oki", 43, 0);
	frame(0x7f01, 16, 5);
	EXPECT_STREQ("", breach());
	frame(0x000b, 16, 5);
	EXPECT_STREQ("test mode 11", breach());
	frame(0x0004, 16, 5);
	EXPECT_STREQ("mode 4 after only 16 bits", breach());

	drive(SELECT, true, 5);
	drive(SELECT, false, 0);
	EXPECT_STREQ("select width", breach());
	drive(SELECT, true, 100);
	EXPECT_STREQ("select gap", breach());
	drive(SELECT, false, 0);
	breach();
}

TEST(ds8187_model_follows_its_datasheet)
{
	take_lines("loose_ds8187", 47, SELECT);
	EXPECT_FALSE(is_dark(SIM, "glass"));

	/* BIT 14 is OUTPUT 1, and a LOAD pulse with no data blanks. */
	frame(1 << 14, 34, 5);
	EXPECT_STREQ("1", glass());
	frame(0, 0, 5);
	EXPECT_STREQ("0", glass());
	EXPECT_STREQ("", breach());

	drive(CLOCK, true, 5);
	frame(0, 1, 5);
	EXPECT_STREQ("LOAD raised while the clock is high", breach());
}

TEST_HARNESS_MAIN
