// SPDX-License-Identifier: GPL-2.0
/* Prints an overlay: a live node's own properties, and a layout for it. It needs no cpp. */

#include <string.h>

#include "segpanelctl.h"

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

static void print_digits(const struct layout *layout)
{
	int i;

	open_list("digits", 1);
	for (i = 0; i < layout->num_digits; i++) {
		const struct digit *digit = &layout->digits[i];

		printf("\n\t\t\t\t\tdigit@%x {\n\t\t\t\t\t\treg = <%d>;\n", i, i);
		print_pairs("segments", digit->segments, digit->num_segments);
		if (digit->dot != NO_PAIR)
			print_pairs("dot", &digit->dot, 1);
		if (digit->colon[0] != NO_PAIR)
			print_pairs("colon", digit->colon, 1 + (digit->colon[1] != NO_PAIR));
		if (digit->hub != NO_PAIR)
			print_pairs("hub", &digit->hub, 1);
		puts("\t\t\t\t\t};");
	}
	puts("\t\t\t\t};");
}

static void print_icons(const struct layout *layout)
{
	int i, j;

	open_list("leds", 2);
	for (i = 0; i < layout->num_icons; i++) {
		const struct icon *icon = &layout->icons[i];
		int namesakes = 0;

		printf("\n\t\t\t\t\tled@%x,%x {\n", GRID_OF(icon->pair), SEGMENT_OF(icon->pair));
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
	puts("\t\t\t\t};");
}

void print_overlay(const char *node, const struct layout *layout, const struct key *keys,
		   int num_keys)
{
	char parent[PATH_MAX];

	snprintf(parent, sizeof(parent), "%s", node + strlen(TREE));
	*strrchr(parent, '/') = '\0';

	puts("/* Made by segpanelctl map. Compile it with: dtc -@ -o panel.dtbo panel.dts */");
	fputs("\n/dts-v1/;\n/plugin/;\n\n/ {\n\tfragment@0 {\n\t\ttarget-path = ", stdout);
	print_string(*parent ? parent : "/");
	puts(";\n\n\t\t__overlay__ {");
	if (exists(node, "reg"))
		puts("\t\t\t#address-cells = <1>;\n\t\t\t#size-cells = <0>;\n"
		     "\t\t\tstatus = \"okay\";\n");

	printf("\t\t\t%s {\n", plain_name(basename(node), ",._+-@"));
	print_properties(node, !num_keys);
	print_keymap(keys, num_keys);
	if (layout->num_digits)
		print_digits(layout);
	if (layout->num_icons)
		print_icons(layout);
	puts("\t\t\t};\n\t\t};\n\t};\n};");
}
