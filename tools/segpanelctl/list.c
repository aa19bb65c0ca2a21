// SPDX-License-Identifier: GPL-2.0
/* segpanelctl list: the panels there are, and why a node has none. */

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "segpanelctl.h"

/* Its own list, since the driver that could tell may be what is missing. */
static const struct {
	const char *module;
	const char *chips;
} drivers[] = {
	{ "ds8187", " ds8187 " },
	{ "msc120x", " msc1200 msc1200v msc1201 " },
	{ "sc16312", " aip1618 aip1628 bct72323 fd620 fd628 ht16512 ht16515 pt6311 pt6312 " },
	{ "sc16312", " pt6315 pt6961 pt6964 sc16312 " },
	{ "sc16312", " tm1618 tm1620 tm1628 tm1638 upd16311 upd16312 " },
};

static int nodes_found;

static void print_keys(const struct panel *panel)
{
	uint32_t keymap[MAX_KEYS];
	int i, count = read_cells(panel->node, "linux,keymap", keymap, MAX_KEYS);

	printf("  keys:   %d", count);
	for (i = 0; i < count; i++)
		printf(" %s", key_name(keymap[i] & 0xffff));
	putchar('\n');
}

static void print_panel(const struct panel *panel)
{
	const struct layout *layout = &panel->layout;
	int i;

	printf("%s: %s\n", panel->device, basename(panel->backlight));
	printf("  chip:   %s\n", read_text(panel->node, "compatible") ?: "unknown");
	printf("  bus:    %s\n",
	       strcmp(link_name(panel->sysfs, "device/subsystem"), "spi") ? "GPIO" : "SPI");
	printf("  digits: %d%s\n", layout->num_digits,
	       layout->num_digits ? "" : " ('segpanelctl map' finds them)");
	printf("  icons:  %d", layout->num_icons);
	for (i = 0; i < layout->num_icons; i++)
		printf(" %s", layout->icons[i].name);
	putchar('\n');
	print_keys(panel);
}

static const char *module_for(const char *compatible)
{
	char word[64];
	int i;

	snprintf(word, sizeof(word), " %s ", strchr(compatible, ',') ? strchr(compatible, ',') + 1 :
								       compatible);
	for (i = 0; i < COUNT(drivers); i++)
		if (strstr(drivers[i].chips, word))
			return drivers[i].module;

	return NULL;
}

static bool find_device(const char *node, char *device)
{
	static const char *const buses[] = { "/sys/bus/platform/devices", "/sys/bus/spi/devices" };
	char real[PATH_MAX];
	bool found = false;
	size_t bus, i;

	for (bus = 0; bus < COUNT(buses); bus++) {
		glob_t devices = find(buses[bus], "*");

		for (i = 0; i < devices.gl_pathc && !found; i++) {
			found = realpath(join(devices.gl_pathv[i], "of_node"), real) &&
				!strcmp(real, node);
			if (found)
				strcpy(device, devices.gl_pathv[i]);
		}
		globfree(&devices);
	}

	return found;
}

/* The driver's last word on a node names it, as in "/soc/display/digits/digit@0: ...". */
static void print_reason(const char *path)
{
	int len, log = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	char line[2048], reason[2048] = "";

	while (log >= 0 && ((len = read(log, line, sizeof(line) - 1)) > 0 || errno == EPIPE)) {
		char *match;

		line[len > 0 ? len : 0] = '\0';
		line[strcspn(line, "\n")] = '\0';
		match = strstr(line, path);
		if (match && match[-1] == ' ' && match[strlen(path)] &&
		    strchr("/:", match[strlen(path)]))
			strcpy(reason, match);
	}
	close(log);

	if (*reason)
		printf("the probe failed:\n  %s\n", reason);
	else
		puts("the probe failed, or waits for a GPIO, PWM or supply; see 'sudo dmesg'");
}

static void explain_node(const char *node, const char *module)
{
	const char *driver, *path = node + strlen(TREE);
	char device[PATH_MAX];
	bool has_device = find_device(node, device);

	driver = has_device ? link_name(device, "driver") : "";
	if (!strcmp(driver, module))
		return;

	printf("%s: ", path);
	if (*driver)
		printf("another driver has it: %s\n", driver);
	else if (strncmp(read_text(node, "status") ?: "okay", "ok", 2))
		puts("the node is disabled");
	else if (!has_device)
		puts("it has no device: its SPI controller is off or refused it; see 'sudo dmesg'");
	else if (!exists("/sys/bus/platform/drivers", module))
		printf("its module is not loaded: try 'sudo modprobe %s'\n", module);
	else
		print_reason(path);
}

static int visit(const char *node, const struct stat *stat, int type, struct FTW *where)
{
	const char *module = type == FTW_D ? module_for(read_text(node, "compatible") ?: "") : NULL;

	if (module) {
		nodes_found++;
		explain_node(node, module);
	}

	return 0;
}

int run_list(const struct panel *chosen, const struct options *options)
{
	static struct panel panel;
	glob_t found;
	size_t i;

	if (options->device) {
		print_panel(chosen);
		return 0;
	}

	found = find_panels();
	for (i = 0; i < found.gl_pathc; i++) {
		load_panel(&panel, found.gl_pathv[i]);
		print_panel(&panel);
	}
	globfree(&found);

	if (nftw(TREE, visit, 16, FTW_PHYS))
		die("no panel: this machine has no device tree");
	if (!i && !nodes_found)
		die("no panel: the device tree has no node for one; is the overlay applied?");
	if (!i) {
		fflush(stdout);
		die("no panel");
	}

	return 0;
}
