// SPDX-License-Identifier: GPL-2.0
/* Prints an overlay with a panel's wiring and layout. It needs no cpp. */

#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "base/error.h"
#include "base/files.h"
#include "describe/overlay.h"
#include "describe/properties.h"
#include "describe/shipped.h"
#include "panel/glass.h"
#include "panel/keynames.h"
#include "panel/panel.h"

static void print_keymap(const struct key *keys, int count)
{
	int i;

	for (i = 0; i < count; i++)
		printf("\t\t\t\t%s<0x%02x%02x%04x>%c /* row %d, column %d: %s */\n",
		       i ? "\t       " : "linux,keymap = ", keys[i].row, keys[i].column,
		       keys[i].code, i + 1 < count ? ',' : ';', keys[i].row, keys[i].column,
		       key_name(keys[i].code));
}

static void print_pairs(const char *name, const int *pairs, int count)
{
	int i;

	printf("\t\t\t\t\t\t%s =", name);
	for (i = 0; i < count; i++) {
		fputs(i && i % 7 == 0 ? "\n\t\t\t\t\t\t\t  " : "", stdout);
		if (pairs[i] == NO_PAIR)
			fputs(" <0xff 0xff>", stdout);
		else
			printf(" <%d %d>", GRID_OF(pairs[i]), SEGMENT_OF(pairs[i]));
		fputs(i + 1 < count ? "," : ";\n", stdout);
	}
}

static void open_list(const char *name, int address_cells)
{
	printf("\n\t\t\t\t%s {\n\t\t\t\t\t#address-cells = <%d>;\n\t\t\t\t\t#size-cells = <0>;\n",
	       name, address_cells);
}

/* An overlay can take nothing away, so what the node has and should not is switched off. */
static void disable_child(const char *indent, const char *node)
{
	printf("\n%s%s {\n%s\tstatus = \"disabled\";\n%s};\n", indent,
	       plain_name(basename(node), ",._+-@"), indent, indent);
}

static void close_list(const char *old_list, const char *new_names)
{
	glob_t children = find(old_list, "*");
	size_t i;

	for (i = 0; i < children.gl_pathc; i++) {
		char word[NAME_MAX + 3];

		snprintf(word, sizeof(word), " %s ", basename(children.gl_pathv[i]));
		if (exists(children.gl_pathv[i], ".") && !strstr(new_names, word))
			disable_child("\t\t\t\t\t", children.gl_pathv[i]);
	}
	globfree(&children);
	puts("\t\t\t\t};");
}

/* Appends to @names, and returns where the node was before, if it was. */
static const char *open_child(const char *old_list, char *names, const char *name)
{
	const char *old = join(old_list, name);

	sprintf(names + strlen(names), " %s ", name);
	printf("\n\t\t\t\t\t%s {\n", name);
	if (!is_enabled(old))
		puts("\t\t\t\t\t\tstatus = \"okay\";");

	return old;
}

static void print_mark(const char *old, const char *name, const int *pairs, int count)
{
	if (pairs[0] != NO_PAIR || exists(old, name))
		print_pairs(name, pairs, count);
}

static void print_digits(const struct layout *layout, const char *old_list)
{
	char name[16], names[MAX_DIGITS * sizeof(name)] = "";
	int i;

	open_list("digits", 1);
	for (i = 0; i < layout->num_digits; i++) {
		const struct digit *digit = &layout->digits[i];
		const char *old;

		sprintf(name, "digit@%x", i);
		old = open_child(old_list, names, name);
		printf("\t\t\t\t\t\treg = <%d>;\n", i);
		print_pairs("segments", digit->segments, digit->num_segments);
		print_mark(old, "dot", &digit->dot, 1);
		print_mark(old, "colon", digit->colon, 1 + (digit->colon[1] != NO_PAIR));
		print_mark(old, "hub", &digit->hub, 1);
		puts("\t\t\t\t\t};");
	}
	close_list(old_list, names);
}

static void print_icons(const struct layout *layout, const char *old_list)
{
	char name[24], names[MAX_ICONS * sizeof(name)] = "";
	int i, j;

	open_list("leds", 2);
	for (i = 0; i < layout->num_icons; i++) {
		const struct icon *icon = &layout->icons[i];
		int namesakes = 0;

		sprintf(name, "led@%x,%x", GRID_OF(icon->pair), SEGMENT_OF(icon->pair));
		open_child(old_list, names, name);
		print_pairs("reg", &icon->pair, 1);
		fputs("\t\t\t\t\t\tfunction = ", stdout);
		print_string(icon->name);
		puts(";");

		for (j = 0; j < i; j++)
			namesakes += !strcmp(layout->icons[j].name, icon->name);
		if (namesakes)
			printf("\t\t\t\t\t\tfunction-enumerator = <%d>;\n", namesakes + 1);
		puts("\t\t\t\t\t};");
	}
	close_list(old_list, names);
}

