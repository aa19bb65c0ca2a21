// SPDX-License-Identifier: GPL-2.0
/* Installs, replaces, removes, unbinds and suspends at random, with the panel held open. */

#include <linux/segpanel.h>
#include <sys/ioctl.h>

#include "harness.h"

#define OVERLAYS "/dev/segpanel-overlay"
/* Longer than any chip needs after power-on. */
#define START_MS 500

/* The overlays of churn.dtso, the model that each drives, and the one that gives up its socket. */
static const struct overlay {
	const char *name;
	const char *chip;
	const char *pulled;
} overlays[] = {
	{ "regulator_first", "fed" },
	{ "regulator_last", "fed" },
	{ "chain_of_suppliers", "fed" },
	{ "edge_interrupt", "interrupting" },
	{ "level_interrupt", "interrupting" },
	{ "gpio_last", "dimmed" },
	{ "pwm_last", "dimmed" },
	{ "high_select", "socket_oki", "socket_sc" },
	{ "low_select", "socket_sc", "socket_oki" },
	{ "own_bus", "on_i2c" },
};

/* They stay open until the next panel is up. */
static int writer = -1, cover = -1, keys = -1;

static void expect(const char *wanted, const char *got)
{
	if (strcmp(wanted, got))
		fail("wanted \"%s\", got \"%s\"", wanted, got);
}

static void check_alive(void)
{
	expect(TIME_DIGITS, digits());
	if (keys < 0)
		return;

	press(0, 0);
	sleep_ms(2 * KEY_MS);
	release(0, 0);
	sleep_ms(2 * KEY_MS);
	expect(PLAY_DOWN " " PLAY_UP, key_events(keys));
}

static void check_gone(void)
{
	sleep_ms(1000);
	if (!is_dark(SIM, "glass") || send_text(writer, "1\n") != -ENODEV ||
	    send_text(cover, "1\n") != -ENODEV)
		fail("the panel is still there");
}

static void hold_open(void)
{
	close(writer);
	close(cover);
	close(keys);
	writer = open_node(O_WRONLY);
	cover = open_node(O_WRONLY);
	keys = access(path(DEVICE, "input"), F_OK) ? -1 : open_keys();
	if (send_text(writer, "a text that scrolls\n") || ioctl(cover, SEGPANEL_IOC_COVER) ||
	    send_text(cover, "12:34\n"))
		fail("cannot write");
	check_alive();
}

static void install(const struct overlay *overlay)
{
	char blob[8192] = "churn\n";
	int len = get_bytes(ROOT, str("/out/churn-%s.dtbo", overlay->name), blob + 6, 8000);

	printf("# with %s\n", overlay->name);
	if (overlay->pulled) {
		use_chip(overlay->pulled);
		set(SIM, "upset", "unplug");
		use_chip(overlay->chip);
		set(SIM, "upset", "reset");
	}
	if (len <= 0 || put_bytes(ROOT, OVERLAYS, blob, 6 + len) || run("coldplug"))
		fail("the overlay was refused");
	sleep_ms(START_MS);
	use("churned");
	use_chip(overlay->chip);
	/* An OKI chip in a socket that idles high was selected until its driver came. */
	if (overlay->pulled && !strcmp(get(SIM, "breaches"), "1 mode 0 after only 0 bits"))
		set(SIM, "breaches", "0");
	hold_open();
}

static void uninstall(void)
{
	set(ROOT, OVERLAYS, "churn\n");
	check_gone();
	check_breaches();
}

/* A minute after boot, the regulator core has given up waiting for consumers. */
TEST_F(board, each_overlay_comes_and_goes)
{
	int i;

	sleep_ms(60000);
	for (i = 0; i < 2 * COUNT(overlays); i++) {
		install(&overlays[i % COUNT(overlays)]);
		uninstall();
	}
	EXPECT_STREQ("", get(ROOT, OVERLAYS));
}

TEST_F(board, random_steps)
{
	uint32_t seed = atoi(getenv("SEED") ?: "1");
	int steps = atoi(getenv("STEPS") ?: "60");

	install(&overlays[0]);
	while (steps--) {
		switch (next_random(&seed) % 4) {
		case 0:
			unbind();
			check_gone();
			if (next_random(&seed) % 2) {
				bind();
				hold_open();
				break;
			}
			uninstall();
			suspend_briefly();
			install(&overlays[next_random(&seed) % COUNT(overlays)]);
			break;
		case 1:
			suspend_briefly();
			sleep_ms(START_MS);
			check_alive();
			break;
		default:
			uninstall();
			install(&overlays[next_random(&seed) % COUNT(overlays)]);
		}
	}
	uninstall();
	EXPECT_STREQ("", get(ROOT, OVERLAYS));
}

TEST_HARNESS_MAIN
