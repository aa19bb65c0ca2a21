// SPDX-License-Identifier: GPL-2.0
/* segpanelctl list: the panels there are, and why a node has none. */

#include <ftw.h>
#include <stdlib.h>
#include <string.h>
#include <sys/klog.h>

#include "segpanelctl.h"

#define SYSLOG_ACTION_READ_ALL	3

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

/* Each device's link to its node is resolved once, however many nodes ask. */
static const char *find_device(const char *node)
{
	static glob_t devices;
	static char **nodes;
	size_t i;

	if (!nodes) {
		glob("/sys/bus/platform/devices/*", 0, NULL, &devices);
		glob("/sys/bus/spi/devices/*", GLOB_APPEND, NULL, &devices);
		nodes = calloc(devices.gl_pathc + 1, sizeof(*nodes));
		if (!nodes)
			die("out of memory");
		for (i = 0; i < devices.gl_pathc; i++)
			nodes[i] = realpath(join(devices.gl_pathv[i], "of_node"), NULL);
	}

	for (i = 0; i < devices.gl_pathc; i++)
		if (nodes[i] && !strcmp(nodes[i], node))
			return devices.gl_pathv[i];

	return NULL;
}

/* Empty if it may not be read. */
static const char *kernel_log(void)
{
	static char log[1 << 20];
	static bool tried;

	if (!tried)
		klogctl(SYSLOG_ACTION_READ_ALL, log, sizeof(log) - 1);
	tried = true;

	return log;
}

/* The driver's last word on a node names it, as in "/soc/display/digits/digit@0: ...". */
static void print_reason(const char *path)
{
	const char *match, *reason = NULL, *log = kernel_log();

	for (match = log; (match = strstr(match, path)); match++)
		if (match > log && match[-1] == ' ' && strspn(match + strlen(path), "/:"))
			reason = match;

	if (reason)
		printf("the probe failed:\n  %.*s\n", (int)strcspn(reason, "\n"), reason);
	else
		puts("the probe failed, or waits for a GPIO, PWM or supply; see 'sudo dmesg'");
}

static void explain_node(const char *node, const char *module)
{
	const char *driver, *path = node + strlen(TREE);
	const char *device = find_device(node);

	driver = device ? link_name(device, "driver") : "";
	if (!strcmp(driver, module))
		return;

	printf("%s: ", path);
	if (*driver)
		printf("another driver has it: %s\n", driver);
	else if (strncmp(read_text(node, "status") ?: "okay", "ok", 2))
		puts("the node is disabled");
	else if (!device)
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
