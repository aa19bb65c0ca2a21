// SPDX-License-Identifier: GPL-2.0
/* segpanelctl import: an overlay for an OpenVFD box file. */

#include "base/error.h"
#include "commands/command.h"
#include "commands/common.h"
#include "deploy/install.h"
#include "deploy/verdict.h"
#include "describe/box.h"
#include "describe/description.h"
#include "describe/vfd-conf.h"

struct config {
	struct target target;
	int gpio_offset;
	bool install;
};

/*
 * Some vendor kernels count Amlogic's lines from 1. That shows if one line lower, all
 * are free where they were not; or more of them are those of the board's own display.
 */
static void suggest_offset(struct vfd_conf *conf, struct node *overlay)
{
	struct verdict plain __free(verdict) = try_description(overlay);
	struct verdict lower __free(verdict) = {};
	struct node *moved __free(node) = NULL;

	if (!can_be_off_by_one(conf) || (!plain.refusal && !plain.in_the_way))
		return;

	conf->quiet = true;
	moved = describe_box(conf, -1);
	lower = try_description(moved);
	conf->quiet = false;
	if (!lower.refusal && (plain.refusal || lower.replaceable_lines > plain.replaceable_lines))
		warn_about_key(conf, VFD_CLOCK,
			       "its lines seem to be off by one, as some vendor kernels\n"
			       "  count them: try --gpio-offset -1");
}

static int run_import(char **words)
{
	struct vfd_conf conf __free(vfd_conf) = {};
	struct node *overlay __free(node) = NULL;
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

	check_can_install(&config.target);
	if (!config.gpio_offset)
		suggest_offset(&conf, overlay);
	install_description(overlay, "import");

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