/* The caller then opens the node, as "segpanel: NAME {", and prints its properties. */
void begin_overlay(const char *maker, const char *parent)
{
	printf("/* Made by segpanelctl %s. Give it to: sudo segpanelctl install FILE */\n", maker);
	fputs("\n/dts-v1/;\n/plugin/;\n\n/ {\n\tfragment@0 {\n\t\ttarget-path = ", stdout);
	print_string(parent);
	puts(";\n\n\t\t__overlay__ {");
}

/* For a Raspberry Pi's firmware. */
static void print_parameters(const char *const *pins, bool on_spi)
{
	puts("\n\t__overrides__ {");
	for (; *pins; pins++) {
		if (strcmp(*pins, "int"))
			printf("\t\t%s = <&segpanel>, \"%s-gpios:4\";\n", *pins, *pins);
		else
			puts("\t\tint = <&segpanel>, \"interrupts:0\";");
	}
	printf("\t\tspeed = <&segpanel>, \"%s-frequency:0\";\n\t};\n",
	       on_spi ? "spi-max" : "clock");
}

/* @old_node is where the node is now, if anywhere. With no @pins there are no parameters. */
void end_overlay(const struct layout *layout, const char *old_node, const char *const *pins,
		 bool on_spi)
{
	char old_list[PATH_MAX];

	strcpy(old_list, join(old_node ?: "/dev/null", "digits"));
	if (layout->num_digits || exists(old_list, "."))
		print_digits(layout, old_list);

	strcpy(old_list, join(old_node ?: "/dev/null", "leds"));
	if (layout->num_icons || exists(old_list, "."))
		print_icons(layout, old_list);

	puts("\t\t\t};\n\t\t};\n\t};");
	if (pins)
		print_parameters(pins, on_spi);
	puts("};");
}

/* Such as spidev, which the overlay that brought the panel has made way with. */
static void disable_rivals(const char *node)
{
	glob_t siblings = find(node, "../*");
	uint32_t ours = 0, theirs;
	size_t i;

	read_cells(node, "reg", &ours, 1);
	for (i = 0; i < siblings.gl_pathc; i++)
		if (read_cells(siblings.gl_pathv[i], "reg", &theirs, 1) == 1 && theirs == ours &&
		    !is_enabled(siblings.gl_pathv[i]))
			disable_child("\t\t\t", siblings.gl_pathv[i]);
	globfree(&siblings);
	putchar('\n');
}

static void list_pins(const char *node, const char **pins)
{
	static const char *const names[] = { "clock", "data", "select", "dout", "vpark" };
	char property[16];
	int i;

	for (i = 0; i < COUNT(names); i++) {
		sprintf(property, "%s-gpios", names[i]);
		if (exists(node, property))
			*pins++ = names[i];
	}
	*pins++ = exists(node, "interrupts") ? "int" : NULL;
	*pins = NULL;
}

void print_overlay(const char *node, const struct findings *found)
{
	const char *const left_out[] = {
		found->num_keys ? "linux,keymap" : "", found->num_grids ? "num-grids" : "", NULL
	};
	/* A label gives the node a new phandle, and U-Boot would leave its users with the old. */
	bool labelled = !exists(node, "gpio-controller") ||
			!strncmp(read_text(TREE, "compatible") ?: "", "raspberrypi,", 12);
	const char *pins[NUM_PINS + 1];
	char parent[PATH_MAX];

	snprintf(parent, sizeof(parent), "%s", node + strlen(TREE));
	*strrchr(parent, '/') = '\0';

	begin_overlay("map", *parent ? parent : "/");
	if (exists(node, "reg")) {
		puts("\t\t\t#address-cells = <1>;\n\t\t\t#size-cells = <0>;\n"
		     "\t\t\tstatus = \"okay\";");
		disable_rivals(node);
	}

	printf("\t\t\t%s%s {\n", labelled ? "segpanel: " : "",
	       plain_name(basename(node), ",._+-@"));
	print_properties(node, left_out);
	if (found->num_grids)
		printf("\t\t\t\tnum-grids = <%d>;\n", found->num_grids);
	print_keymap(found->keys, found->num_keys);

	list_pins(node, pins);
	end_overlay(&found->layout, node, labelled ? pins : NULL, exists(node, "reg"));
}
