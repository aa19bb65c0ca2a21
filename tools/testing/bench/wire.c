// SPDX-License-Identifier: GPL-2.0
/* Measures the wire in the guest's virtual time. It fails only if the glass is wrong. */

#include <fcntl.h>
#include <linux/input.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "panel.h"

#define TICK_MS		10
#define IDLE_MINUTES	600

/*
 * From the datasheets: the clock period, the select's setup and hold together, and
 * the gap between frames. The MAX7219 runs at its overlay's clock.
 */
static const struct chip {
	const char *name;
	double period_us;
	double select_us;
	int change_bits;
	int four_grid_bits;
	int brightness_bits;
	bool has_keys;
	int four_grid_frames;
	double gap_us;
} chips[] = {
	{ "sc16312", 1, 1, 16, 64, 8, .has_keys = true, .gap_us = 1 },
	{ "bct72323", 1, 0.04, 16, 64, 8, .has_keys = true, .gap_us = 1 },
	{ "msc1200", 4, 4, 64, 64, 16, .has_keys = true },
	{ "msc1201", 4, 4, 64, 64, 16 },
	{ "ds8187", 4, 0, 34, 34, 0 },
	{ "max7219", 1, 0.025, 16, 64, 16, .four_grid_frames = 4, .gap_us = 0.05 },
};

static const char *const buses[] = { "gpio", "spi" };

/* With the icon that measure_traffic() has left on. */
static void check_last_of_10000(void)
{
	if (strcmp("6f 6f ef 6f", digits()))
		fail("the glass has %s, and not 9999", digits());
}

static double microseconds_to_glass(void)
{
	return (number(SIM, "changed_at") - number(SIM, "cleared_at")) / 1000.0;
}

static void row(const struct chip *chip, const char *bus, const char *work, int bits, int frames)
{
	int wire_bits = strcmp(bus, "spi") ? bits : (bits + 7) / 8 * 8;
	double floor = wire_bits * chip->period_us + frames * chip->select_us +
		       (frames - 1) * chip->gap_us;
	double us = microseconds_to_glass();

	printf("%-9s %-5s %-17s %4lld %6d %7lld", chip->name, bus, work, number(SIM, "bits"),
	       wire_bits, number(SIM, "frames"));
	if (bits)
		printf(" %7.1f %7.1f %6.2f", us, floor, us / floor);
	putchar('\n');
}

static void change(int fd, const char *text)
{
	sleep_ms(1);
	clear_record();
	send_text(fd, text);
}

static void measure_traffic(const struct chip *chip, const char *bus)
{
	int fd, brightness;

	use(str("%s_%s", chip->name, bus));
	fd = open_node(O_WRONLY);
	brightness = open(path(BACKLIGHT, "brightness"), O_WRONLY);
	show("12:34");

	change(fd, "12:35\n");
	row(chip, bus, "one digit", chip->change_bits, 1);
	change(fd, "23:40\n");
	row(chip, bus, "four digits", chip->four_grid_bits, chip->four_grid_frames ?: 1);
	change(fd, "23:40\n");
	row(chip, bus, "the same again", 0, 0);

	clear_record();
	set(LEDS, "play/brightness", "1");
	sleep_ms(1);
	row(chip, bus, "one icon", chip->change_bits, 1);

	if (chip->brightness_bits) {
		change(brightness, "7");
		row(chip, bus, "a brightness step", chip->brightness_bits, 1);
	}
	if (chip->change_bits == 16 && chip->has_keys) {
		get(NODE, "keys");
		change(fd, "23:41\n");
		row(chip, bus, "digit after keys", 24, 2);
	}
	close(brightness);
	close(fd);
}

/* The worst over all phases of the polls and of the chip's own scan. */
static double key_latency_ms(void)
{
	int i, keys = open_keys();
	double ms, worst = 0;

	for (i = 0; i < 200; i++) {
		struct input_event event = {};

		set(SIM, "key", "0 0 %d", i % 2 == 0);
		sleep_us(100000 + 137 * i);
		while (read(keys, &event, sizeof(event)) > 0 && event.type != EV_KEY)
			;
		if (event.type != EV_KEY)
			fail("a key was lost");
		key_events(keys);

		ms = event.input_event_sec * 1e3 + event.input_event_usec / 1e3 -
		     number(SIM, "key_moved_at") / 1e6;
		worst = ms > worst ? ms : worst;
	}
	close(keys);

	return worst;
}

