// SPDX-License-Identifier: GPL-2.0
/* Finds out of each of a new panel's pins whether it is free, in use, or unknown. */

#include <string.h>

#include "deploy/plan/check.h"
#include "describe/tree.h"

#define IN_USE		"line %u, for %s, is in use: "
#define OLD_BUS_ADVICE	".\nThe old panel is on that bus: uninstall it, reboot, and try again"

/* A display's node that is not of our making, or a bit-banged bus with nothing else on it. */
static bool describes_display(const struct check *check, int node)
{
	const void *fdt = check->merged;

	char *overlay __free(string) = overlay_for_node(node_name(fdt, node));
	int child;

	if (!has_string_like(fdt, node, "compatible", "(i2c|spi)-gpio"))
		return !has_property(fdt, node, NEW_PANEL) &&
		       !installed_overlay(check->plan->files, overlay).bytes &&
		       (is_panel(fdt, node) ||
			has_string_like(fdt, node, "compatible", "open,vfd|(titanmec|fdhisi),.*"));

	fdt_for_each_subnode(child, fdt, node)
		if (is_switched_on(fdt, child) && !describes_display(check, child))
			return false;

	return true;
}

/* @owner is a node of the merged tree, or negative. */
void in_use_by(struct check *check, int owner, const char *fmt, ...)
{
	char *path __free(string) = node_path(check->merged, owner), *reason __free(string) = NULL;
	bool replaceable = describes_display(check, owner);
	va_list args;

	va_start(args, fmt);
	reason = format_list(fmt, args);
	va_end(args);
	note_first(replaceable ? &check->found.in_the_way : &check->found.refusal, "%s", reason);
	if (replaceable)
		add_entry(&check->found.replaceable, path, NO_CONTENT);
}

static void note_unknown(struct check *check, const struct pin_user *ours, const char *why)
{
	add_text(&check->found.unchecked, "Line %u, for %s, is not known to be free: %s.\n",
		 ours->line, ours->property, why);
}

/* How many lines the tree says that it has; or if it does not, 0. */
static uint32_t count_lines(const void *fdt, int controller)
{
	struct cells ranges = get_cells(fdt, controller, "gpio-ranges");

	if (has_property(fdt, controller, "ngpios"))
		return get_cell(fdt, controller, "ngpios", 0);
	if (has_string_like(fdt, controller, "compatible", "rockchip,gpio-bank"))
		return LINES_A_BANK;
	/* Banks A to I, or L to N. */
	if (has_string_like(fdt, controller, "compatible", "allwinner,.*-pinctrl"))
		return LINES_A_BANK *
		       (has_string_like(fdt, controller, "compatible", ".*-r-pinctrl") ? 3 : 9);

	return ranges.count == 4 && !cell_at(ranges, 1) ? cell_at(ranges, 3) : 0;
}

static void check_line_exists(struct check *check, const struct pin_user *ours)
{
	const void *fdt = check->merged;
	uint32_t cells = get_cell(fdt, ours->controller, "#gpio-cells", 0);
	struct cells value = get_cells(fdt, ours->node, ours->property);

	char *path __free(string) = node_path(fdt, ours->controller);
	uint32_t lines = count_lines(fdt, ours->controller);
	bool is_gpio = matches(".*gpios", ours->property);
	char **refusal = &check->found.refusal;

	if (is_gpio && (uint32_t)value.count != 1 + cells)
		note_first(refusal, "%s does not suit its GPIO controller, which takes %u cells",
			   ours->property, cells);
	if (is_gpio && cells == 3 && cell_at(value, 2) >= LINES_A_BANK)
		note_first(refusal, "%s is line %u of a bank, which has only %d", ours->property,
			   cell_at(value, 2), LINES_A_BANK);
	if (lines && ours->line >= lines)
		note_first(refusal, "%s is line %u, but %s has only %u", ours->property, ours->line,
			   path, lines);
}

/* A node may mux its own lines. Panels may share those that a select line frames, and a clock. */
static bool can_share(const void *fdt, const struct pin_user *a, const struct pin_user *b)
{
	bool same_role = !strcmp(a->property, b->property);

	if (a->node == b->node)
		return same_role || !strcmp(a->property, "pinctrl-0") ||
		       !strcmp(b->property, "pinctrl-0");
	if (!same_role || !is_panel(fdt, a->node) || !is_panel(fdt, b->node))
		return false;

	return !strcmp(a->property, "clock-gpios") ||
	       (matches("(data|dout)-gpios", a->property) &&
		has_property(fdt, a->node, "select-gpios") &&
		has_property(fdt, b->node, "select-gpios"));
}

/* The old panel's overlay may be all that switched this bus on, but only a reboot can tell. */
static bool carries_only_old_panel(const struct check *check, int bus, const char *path)
{
	const void *running = check->running.fdt;
	int child, node = node_at(running, path);
	bool had_panel = false;

	if (node < 0 || has_string_like(running, node, "compatible", "(i2c|spi)-gpio"))
		return false;
	fdt_for_each_subnode(child, check->merged, bus)
		if (is_panel(check->merged, child) && is_switched_on(check->merged, child))
			return false;
	fdt_for_each_subnode(child, running, node)
		had_panel |= is_panel(running, child);

	return had_panel;
}

