// SPDX-License-Identifier: GPL-2.0
/* Describes a panel's digits, icons, keys and parameters. */

#include <string.h>

#include "describe/panel-node.h"
#include "describe/tree.h"

/* Returns the node that stands for its target. */
struct node *add_fragment(struct node *root, int number, const char *target_path)
{
	char *name __free(string) = format("fragment@%d", number);
	struct node *fragment = make_node(root, name);

	set_string(fragment, "target-path", target_path);

	return make_node(fragment, "__overlay__");
}

static struct old_node old_child(struct old_node old, const char *name)
{
	return (struct old_node){ old.fdt, child_named(old.fdt, old.offset, name) };
}

static void set_pairs(struct node *node, const char *name, const int *pairs, int count)
{
	struct property *property = empty_property(node, name);

	for (; count; count--, pairs++) {
		add_cell(property, *pairs == NO_PAIR ? 0xff : GRID_OF(*pairs));
		add_cell(property, *pairs == NO_PAIR ? 0xff : SEGMENT_OF(*pairs));
	}
}

/* An overlay can take nothing away, so a mark that was there becomes one that the glass lacks. */
static void set_mark(struct node *digit, struct old_node old, const char *name, const int *pairs,
		     int count)
{
	if (*pairs != NO_PAIR || (old.offset >= 0 && has_property(old.fdt, old.offset, name)))
		set_pairs(digit, name, pairs, count);
}

static void describe_digits(struct node *list, const struct layout *layout, struct old_node old)
{
	int i;

	for (i = 0; i < layout->num_digits; i++) {
		char *name __free(string) = format("digit@%x", i);
		const struct digit *digit = &layout->digits[i];
		struct old_node was = old_child(old, name);
		struct node *node = make_node(list, name);

		set_cell(node, "reg", i);
		set_pairs(node, "segments", digit->segments, digit->num_segments);
		set_mark(node, was, "dot", &digit->dot, 1);
		set_mark(node, was, "colon", digit->colon, 1 + (digit->colon[1] != NO_PAIR));
		set_mark(node, was, "hub", &digit->hub, 1);
	}
}

static void describe_icons(struct node *list, const struct layout *layout, struct old_node old)
{
	int i, j;

	for (i = 0; i < layout->num_icons; i++) {
		const struct icon *icon = &layout->icons[i];

		char *name __free(string) = format("led@%x,%x", GRID_OF(icon->pair),
						   SEGMENT_OF(icon->pair));
		struct node *node = make_node(list, name);
		int namesakes = 0;

		set_pairs(node, "reg", &icon->pair, 1);
		set_string(node, "function", icon->name);
		for (j = 0; j < i; j++)
			namesakes += !strcmp(layout->icons[j].name, icon->name);
		if (namesakes)
			set_cell(node, "function-enumerator", namesakes + 1);
	}
}

/* Of the old list's children, those that stay are switched on, and the others off. */
static void overrule_children(struct node *list, struct old_node old)
{
	int child;

	fdt_for_each_subnode(child, old.fdt, old.offset) {
		const char *name = node_name(old.fdt, child);

		if (!find_child(list, name))
			set_string(make_node(list, name), "status", "disabled");
		else if (!is_switched_on(old.fdt, child))
			set_string(find_child(list, name), "status", "okay");
	}
}

void describe_layout(struct node *panel, const struct layout *layout, struct old_node old)
{
	const struct {
		const char *name;
		int count;
		void (*describe)(struct node *list, const struct layout *layout,
				 struct old_node old);
	} lists[] = {
		{ "digits", layout->num_digits, describe_digits },
		{ "leds", layout->num_icons, describe_icons },
	};
	int i;

	for (i = 0; i < COUNT(lists); i++) {
		struct old_node was = old_child(old, lists[i].name);
		struct node *list;

		if (!lists[i].count && was.offset < 0)
			continue;

		list = make_node(panel, lists[i].name);
		set_cell(list, "#address-cells", i + 1);
		set_cell(list, "#size-cells", 0);
		lists[i].describe(list, layout, was);
		if (was.offset >= 0)
			overrule_children(list, was);
	}
}

void describe_keys(struct node *panel, const struct key *keys, int count)
{
	struct property *keymap = count ? empty_property(panel, "linux,keymap") : NULL;

	for (; count; count--, keys++)
		add_cell(keymap, keys->row << 24 | keys->column << 16 | keys->code);
}

static void add_parameter(struct node *root, const char *name, struct node *panel,
			  const char *property, int offset)
{
	char *place __free(string) = format("%s:%d", property, offset);
	struct property *parameter = empty_property(make_node(root, "__overrides__"), name);

	add_node(parameter, panel);
	add_string(parameter, place);
}

/* For a Raspberry Pi's firmware. */
void add_parameters(struct node *root, struct node *panel)
{
	static const char *const pins[] = { "clock", "data", "select", "dout", "vpark" };
	int i;

	set_label(panel, "segpanel");
	for (i = 0; i < COUNT(pins); i++) {
		char *property __free(string) = format("%s-gpios", pins[i]);

		if (find_property(panel, property))
			add_parameter(root, pins[i], panel, property, 4);
	}
	if (find_property(panel, "interrupts"))
		add_parameter(root, "int", panel, "interrupts", 0);
	add_parameter(root, "speed", panel,
		      find_property(panel, "reg") ? "spi-max-frequency" : "clock-frequency", 0);
}
