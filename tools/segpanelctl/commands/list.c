// SPDX-License-Identifier: GPL-2.0
/* segpanelctl list: the panels there are, and why a node has none. */

#include <string.h>

#include "base/files.h"
#include "commands/common.h"

struct config {
	const char *device;
};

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
	char *chip __free(string) = read_text(panel->node, "compatible");
	char *bus __free(string) = link_name(panel->sysfs, "device/subsystem");
	char *fault __free(string) = find_fault(panel->sysfs);
	const struct layout *layout = &panel->layout;
	int i;

	printf("%s: %s\n", panel->device, base_name(panel->backlight));
	printf("  chip:   %s\n", chip ?: "unknown");
	printf("  bus:    %s\n",
	       !strcmp(bus, "spi") ? "SPI" : !strcmp(bus, "i2c") ? "I2C" : "GPIO");
	if (fault)
		printf("  fault:  %s\n", fault);
	printf("  digits: %d%s\n", layout->num_digits,
	       layout->num_digits ? "" : " ('segpanelctl map' finds them)");
	printf("  icons:  %d", layout->num_icons);
	for (i = 0; i < layout->num_icons; i++)
		printf(" %s", layout->icons[i].name);
	putchar('\n');
	print_keys(panel);
}

static int run_list(char **words)
{
	glob_t found __free(paths) = find_panels();
	static struct panel panel;
	struct config config = {};
	size_t i;
	int nodes;

	parse_options(&list_command, words, &config);
	if (config.device) {
		print_panel(chosen_panel(config.device));
		return 0;
	}

	for (i = 0; i < found.gl_pathc; i++) {
		load_panel(&panel, found.gl_pathv[i]);
		print_panel(&panel);
	}

	nodes = explain_nodes();
	if (nodes < 0)
		die("no panel: this machine has no device tree");
	if (!i && !nodes)
		die("no panel: the device tree has no node for one; is the overlay applied?");
	fflush(stdout);
	if (!i)
		die("no panel");

	return 0;
}

const struct command list_command = {
	.name = "list",
	.summary = "show each panel, or why there is none",
	.example = "segpanelctl list",
	.options = (const struct option_spec[]){
		DEVICE_OPTION(),
		{}
	},
	.run = run_list,
};