static void check_other_user(struct check *check, const struct pin_user *ours,
			     const struct pin_user *other)
{
	char *path __free(string) = NULL;

	if (other->controller != ours->controller || other->line != ours->line ||
	    can_share(check->merged, ours, other))
		return;

	path = node_path(check->merged, other->node);
	in_use_by(check, other->node, IN_USE "by %s, as %s%s", ours->line, ours->property, path,
		  other->property,
		  carries_only_old_panel(check, other->node, path) ? OLD_BUS_ADVICE : "");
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
			if (state >= 0 && names_group(fdt, state, groups) && is_in_use(fdt, node) &&
			    !is_below(fdt, state, node))
				return node;
		}
	}

	return node;
}

static void check_mux(struct check *check, const struct pin_user *ours,
		      const struct gpio_line *line)
{
	char *path __free(string) = NULL;
	const void *fdt = check->merged;
	int user = find_group_user(fdt, line->groups, ours->node);

	if (user < 0 && !line->owner)
		return;
	if (user < 0 && line->owner_node) {
		user = node_at(fdt, line->owner_node);
		/* It is the panel's own bus, or goes before the panel comes. */
		if (user == ours->node || user < 0 || !is_in_use(fdt, user))
			return;
	}

	path = user < 0 ? format("%s", line->owner) : node_path(fdt, user);
	in_use_by(check, user, IN_USE "%s has its pin, %s", ours->line, ours->property, path,
		  line->pin);
}

/* Then the merged tree shows whether that user stays. */
static bool is_used_in_running_tree(const struct check *check, const char *controller,
				    uint32_t line)
{
	int i, node = node_at(check->running.fdt, controller);

	for (i = 0; i < check->running.count; i++)
		if (check->running.all[i].controller == node && check->running.all[i].line == line)
			return true;

	return false;
}

/* For owners that no tree names: a module's parameters, a program, or the firmware. */
static void check_outsiders(struct check *check, const struct pin_user *ours,
			    const struct gpio_line *line)
{
	int openvfd = fdt_node_offset_by_compatible(check->merged, -1, "open,vfd");

	if (!line->consumer || !starts_with(line->consumer, "openvfd"))
		openvfd = -1;
	if (line->consumer && (openvfd < 0 || is_in_use(check->merged, openvfd)))
		in_use_by(check, openvfd, IN_USE "%s has requested it", ours->line, ours->property,
			  line->consumer);
	if (is_panel(check->merged, ours->node) && !line->owner && !line->is_hogged &&
	    starts_with(line->function ?: "", "alt"))
		in_use_by(check, -1, IN_USE "the firmware has set its pin to %s%s", ours->line,
			  ours->property, line->function,
			  ours->line / 2 == 7 ? ", for the serial console" : "");
}

static void ask_kernel(struct check *check, const struct pin_user *ours)
{
	char *controller __free(string) = node_path(check->merged, ours->controller);
	const void *fdt = check->merged;
	const struct gpio_chip *chip = check->plan->system->gpio_chips;
	const struct gpio_line *line;

	while (chip && strcmp(chip->node, controller))
		chip = chip->next;
	if (!chip)
		return note_unknown(check, ours, "no running kernel could be asked");

	/* A controller with banks counts lines that it does not have. */
	line = ours->line < chip->num_lines ? &chip->lines[ours->line] : NULL;
	if (!line || (chip->has_pins && !line->pin &&
		      get_cell(fdt, ours->controller, "#gpio-cells", 0) == 3))
		return note_first(&check->found.refusal, "%s is line %u, which %s does not have",
				  ours->property, ours->line, chip->label);

	check_mux(check, ours, line);
	if (!is_used_in_running_tree(check, controller, ours->line))
		check_outsiders(check, ours, line);
	/* A GPIO user has undone the hog, which only a boot applies. */
	if (!strcmp(ours->property, HOGGED_BUS_PIN) && line->is_hogged)
		check->found.needs_reboot |= line->consumer || strcmp(line->function ?: "", "alt0");

	if (has_string_like(fdt, ours->controller, "compatible", "fsl,imx.*-gpio") &&
	    !has_property(fdt, ours->node, "pinctrl-0"))
		note_unknown(check, ours, "we can neither read nor mux an i.MX pad.\n"
			     "  If it is set to another function, the node needs a pinctrl-0");
	else if (!line->pin && !chip->is_expander)
		note_unknown(check, ours, "no pin controller in debugfs tells of it");
}

/* A new panel, or the bus that it is on. */
static bool is_new(const void *fdt, int node)
{
	int child;

	fdt_for_each_subnode(child, fdt, node)
		if (has_property(fdt, child, NEW_PANEL) && has_property(fdt, child, "reg"))
			return true;

	return has_property(fdt, node, NEW_PANEL);
}

void check_pins(struct check *check)
{
	struct pin_users users __free(pin_users) = find_pin_users(check->merged);
	const struct pin_user *ours, *other, *end = users.all + users.count;

	for (ours = users.all; ours < end; ours++)
		if (has_property(check->merged, ours->node, NEW_PANEL))
			check_line_exists(check, ours);

	for (ours = users.all; ours < end; ours++) {
		if (!is_new(check->merged, ours->node))
			continue;
		for (other = users.all; other < end; other++)
			check_other_user(check, ours, other);
		ask_kernel(check, ours);
	}
}
