// SPDX-License-Identifier: GPL-2.0
/* segpanelctl import: an overlay for an OpenVFD box file. */

#include "base/error.h"
#include "commands/command.h"
#include "commands/commands.h"
#include "commands/common.h"
#include "deploy/install.h"
#include "describe/box.h"
#include "describe/description.h"
#include "describe/vfd-conf.h"

static struct {
	int gpio_offset;
	bool install;
} options;

static int run_import(const char *file)
{
	struct vfd_conf conf __free(vfd_conf) = {};
	struct node *overlay __free(node) = NULL;

	if (!file)
		misuse("import takes a file");

	read_vfd_conf(&conf, file);
	overlay = describe_box(&conf, options.gpio_offset);
	if (!options.install) {
		print_overlay(overlay, "import");
		return 0;
	}

	check_can_install(&chosen_target);
	install_description(overlay, "import", false);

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
