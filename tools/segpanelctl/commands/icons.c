// SPDX-License-Identifier: GPL-2.0
/* segpanelctl icons: ties icons to the kernel's triggers, by their function. */

#include <ctype.h>
#include <net/if.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/files.h"
#include "base/process.h"
#include "commands/common.h"

#define ETHERNET	"1"

struct config {
	const char *device;
};

/* The kernel does not load a trigger's module when it is asked for by name. */
static bool set_trigger(const char *led, const char *trigger, const char *module)
{
	if (write_text(led, "trigger", trigger))
		return true;
	load_module(module);

	return write_text(led, "trigger", trigger);
}

/* The name of the match that @rate likes best, or NULL if it gives them all 0. */
static char *find_best(const char *class, int (*rate)(const char *path))
{
	glob_t found __free(paths) = find(class, "*");
	const char *best = NULL;
	int most = 0;
	size_t i;

	for (i = 0; i < found.gl_pathc; i++) {
		if (rate(found.gl_pathv[i]) > most) {
			most = rate(found.gl_pathv[i]);
			best = base_name(found.gl_pathv[i]);
		}
	}

	return best ? format("%s", best) : NULL;
}

/* Bridges and tunnels have no device. One that has a link is the one in use. */
static int rate_interface(const char *path, bool wireless)
{
	if (!exists(path, "device") || !file_matches(path, "type", ETHERNET) ||
	    wireless != (exists(path, "wireless") || exists(path, "phy80211")))
		return 0;

	return 1 + file_matches(path, "carrier", "1");
}

static int rate_wired(const char *path)
{
	return rate_interface(path, false);
}

static int rate_wireless(const char *path)
{
	return rate_interface(path, true);
}

/* A host with an SD card, or else an empty slot; not one with eMMC or Wi-Fi on it. */
static int rate_card_host(const char *path)
{
	glob_t cards __free(paths) = find(path, "mmc*:*");

	return !cards.gl_pathc ? 1 : 2 * file_matches(cards.gl_pathv[0], "type", "SD");
}

static bool follow_link(const char *led, const char *on)
{
	return write_text(led, "link", on) && write_text(led, "rx", on) &&
	       write_text(led, "tx", on);
}

/* Many drivers claim a carrier until they have first been up, and the trigger believes them. */
static bool is_lit_falsely(const char *led, const char *interface)
{
	char *path __free(string) = format("/sys/class/net/%s", interface);
	char *flags __free(string) = read_text(path, "flags");

	return flags && !(strtoul(flags, NULL, 16) & IFF_UP) && read_number(led, "brightness");
}

/* No event can put the trigger right before then, so a process stays behind to wait. */
static void follow_link_once_up(const char *led, const char *interface)
{
	pid_t pid;

	fflush(stdout);
	pid = follow_link(led, "0") ? fork() : -1;
	if (pid < 0)
		die_errno("set up", led);
	if (pid)
		return;

	if (!daemon(false, false))
		await_up(interface);
	_exit(!follow_link(led, "1"));
}

/* Each of these prints what the icon now follows, or why it is left alone. */
static void set_netdev_trigger(const char *led, int (*rate)(const char *path))
{
	char *interface __free(string) = find_best("/sys/class/net", rate);

	if (!interface) {
		puts("left alone: there is no such interface");
		return;
	}
	if (!set_trigger(led, "netdev", "ledtrig-netdev")) {
		puts("left alone: the kernel has no netdev trigger");
		return;
	}
	if (!write_text(led, "device_name", interface) || !follow_link(led, "1"))
		die_errno("set up", led);

	printf("follows %s\n", interface);
	if (is_lit_falsely(led, interface))
		follow_link_once_up(led, interface);
}

static void set_usb_trigger(const char *led)
{
	glob_t ports __free(paths) = {};
	size_t i;

	if (!set_trigger(led, "usbport", "ledtrig-usbport")) {
		puts("left alone: the kernel has no usbport trigger");
		return;
	}

	ports = find(led, "ports/*");
	for (i = 0; i < ports.gl_pathc; i++)
		if (!write_text(ports.gl_pathv[i], NULL, "1"))
			die_errno("write to", ports.gl_pathv[i]);

	puts("follows the USB ports");
}

static void set_mmc_trigger(const char *led)
{
	char *host __free(string) = find_best("/sys/class/mmc_host", rate_card_host);

	if (host && write_text(led, "trigger", host))
		printf("follows %s\n", host);
	else
		puts("left alone: there is no card slot with a trigger");
}

/* An LED's name ends in its function, and perhaps a number. */
#define LAN	"(lan|eth|ethernet)(-[0-9]+)?"
#define WLAN	"(wlan|wifi)(-lo|-hi|-[0-9]+)?"
#define USB	"usb(-[0-9]+)?"
#define CARD	"(sd|card|mmc)(-[0-9]+)?"

/* Returns whether it has a function that we know. */
static bool set_icon_trigger(const char *led)
{
	char *function __free(string) = read_text(led, "of_node/function");
	char *trigger __free(string) = format("%s/trigger", led);
	const char *name = base_name(led);
	int i;

	if (!function)
		function = format("%s", strrchr(name, ':') ? strrchr(name, ':') + 1 : name);
	for (i = 0; function[i]; i++)
		function[i] = tolower((unsigned char)function[i]);
	if (!matches(LAN "|" WLAN "|" USB "|" CARD, function))
		return false;

	if (access(trigger, W_OK))
		die_errno("write to", trigger);

	printf("%s: ", name);
	if (!file_matches(led, "trigger", ".*[[]none].*"))
		puts("left alone: it has a trigger");
	else if (matches(USB, function))
		set_usb_trigger(led);
	else if (matches(CARD, function))
		set_mmc_trigger(led);
	else
		set_netdev_trigger(led, matches(LAN, function) ? rate_wired : rate_wireless);

	return true;
}

static int run_icons(char **words)
{
	glob_t leds __free(paths) = {};
	struct config config = {};
	const struct panel *panel;
	int known = 0;
	size_t i;

	parse_options(&icons_command, words, &config);
	panel = chosen_panel(config.device);
	leds = find(panel->sysfs, "device/leds/*");

	/* A trigger's own files belong to root. */
	if (geteuid())
		die("this needs root: run it with sudo");

	for (i = 0; i < leds.gl_pathc; i++)
		known += set_icon_trigger(leds.gl_pathv[i]);
	if (!known)
		printf("%s has no icon called lan, wlan, usb or sd.\n", panel->device);

	return 0;
}

const struct command icons_command = {
	.name = "icons",
	.summary = "tie the network, USB and card icons to the kernel's triggers",
	.example = "sudo segpanelctl icons",
	.options = (const struct option_spec[]){
		DEVICE_OPTION(),
		{}
	},
	.run = run_icons,
};
