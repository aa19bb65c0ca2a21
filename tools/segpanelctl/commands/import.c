// SPDX-License-Identifier: GPL-2.0
/* segpanelctl import: an overlay for an OpenVFD box file. */

#include "commands/common.h"
#include "describe/tree.h"
#include "describe/vfd.h"

struct config {
	struct target target;
	int gpio_offset;
	bool install;
};

/*
 * Amlogic's own kernels have a pin GPIOV_0 in front from the G12A on, so their lines are one
 * higher than mainline's. On the GXL and GXM both count alike; but ophub's manual takes 1 off
 * clock and data everywhere. A file does not say how it counts, so the pins' owners may.
 */
static void doubt_line_numbers(const struct system *system, struct vfd_conf *conf,
			       struct node *overlay)
{
	struct node *moved __free(node) = NULL;

	if (!can_be_off_by_one(conf))
		return;

	conf->quiet = true;
	moved = describe_box(conf, -1);
	conf->quiet = false;
	if (has_string_like(system->tree.bytes, 0, "compatible", "amlogic,(meson-)?gx[lm]"))
		warn_about_key(conf, VFD_CLOCK, "its lines are in doubt: some of ophub's files\n"
			       "  for this SoC have clock and data one too low. If it stays dark,\n"
			       "  add 1 to both");
	else if (score_pins(system, moved) > score_pins(system, overlay))
		warn_about_key(conf, VFD_CLOCK, "its lines seem to be off by one, as some vendor\n"
			       "  kernels count them: try --gpio-offset -1");
	else if (has_string_like(system->tree.bytes, 0, "compatible", "amlogic,(g12[ab]|sm1)"))
		warn_about_key(conf, VFD_CLOCK,
			       "its lines are in doubt: a file for Amlogic's own kernel\n"
			       "  counts one higher. If it stays dark, try --gpio-offset -1");
}

static int run_import(char **words)
{
	struct vfd_conf conf __free(vfd_conf) = {};
	struct node *overlay __free(node) = NULL;
	struct request request = { .maker = "import", .from_box_file = true };
	struct system system __free(system) = {};
	struct config config = {};
	const char *file = parse_options(&import_command, words, &config);

	if (!file)
		usage_error("import takes a file");

	read_vfd_conf(&conf, file);
	overlay = describe_box(&conf, config.gpio_offset);
	if (!config.install) {
		print_overlay(overlay, "import");
		return 0;
	}

	system = inspect_for_install(&config.target);
	if (!config.gpio_offset)
		doubt_line_numbers(&system, &conf, overlay);
	request.overlay = overlay;
	request.replace = config.target.replace;
	run_plan(plan_install(&system, &request), &config.target);

	return 0;
}

const struct command import_command = {
	.name = "import",
	.argument = "FILE",
	.summary = "print an overlay for OpenVFD's vfd.conf",
	.example = "sudo segpanelctl import --install vfd.conf",
	.options = (const struct option_spec[]){
		{ "install", NULL, "install the overlay instead", FIELD(install) },
		{ "gpio-offset", "N", "add that to its GPIO numbers",
		  FIELD(gpio_offset), -512, 512 },
		INSTALL_OPTIONS,
		{}
	},
	.run = run_import,
};
