// SPDX-License-Identifier: GPL-2.0
/* segpanelctl import: an overlay for an OpenVFD box file. */

#include <stdio.h>
#include <string.h>

#include "base/error.h"
#include "commands/command.h"
#include "commands/commands.h"
#include "commands/common.h"
#include "deploy/install.h"
#include "describe/overlay.h"
#include "describe/vfd-conf.h"
#include "panel/glass.h"

static struct {
	int gpio_offset;
	bool install;
} options;

/* The numbers of a vfd_gpio_ line. */
enum { BANK, LINE, GPIO_FLAGS };

#define VFD_UNUSED	0xff
#define VFD_PULL_UP	0x10
#define VFD_SLOW	0x40

#define GPIO_ACTIVE_LOW	1
#define GPIO_OPEN_DRAIN	6
#define GPIO_PULL_UP	16

static struct vfd_conf conf;
static struct layout layout;
static const struct controller *controller;
static char gpios[VFD_STROBE + 1][48];

static void describe_gpio(int key, int offset)
{
	static const char *const banks[] = {
		"gpio", "gpio_ao", "gpio0", "gpio1", "gpio2", "gpio3",
	};
	const char *chip = conf.settings[VFD_CHIP].text;
	const int *numbers = conf.settings[key].numbers;
	int line = numbers[LINE], flags = controller->has_strobe ? 0 : GPIO_OPEN_DRAIN;

	if (key == VFD_STROBE)
		flags = GPIO_ACTIVE_LOW;
	if (numbers[GPIO_FLAGS] == VFD_UNUSED)
		refuse(&conf, key, "is marked unused, but this controller needs it");
	if (numbers[GPIO_FLAGS] & VFD_PULL_UP)
		flags |= GPIO_PULL_UP;

	if (chip && *chip) {
		if (strcmp(chip, "300b000.pinctrl"))
			refuse(&conf, VFD_CHIP, "only the H6's, 300b000.pinctrl, is known");
		line += offset;
		sprintf(gpios[key], "pio %d %d %d", line / 32, line % 32, flags);
	} else {
		if (numbers[BANK] >= COUNT(banks))
			refuse(&conf, key, "bank %d is none of 0 to 5", numbers[BANK]);
		line += numbers[BANK] == 1 ? 0 : offset;
		sprintf(gpios[key], "%s %d %d", banks[numbers[BANK]], line, flags);
	}

	if (line < 0)
		refuse(&conf, key, "with that offset its line is %d", line);
}

static void describe_gpios(int offset)
{
	int key, doubted = 0;

	for (key = VFD_CLOCK; key <= (controller->has_strobe ? VFD_STROBE : VFD_DATA); key++) {
		describe_gpio(key, offset);
		if (!offset && !strncmp(gpios[key], "gpio ", 5) && !doubted++)
			doubt(&conf, key, "GPIO numbers from a vendor kernel may be off by one;\n"
			      "  if the glass stays dark, add --gpio-offset -1");
	}

	if (!controller->has_strobe && conf.settings[VFD_STROBE].numbers[GPIO_FLAGS] != VFD_UNUSED)
		doubt(&conf, VFD_STROBE, "this controller has no strobe; is it an FD628?");
}

static void print_import(void)
{
	const char *select = controller->has_strobe ? "select" : NULL;
	const char *const pins[] = { "clock", "data", select, NULL };
	bool slow = conf.settings[VFD_TYPE].numbers[FLAGS] & VFD_SLOW;
	int i;

	begin_overlay("import", "/");
	printf("\t\t\tsegpanel: display-front {\n\t\t\t\tcompatible = \"%s\";\n",
	       controller->compatible);
	for (i = 0; pins[i]; i++)
		printf("\t\t\t\t%s-gpios = <&%s>;\n", pins[i], gpios[i]);
	printf("\t\t\t\tclock-frequency = <%d>;\n", slow ? 20000 : 100000);
	end_overlay(&layout, NULL, pins, false);
}

static int run_import(const char *file)
{
	if (!file)
		misuse("import takes a file");

	read_vfd_conf(&conf, file);
	controller = find_controller(&conf);
	lay_out_glass(&conf, &layout);
	describe_gpios(options.gpio_offset);

	if (options.install) {
		check_can_install(&chosen_target);
		install_printed(print_import, false);
	} else {
		print_import();
	}

	return 0;
}

const struct command import_command = {
	.name = "import",
	.argument = "FILE",
	.summary = "print an overlay for OpenVFD's vfd.conf",
	.example = "sudo segpanelctl import --install vfd.conf",
	.options = (struct option_spec[]){
		{ "install", NULL, "install the overlay instead", &options.install },
		{ "gpio-offset", "N", "add that to its GPIO numbers",
		  .number = &options.gpio_offset, -512, 512 },
		TARGET_OPTIONS,
		{}
	},
	.run = run_import,
};
