// SPDX-License-Identifier: GPL-2.0
/* Finds other users of a new panel's pins and chip select, in the tree as it would boot. */

#include <fnmatch.h>
#include <stdio.h>
#include <string.h>

#include "base/error.h"
#include "deploy/conflicts.h"
#include "describe/tree.h"

#define MAX_CLAIMS	8192

/* A line of a controller with banks is counted as 32 for each. */
static struct claim {
	const struct node *user;
	const char *property;
	const struct node *controller;
	uint32_t line;
} claims[MAX_CLAIMS];
static int num_claims;

static const struct node *root;

static void claim(const struct node *user, const char *property, const struct node *controller,
		  uint32_t line)
{
	if (controller && controller != user && num_claims < MAX_CLAIMS)
		claims[num_claims++] = (struct claim){ user, property, controller, line };
}

static uint32_t line_at(const struct property *property, int index, int cells)
{
	uint32_t first = cell_at(property, index);

	return cells == 3 ? 32 * first + cell_at(property, index + 1) : first;
}

static void claim_gpios(const struct node *user, const struct property *property)
{
	bool is_hog = get_property(user, "gpio-hog");
	int at, cells;

	for (at = 0; at < property->len / 4; at += cells) {
		const struct node *controller = is_hog ? user->parent :
						node_with_phandle(root, cell_at(property, at++));

		cells = get_cell(controller, "#gpio-cells", 0);
		if (get_property(user, NEW_PANEL) && (!cells || at + cells != property->len / 4))
			die("%s does not suit its GPIO controller, which takes %d cells",
			    property->name, cells);
		if (!cells && (controller || is_hog))
			return;
		claim(user, property->name, controller, line_at(property, at, cells));
	}
}

/* As Broadcom, the RP1, Allwinner and Rockchip name their pins. */
static void claim_pin_group(const struct node *user, const struct node *group)
{
	const struct node *controller = group;
	const struct property *pins;
	unsigned int number;
	char bank, label[16];
	int at;

	while (controller && !get_property(controller, "gpio-controller"))
		controller = controller->parent;

	pins = get_property(group, "brcm,pins");
	for (at = 0; pins && at < pins->len / 4; at++)
		claim(user, "pinctrl-0", controller, cell_at(pins, at));

	pins = *get_string(group, "pins") ? get_property(group, "pins") : NULL;
	for (at = 0; pins && at < pins->len; at += strlen(pins->bytes + at) + 1) {
		if (sscanf(pins->bytes + at, "gpio%u", &number) == 1)
			claim(user, "pinctrl-0", controller, number);
		else if (sscanf(pins->bytes + at, "P%c%u", &bank, &number) == 2)
			claim(user, "pinctrl-0", controller,
			      32 * (bank - (bank < 'L' ? 'A' : 'L')) + number);
	}

	pins = get_property(group, "rockchip,pins");
	for (at = 0; pins && at < pins->len / 4; at += 4) {
		snprintf(label, sizeof(label), "gpio%u", cell_at(pins, at));
		claim(user, "pinctrl-0", node_with_label(root, label), cell_at(pins, at + 1));
	}
}

static void claim_pin_groups(const struct node *user, const struct property *property)
{
	const struct node *group, *part;
	int at;

	for (at = 0; at < property->len / 4; at++) {
		group = node_with_phandle(root, cell_at(property, at));
		for (part = group; part && is_within(part, group); part = part->next)
			claim_pin_group(user, part);
	}
}

static void claim_interrupt(const struct node *user, const struct property *property, int at,
			    uint32_t phandle)
{
	const struct node *parent = node_with_phandle(root, phandle);

	if (get_property(parent, "gpio-controller"))
		claim(user, property->name, parent,
		      line_at(property, at, get_cell(parent, "#interrupt-cells", 0)));
}

static void collect_claims(const struct node *user)
{
	const struct property *property;

	for (property = user->properties; property; property = property->next) {
		const char *name = property->name;

		if (!fnmatch("?(*-)gpio?(s)", name, FNM_EXTMATCH) && !strstr(name, "nr-gpio"))
			claim_gpios(user, property);
		else if (!strcmp(name, "pinctrl-0"))
			claim_pin_groups(user, property);
		else if (!strcmp(name, "interrupts"))
			claim_interrupt(user, property, 0, get_cell(user, "interrupt-parent", 0));
		else if (!strcmp(name, "interrupts-extended"))
			claim_interrupt(user, property, 1, cell_at(property, 0));
	}
}

