// SPDX-License-Identifier: GPL-2.0
/* Measures the two-wire chips in bytes, and what polling any chip's keys costs. */

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "panel.h"

#define POLLING_S	100

/* The fewest bytes that its commands allow: one digit, four digits, a brightness step. */
static const struct {
	const char *name;
	int floor[3];
} chips[] = {
	{ "tm1650", { 2, 8, 2 } }, { "tm1650_i2c", { 2, 8, 2 } }, { "fd655", { 2, 8, 2 } },
	{ "fd6551", { 2, 8, 2 } }, { "hbs658", { 2, 5, 1 } }, { "tm1640", { 2, 5, 1 } },
	{ "tm1637", { 2, 5, 1 } }, { "tm1637_10nf", { 2, 5, 1 } },
	{ "tm1637_10nf_drain", { 2, 5, 1 } },
};

static const char *const polled[] = {
	"sc16312", "bct72323", "msc1200", "pt6311", "pt6315", "pt6961", "tm1618", "tm1628",
	"tm1638", "fd620", "tm1650", "tm1650_i2c", "fd655", "hbs658", "hbs658_i2c", "tm1637",
	"tm1637_10nf", "tm1637_10nf_drain",
};

/* Prints the bytes beside their floor, and returns the microseconds to the glass. */
static double measure(enum place place, const char *name, const char *value, int floor)
{
	clear_record();
	set(place, name, "%s", value);
	printf(" %7lld (%d)", number(SIM, "bytes"), floor);

	return (number(SIM, "changed_at") - number(SIM, "cleared_at")) / 1000.0;
}

static void measure_traffic(const char *name, const int *floor)
{
	double us;

	use(name);
	show("1234");
	printf("%-18s", name);
	measure(ROOT, node_path(), "1235", floor[0]);
	us = measure(ROOT, node_path(), "2340", floor[1]);
	measure(BACKLIGHT, "brightness", "2", floor[2]);
	measure(ROOT, node_path(), "2340", 0);
	printf(" %15.0f\n", us);
}

/* Virtual time passes only in delays and in idle, so what is not idle was spun. */
static double busy_seconds(void)
{
	char *idle;
	double up = strtod(get(ROOT, "/proc/uptime"), &idle);

	return up - atof(idle);
}

static void measure_polling(const char *name)
{
	double before;
	int keys;

	use(name);
	keys = open_keys();
	before = busy_seconds();
	sleep_ms(1000 * POLLING_S);
	printf("%-18s %.2f%%\n", name, 100 * (busy_seconds() - before) / POLLING_S);
	close(keys);
}

int main(void)
{
	int i;

	puts("bytes (floor)        one digit four digits  brightness  same again  us, four digits");
	for (i = 0; i < COUNT(chips); i++)
		measure_traffic(chips[i].name, chips[i].floor);

	puts("\nShare of a CPU that idle polling spins, on GPIOs or i2c-gpio");
	for (i = 0; i < COUNT(polled); i++)
		measure_polling(polled[i]);
	check_breaches();

	return 0;
}
