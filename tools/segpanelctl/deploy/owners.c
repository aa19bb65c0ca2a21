// SPDX-License-Identifier: GPL-2.0
/* Asks the running kernel who has a line, by mux and by request. It knows on every SoC. */

#include <glob.h>
#include <libfdt.h>
#include <stdlib.h>
#include <string.h>

#include "base/content.h"
#include "base/error.h"
#include "base/files.h"
#include "deploy/claims.h"
#include "deploy/gpio-chips.h"
#include "deploy/owners.h"
#include "deploy/pinmux.h"
#include "deploy/verdict.h"
#include "describe/tree.h"

static int node_of_device(const char *device, const void *fdt)
{
	char *pattern __free(string) = format("*/devices/%s/of_node", device);
	glob_t found __free(paths) = find("/sys/bus", pattern);
	char *node __free(string) = found.gl_pathc ? resolve(found.gl_pathv[0], NULL) : NULL;

	return node && starts_with(node, TREE) ? node_at(fdt, node + strlen(TREE)) : -1;
}

/* Then the check of the tree has judged that user already. */
static bool is_named_in(const void *running, const char *controller, uint32_t line)
{
	struct claims claims __free(claims) = collect_claims(running);
	int i, node = node_at(running, controller);

	for (i = 0; i < claims.count; i++)
		if (claims.all[i].controller == node && claims.all[i].line == line)
			return true;

	return false;
}

static void check_request(const struct claim *ours, const struct gpio_chip *chip,
			  const void *merged, const void *running, struct verdict *verdict)
{
	char *user __free(string) = requester_of(chip, ours->line);
	int openvfd = fdt_node_offset_by_compatible(merged, -1, "open,vfd");
	char *reason;

	if (!user || is_named_in(running, chip->node, ours->line))
		return;

	reason = format("line %u, for %s, is in use: %s has requested it", ours->line,
			ours->property, user);

	/* It takes its lines from its module's parameters. */
	if (!starts_with(user, "openvfd") || openvfd < 0)
		object(verdict, reason);
	else if (is_in_use(merged, openvfd))
		object_to_owner(verdict, merged, openvfd, reason);
	else
		free(reason);
}

static bool names_group(const void *fdt, int state, struct content groups)
{
	const char *name;
	int i;

	for (i = 0; (name = fdt_stringlist_get(fdt, state, "groups", i, NULL)); i++)
		if (fdt_stringlist_contains(groups.bytes, groups.len, name))
			return true;

	fdt_for_each_subnode(i, fdt, state)
		if (names_group(fdt, i, groups))
			return true;

	return false;
}

/* Amlogic's trees name groups, whose pins only the kernel knows. Their driver may not run yet. */
static int find_group_user(const void *fdt, struct content groups, int besides)
{
	int i, state, node = groups.bytes ? 0 : -1;

	for (; node >= 0; node = fdt_next_node(fdt, node, NULL)) {
		struct cells states = get_cells(fdt, node, "pinctrl-0");

		for (i = 0; i < states.count && node != besides; i++) {
			state = fdt_node_offset_by_phandle(fdt, cell_at(states, i));
			if (state >= 0 && names_group(fdt, state, groups) && is_in_use(fdt, node))
				return node;
		}
	}

	return node;
}

static void check_mux(const struct claim *ours, const struct pin_use *use, const void *merged,
		      const void *running, struct verdict *verdict)
{
	int user = find_group_user(merged, use->groups, ours->user);

	char *path __free(string) = NULL;

	if (user < 0 && !use->owner)
		return;

	if (user < 0) {
		user = node_of_device(use->owner, merged);

		/* It is the panel's own bus, or goes before the panel comes. */
		if (user == ours->user || (node_of_device(use->owner, running) >= 0 &&
					   (user < 0 || !is_in_use(merged, user))))
			return;
	}

	path = user < 0 ? format("%s", use->owner) : node_path(merged, user);
	object_to_owner(verdict, merged, user,
			format("line %u, for %s, is in use: %s has its pin, %s", ours->line,
			       ours->property, path, use->name));
}

void ask_kernel(const struct claim *ours, const void *merged, const void *running,
		struct verdict *verdict)
{
	char *controller __free(string) = node_path(merged, ours->controller);
	const struct gpio_chip *chip = gpio_chip_at(controller);
	struct pin_use use __free(pin_use) = {};

	if (!chip) {
		verdict->unchecked = true;
		return;
	}

	use = find_pin_use(chip->label, ours->line);
	if (!use.readable ||
	    (!use.has_pins && has_property(merged, ours->controller, "gpio-ranges")))
		verdict->unchecked = true;

	/* A controller with banks counts lines that it does not have. */
	if (ours->line >= chip->lines ||
	    (use.has_pins && !use.name &&
	     get_cell(merged, ours->controller, "#gpio-cells", 0) == 3))
		return object(verdict, format("%s is line %u, which %s does not have",
					      ours->property, ours->line, chip->label));

	check_mux(ours, &use, merged, running, verdict);
	check_request(ours, chip, merged, running, verdict);
}