/* A new panel, or the bus that it is on. */
static bool is_new(const struct node *node)
{
	const struct node *child;

	for (child = node->next; child && is_within(child, node); child = child->next)
		if (child->parent == node && get_property(child, NEW_PANEL) &&
		    get_property(child, "reg"))
			return true;

	return get_property(node, NEW_PANEL);
}

/* A node may mux its own lines. Panels may share those that a select line frames, and a clock. */
static bool can_share(const struct claim *a, const struct claim *b)
{
	bool same_role = !strcmp(a->property, b->property);

	if (a->user == b->user)
		return same_role || !strcmp(a->property, "pinctrl-0") ||
		       !strcmp(b->property, "pinctrl-0");
	if (!same_role || !is_panel(a->user) || !is_panel(b->user))
		return false;

	return !strcmp(a->property, "clock-gpios") ||
	       (!fnmatch("d@(ata|out)-gpios", a->property, FNM_EXTMATCH) &&
		get_property(a->user, "select-gpios") && get_property(b->user, "select-gpios"));
}

static void refuse_missing_line(const struct claim *ours)
{
	const struct property *ranges = get_property(ours->controller, "gpio-ranges");
	uint32_t lines = get_cell(ours->controller, "ngpios", UINT32_MAX);

	if (lines == UINT32_MAX && ranges && ranges->len == 16 && !cell_at(ranges, 1))
		lines = cell_at(ranges, 3);
	if (get_property(ours->user, NEW_PANEL) && lines && ours->line >= lines)
		die("%s is line %u, but %s has only %u", ours->property, ours->line,
		    node_path(ours->controller), lines);
}

static void refuse_taken_line(const struct claim *ours)
{
	const struct claim *other;

	for (other = claims; other < claims + num_claims; other++)
		if (other->controller == ours->controller && other->line == ours->line &&
		    !can_share(ours, other))
			die("line %u, for %s, is in use: by %s, as %s", ours->line, ours->property,
			    node_path(other->user), other->property);
}

static void refuse_taken_address(const struct node *panel)
{
	const struct node *other;

	for (other = panel->parent->next; other; other = other->next)
		if (other != panel && other->parent == panel->parent && is_in_use(other) &&
		    get_cell(other, "reg", UINT32_MAX) == get_cell(panel, "reg", 0))
			die("chip select or address %u is in use: by %s", get_cell(panel, "reg", 0),
			    node_path(other));
}

/* The SPI core would refuse the node, and make no device of it. */
static void refuse_three_wires(const struct node *panel)
{
	const struct property *list = get_property(panel->parent, "compatible");
	int at;

	for (at = 0; list && at < list->len; at += strlen(list->bytes + at) + 1)
		if (!fnmatch("@(snps,dw*|rockchip,*|allwinner,*|amlogic,*|brcm,bcm2835-aux-spi)",
			     list->bytes + at, FNM_EXTMATCH))
			die("%s cannot turn MOSI round: build the wiring page's circuit F and add --miso, or use GPIOs",
			    node_path(panel->parent));
}

void refuse_conflicts(const struct node *merged)
{
	const struct node *node;
	int i;

	root = merged;
	for (node = root; node; node = node->next) {
		if (get_property(node, NEW_PANEL) && !is_in_use(node))
			die("%s would be disabled, or is on a bus that is", node_path(node));
		if (get_property(node, NEW_PANEL) && get_property(node, "reg"))
			refuse_taken_address(node);
		if (get_property(node, NEW_PANEL) && get_property(node, "spi-3wire"))
			refuse_three_wires(node);
		/* Nodes such as __symbols__ and aliases have properties of any name. */
		if (is_in_use(node) && *node->name != '_' && strcmp(node->name, "aliases"))
			collect_claims(node);
	}

	for (i = 0; i < num_claims; i++) {
		if (is_new(claims[i].user)) {
			refuse_missing_line(&claims[i]);
			refuse_taken_line(&claims[i]);
		}
	}
}
