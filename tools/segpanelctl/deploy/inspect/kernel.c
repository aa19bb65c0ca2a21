// SPDX-License-Identifier: GPL-2.0
/* Whether the kernel takes overlays, which of ours it has, and which panels run. */

#include <fcntl.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "base/files.h"
#include "base/process.h"
#include "deploy/inspect/inspect.h"
#include "describe/description.h"
#include "describe/tree.h"
#include "panel/panel.h"

/* For a kernel that cannot be asked. Of a system that is not running, any kernel counts. */
static bool is_configured_for_overlays(struct system *system)
{
	struct system boot = { system->root };
	const struct entry *config;
	struct utsname machine;
	bool found = false;

	uname(&machine);
	read_folder_into(&boot, "/boot/config-", system->root ? "*" : machine.release);
	for_each_entry(config, boot.files)
		found |= !!strstr(config->content.bytes ?: "", "\nCONFIG_OF_OVERLAY=y");
	free_entries(&boot.files);

	return found;
}

struct entry *list_running_panels(void)
{
	glob_t found __free(paths) = find_panels();
	struct entry *panels = NULL;
	size_t i;

	for (i = 0; i < found.gl_pathc; i++) {
		char *node __free(string) = link_name(found.gl_pathv[i], "device/of_node");
		char *overlay __free(string) = overlay_for_node(node);

		add_entry(&panels, overlay, view_text(found.gl_pathv[i]));
	}

	return panels;
}

static void read_applied(struct system *system)
{
	struct content names __free(content) = load(OVERLAY_DEVICE);
	struct node *empty __free(node) = make_node(NULL, "");
	char *name, *rest = names.bytes;

	while ((name = strsep(&rest, "\n")) && *name) {
		char *path __free(string) = format(APPLIED "%s", name);
		struct content blob __free(content) = is_special(path) ? NO_CONTENT : load(path);

		add_entry(&system->applied, name, is_valid_fdt(blob) ? blob : NO_CONTENT);
	}
	system->booted_tree = access(BOOT_TREE, R_OK) ? write_blob(empty) : load_tree(BOOT_TREE);
}

void inspect_kernel(struct system *system)
{
	int fd;

	if (system->is_running)
		system->panels = list_running_panels();
	if (!system->is_running || geteuid()) {
		system->takes_overlays = (system->is_running && exists(OVERLAY_DEVICE, NULL)) ||
					 is_configured_for_overlays(system);
		return;
	}

	/* The module loads only with CONFIG_OF_OVERLAY, and opens only without lockdown. */
	if (!exists(OVERLAY_DEVICE, NULL) && system->tree.bytes)
		load_module(base_name(OVERLAY_DEVICE));
	fd = open(OVERLAY_DEVICE, O_WRONLY | O_CLOEXEC);
	system->takes_overlays = fd >= 0 && !close(fd);
	if (system->takes_overlays)
		read_applied(system);
}
