// SPDX-License-Identifier: GPL-2.0
/* segpanelctl install: a shipped overlay, or a file. */

#include "base/content.h"
#include "base/error.h"
#include "commands/command.h"
#include "commands/commands.h"
#include "commands/common.h"
#include "deploy/board.h"
#include "deploy/change.h"
#include "deploy/copies.h"
#include "deploy/install.h"
#include "deploy/labels.h"
#include "describe/description.h"
#include "describe/shipped.h"

static struct wiring wiring;
static bool print, shipped;

/* The options before --shipped go with --chip alone. */
static void check_options(const char *file)
{
	const struct option_spec *option = install_command.options;

	if (!wiring.chip == !file)
		usage_error("install takes either --chip or a file");
	if (shipped && !file)
		usage_error("install --chip has no option --shipped");
	for (; file && option->flag != &shipped; option++)
		if (option->given)
			usage_error("install FILE has no option --%s", option->name);
	if (wiring.chip_select && !wiring.spi)
		usage_error("--cs goes with --spi");
}

static int run_install(const char *file)
{
	check_options(file);

	if (shipped || print)
		begin_changes(&chosen_target);
	else
		check_can_install(&chosen_target);

	if (shipped) {
		copy_shipped(file);
	} else if (file) {
		install_file(file);
	} else {
		struct content board __free(content) = load_board();
		struct node *overlay __free(node) = describe_shipped(&wiring, board.bytes);

		settle_labels(overlay, board.bytes, print);
		if (print)
			print_overlay(overlay, "install");
		else
			install_description(overlay, "install");
	}

	return 0;
}

#define PIN(name, which, help) { name, "PIN", help, .text = &wiring.pins[which] }

const struct command install_command = {
	.name = "install",
	.argument = "[FILE]",
	.summary = "set up a panel: a shipped overlay with --chip, or your own",
	.example = "sudo segpanelctl install --chip pt6312 --clock 5",
	.options = (struct option_spec[]){
		{ "chip", "CHIP", "the chip or module, such as tm1637", .text = &wiring.chip,
		  .list_values = list_shipped_chips },
		PIN("clock", PIN_CLOCK, "each pin is LINE, NAME:LINE or NAME:BANK,LINE"),
		PIN("data", PIN_DATA, "DIN, DIO, DAT or DATA"),
		PIN("select", PIN_SELECT, "STB, CS or LOAD"),
		PIN("dout", PIN_DOUT, "DOUT, or none"),
		PIN("int", PIN_INT, "an MSC1200's INT, or none"),
		PIN("vpark", PIN_VPARK, "an MSC1200's VPARK, or none"),
		{ "spi", "LABEL", "on that SPI controller", .text = &wiring.spi },
		{ "cs", "N", "and on that chip select", .number = &wiring.chip_select, 0, 255 },
		{ "miso", NULL, "read a DIO pin on MISO: only with circuit F", &wiring.miso },
		{ "speed", "HZ", "the clock", .number = &wiring.speed, 1, 100000000 },
		{ "open-drain", NULL, "for two wires behind a level shifter", &wiring.open_drain },
		{ "keyboard", NULL, "a TM1638's buttons are keyboard keys", &wiring.keyboard },
		{ "chain", "N", "that many chips in a row", .number = &wiring.chain, 1, 16,
		  .is_newer = true },
		{ "flip", NULL, "the module is mounted upside down", &wiring.flip,
		  .is_newer = true },
		{ "name", "NAME", "for a second panel", .text = &wiring.name },
		{ "print", NULL, "only print the overlay", &print },
		{ "shipped", NULL, "copy the folder FILE to a Pi's overlays", &shipped },
		INSTALL_OPTIONS,
		{}
	},
	.run = run_install,
};
