// SPDX-License-Identifier: GPL-2.0
/* Says why a device tree node has no panel. */

#include <ftw.h>
#include <string.h>

#include "base/files.h"
#include "commands/common.h"
#include "describe/flatten.h"

static int nodes_found;

/* Each device's link to its node is resolved once, however many nodes ask. */
static const char *find_device(const char *node)
{
	static glob_t devices;
	static char **nodes;
	size_t i;

	if (!nodes) {
		glob("/sys/bus/platform/devices/*", 0, NULL, &devices);
		glob("/sys/bus/spi/devices/*", GLOB_APPEND, NULL, &devices);
		glob("/sys/bus/i2c/devices/*", GLOB_APPEND, NULL, &devices);
		nodes = allocate(devices.gl_pathc * sizeof(*nodes));
		for (i = 0; i < devices.gl_pathc; i++)
			nodes[i] = resolve(devices.gl_pathv[i], "of_node");
	}

	for (i = 0; i < devices.gl_pathc; i++)
		if (nodes[i] && !strcmp(nodes[i], node))
			return devices.gl_pathv[i];

	return NULL;
}

/* install has switched it off, and put another in its place. */
static bool has_replacement(const char *node)
{
	const char *address = strchrnul(base_name(node), '@');

	char *live __free(string) = format("%.*s" LIVE_MARK "%s", (int)(address - node), node,
					   address);

	return exists(live, NULL);
}

static void explain_node(const char *node, const char *module)
{
	const char *device = find_device(node), *path = node + strlen(TREE);

	char *driver __free(string) = link_name(device ?: node, "driver");
	char *reason __free(string) = NULL;
	glob_t foreign __free(paths) = {};

	if (!strcmp(driver, module) || has_replacement(node))
		return;

	/* Our binding has no property of these prefixes. */
	foreign = find(node, "titanmec,*");
	if (!foreign.gl_pathc)
		foreign = find(node, "tm16xx,*");

	printf("%s: ", path);
	if (*driver)
		printf("another driver has it: %s\n", driver);
	else if (!is_enabled(node))
		puts("the node is disabled");
	else if (foreign.gl_pathc)
		printf("its %s is from another binding, so it is left to that one's driver;\n"
		       "  to use segpanel, remove such properties and run 'segpanelctl map'\n",
		       base_name(foreign.gl_pathv[0]));
	else if (!device)
		puts("it has no device: its bus controller is off or refused it; see 'sudo dmesg'");
	else if (!exists("/sys/bus/platform/drivers", module))
		printf("its module is not loaded: try 'sudo modprobe %s'\n", module);
	else
		puts(reason = find_probe_error(path));
}

static int visit(const char *node, const struct stat *stat, int type, struct FTW *where)
{
	char *compatible __free(string) = type == FTW_D ? read_text(node, "compatible") : NULL;
	const char *module = module_for(compatible ?: "");

	if (module) {
		nodes_found++;
		explain_node(node, module);
	}

	return 0;
}

/* Returns how many nodes are for our chips, bound or not, or -1 if there is no tree. */
int explain_nodes(void)
{
	return nftw(TREE, visit, 16, FTW_PHYS) ? -1 : nodes_found;
}