static void measure_keys(const struct chip *chip, const char *bus)
{
	if (!chip->has_keys)
		return;

	use(str("%s_%s", chip->name, bus));
	printf("%-9s %-5s %.1f ms at worst\n", chip->name, bus, key_latency_ms());
}

static void for_all(void (*measure)(const struct chip *chip, const char *bus))
{
	int i;

	for (i = 0; i < 2 * COUNT(chips); i++)
		measure(&chips[i / 2], buses[i % 2]);
}

static void measure_flood(int pause_us)
{
	int i, fd;

	use("msc1201_gpio");
	fd = open_node(O_WRONLY | O_NONBLOCK);
	clear_record();
	for (i = 0; i < 10000; i++) {
		send_text(fd, str("%d\n", i));
		if (pause_us)
			sleep_us(pause_us);
	}
	fsync(fd);
	printf("10,000 non-blocking writes, %d us apart: %lld frames\n", pause_us,
	       number(SIM, "frames"));
	check_last_of_10000();
	close(fd);
}

static void measure_waiting_lines(void)
{
	long long us;

	use("sc16312_gpio");
	run("seq 0 9999 >/tmp/lines");
	clear_record();
	us = now_us();
	if (run("segpanelctl -d sc16312_gpio show </tmp/lines"))
		fail("show has failed");
	us = now_us() - us;
	printf("10,000 lines waiting for show: %lld us and %lld frames\n", us,
	       number(SIM, "frames"));
	check_last_of_10000();
}

static void measure_triggers(void)
{
	int i;

	use("icons");
	for (i = 0; i < 16; i++) {
		set(LEDS, str("icon-0-%d/trigger", i), "timer");
		set(LEDS, str("icon-0-%d/delay_on", i), "5");
		set(LEDS, str("icon-0-%d/delay_off", i), "5");
		sleep_ms(i % 2 * TICK_MS);
	}
	clear_record();
	sleep_ms(1000);
	printf("16 icons on triggers, changing at each 100 Hz tick: %lld frames a second\n",
	       number(SIM, "frames"));
	printf("  a key meanwhile: %.1f ms at worst\n", key_latency_ms());
	for (i = 0; i < 16; i++)
		set(LEDS, str("icon-0-%d/trigger", i), "none");
}

static void measure_scale(void)
{
	double one, all = 0;
	int i;

	use("msc1201_gpio");
	clear_record();
	set(NODE, "frame", "1");
	one = microseconds_to_glass();
	use("chain");
	clear_record();
	set(NODE, "frame", "1");
	printf("a chain of 16: %lld bits, %.1f times the time of one chip\n", number(SIM, "bits"),
	       microseconds_to_glass() / one);

	for (i = 0; i < 16; i++) {
		use(str("many_%x", i));
		clear_record();
		show("8");
		all += microseconds_to_glass();
	}
	use("sc16312_gpio");
	show("");
	clear_record();
	show("8");
	printf("16 panels: %.1f times the time of one\n", all / microseconds_to_glass());
}

static double timer_interrupts(void)
{
	return atof(strchr(get(ROOT, "/proc/interrupts"), ':') + 1);
}

/* Over many minutes, since the kernel's own timers make one differ from the next by a quarter. */
static double timer_interrupts_a_minute(void)
{
	double before;

	sleep_ms(60000);
	before = timer_interrupts();
	sleep_ms(IDLE_MINUTES * 60000);

	return (timer_interrupts() - before) / IDLE_MINUTES;
}

static void measure_idle(void)
{
	double with_panels, without;
	int keys;

	use("msc1200_gpio");
	keys = open_keys();
	run("for chip in /sys/class/segpanel-sim/*; do echo 1 >$chip/clear; done");
	with_panels = timer_interrupts_a_minute();
	printf("Ten hours idle, keys closed or on INT: %s\n",
	       run("grep -qv '^0$' /sys/class/segpanel-sim/*/bits") ? "no bit" : "bits were sent");

	close(keys);
	run("rmmod sc16312 msc120x ds8187 max7219");
	without = timer_interrupts_a_minute();
	printf("  %.1f timer interrupts a minute, and %.1f with the drivers unloaded\n",
	       with_panels, without);
}

int main(void)
{
	puts("chip      bus   work              bits  least  frames      us   floor  ratio");
	for_all(measure_traffic);
	puts("\nFrom key to event");
	for_all(measure_keys);
	putchar('\n');
	measure_waiting_lines();
	measure_flood(0);
	measure_flood(10);
	measure_triggers();
	measure_scale();
	measure_idle();
	check_breaches();

	return 0;
}
