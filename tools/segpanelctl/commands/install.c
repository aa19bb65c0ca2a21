// SPDX-License-Identifier: GPL-2.0
/* segpanelctl install: a shipped overlay, or a file. */

#include "base/files.h"
#include "commands/common.h"
#include "deploy/apply/apply.h"
#include "describe/panel-node.h"

#define DTB_MAGIC	"\xd0\x0d\xfe\xed"

struct config {
	struct target target;
	struct wiring wiring;
	bool print;
	bool shipped;
};

/* The options before --shipped go with --chip alone. */
static void check_options(const struct config *config, const char *file)
{
	const struct option_spec *option = install_command.options;

	if (!config->wiring.chip == !file)
		usage_error("install takes either --chip or a file");
	if (config->shipped && !file)
		usage_error("install --chip has no option --shipped");
	for (; file && option->offset != FIELD(shipped); option++)
		if (option_is_set(option, config))
			usage_error("install FILE has no option --%s", option->name);
	if (config->wiring.chip_select && !config->wiring.spi)
		usage_error("--cs goes with --spi");
}

static void copy_shipped(const struct target *target, const char *folder)
{
	glob_t files __free(paths) = find(folder, SHIPPED_PREFIX "*.dtbo");
	struct system system __free(system) = inspect_system(target, false);
	struct entry *overlays __free(entries) = NULL;
	struct plan plan __free(plan) = {};
	size_t i;

	if (!files.gl_pathc)
		die("there are no overlays in %s", folder);
	if (system.loader.kind != LOADER_PI) {
		printf("Nothing loads the overlays from %s: see 'segpanelctl install'.\n", folder);
		return;
	}

	for (i = 0; i < files.gl_pathc; i++) {
		char *name __free(string) = overlay_in_folder(base_name(files.gl_pathv[i]), "");
		struct content dtbo __free(content) = load(files.gl_pathv[i]);

		add_entry(&overlays, name, dtbo);
	}
	plan = plan_copy_shipped(&system, overlays);
	apply_plan(&plan, target->dry_run);
}

static void install_file(const struct target *target, const char *file)
{
	struct system system __free(system) = inspect_for_install(target);
	struct content given __free(content) = load(file), compiled __free(content) = {};
	struct request request = { .dtbo = given, .replace = target->replace };

	if (!given.bytes)
		die("there is no file %s", file);
	if (!starts_with(given.bytes, DTB_MAGIC)) {
		compiled = run_dtc(file, &given);
		request.dtbo = compiled;
		request.source = given;
	}
	run_plan(plan_install(&system, &request), target);
}

static void install_chip(const struct config *config)
{
	const struct target *target = &config->target;
	struct system system __free(system) = config->print ? inspect_system(target, false) :
							      inspect_for_install(target);
	struct node *overlay __free(node) = NULL;

	require_tree(&system, target);
	overlay = describe_shipped(&config->wiring, system.tree.bytes);
	if (config->print) {
		resolve_controllers(&system, overlay, true);
		print_overlay(overlay, "install");
	} else {
		const struct request request = { overlay, "install", .replace = target->replace };

		run_plan(plan_install(&system, &request), target);
	}
}

static int run_install(char **words)
{
	struct config config = {};
	const char *file = parse_options(&install_command, words, &config);

	check_options(&config, file);
	if (config.shipped)
		copy_shipped(&config.target, file);
	else if (file)
		install_file(&config.target, file);
	else
		install_chip(&config);

	return 0;
}

#define PIN(name, which, help) { name, "PIN", help, FIELD(wiring.pins[which]) }

const struct command install_command = {
	.name = "install",
	.argument = "[FILE]",
	.summary = "set up a panel: a shipped overlay with --chip, or your own",
	.example = "sudo segpanelctl install --chip pt6312 --clock 5",
	.options =
		(const struct option_spec[]){
			{ "chip", "CHIP", "the chip or module, such as tm1637", FIELD(wiring.chip),
			  .abbreviation = "ch", .list_values = list_shipped_chips },
			PIN("clock", PIN_CLOCK, "each pin is LINE, NAME:LINE or NAME:BANK,LINE"),
			PIN("data", PIN_DATA, "DIN, DIO, DAT or DATA"),
			PIN("select", PIN_SELECT, "STB, CS or LOAD"),
			PIN("dout", PIN_DOUT, "DOUT, or none"),
			PIN("int", PIN_INT, "an MSC1200's INT, or none"),
			{ "vpark", "PIN", "an MSC1200's VPARK, or none",
			  FIELD(wiring.pins[PIN_VPARK]), .abbreviation = "v" },
			{ "spi", "LABEL", "on that SPI controller", FIELD(wiring.spi) },
			{ "cs", "N", "and on that chip select", FIELD(wiring.chip_select), 0, 255 },
			{ "miso", NULL, "read a DIO pin on MISO: only with circuit F",
			  FIELD(wiring.miso) },
			{ "speed", "HZ", "the clock", FIELD(wiring.speed), 1, 100000000 },
			{ "open-drain", NULL, "for two wires behind a level shifter",
			  FIELD(wiring.open_drain) },
			{ "keyboard", NULL, "a TM1638's buttons are keyboard keys",
			  FIELD(wiring.keyboard) },
			{ "chain", "N", "that many chips in a row", FIELD(wiring.chain), 1, 16 },
			{ "flip", NULL, "the module is mounted upside down", FIELD(wiring.flip) },
			{ "name", "NAME", "for a second panel", FIELD(wiring.name) },
			{ "print", NULL, "only print the overlay", FIELD(print) },
			{ "shipped", NULL, "copy the folder FILE to a Pi's overlays",
			  FIELD(shipped) },
			INSTALL_OPTIONS,
			{} },
	.run = run_install,
};
