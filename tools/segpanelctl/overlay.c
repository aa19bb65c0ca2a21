// SPDX-License-Identifier: GPL-2.0
/* Prints an overlay: a live node's own properties, and a layout for it. It needs no cpp. */

#include <ctype.h>
#include <endian.h>
#include <fnmatch.h>
#include <ftw.h>
#include <stdlib.h>
#include <string.h>

#include "segpanelctl.h"

#define MAX_CELLS	256

/* Properties that point at other nodes, and what counts the cells after each pointer. */
static const struct {
	const char *pattern;
	const char *cells;
} references[] = {
	{ "*-gpios", "#gpio-cells" },
	{ "pwms", "#pwm-cells" },
	{ "interrupts-extended", "#interrupt-cells" },
	{ "interrupt-parent" },
	{ "*-supply" },
	{ "pinctrl-[0-9]*" },
};

static const char *const string_properties[] = {
	"compatible", "dimming-source", "label", "status", "*-names",
};

static uint32_t wanted_phandle;
static char found_node[PATH_MAX];

static void print_string(const char *text)
{
	putchar('"');
	for (; *text; text++) {
		if (*text == '"' || *text == '\\')
			printf("\\%c", *text);
		else if (*text >= ' ' && *text <= '~')
			putchar(*text);
		else
			printf("\\x%02x", (unsigned char)*text);
	}
	putchar('"');
}

/* Names cannot be escaped, so one that dtc would read as more than a name is refused. */
static const char *plain(const char *name, const char *marks)
{
	const char *c;

	for (c = name; *c; c++)
		if (!isalnum((unsigned char)*c) && !strchr(marks, *c))
			die("the device tree has a name that an overlay cannot hold: %s", name);

	return name;
}

static int match_phandle(const char *node, const struct stat *stat, int type, struct FTW *where)
{
	uint32_t phandle;

	if (type != FTW_D || read_cells(node, "phandle", &phandle, 1) != 1 ||
	    phandle != wanted_phandle)
		return 0;

	snprintf(found_node, sizeof(found_node), "%s", node);

	return 1;
}

/* By label where the tree has one. A bare number holds only for this very tree. */
static void print_pointer(uint32_t phandle, const char *node)
{
	glob_t symbols = find(TREE "/__symbols__", "*");
	size_t i;

	for (i = 0; i < symbols.gl_pathc; i++)
		if (!strcmp(read_text("", symbols.gl_pathv[i]) ?: "", node + strlen(TREE)))
			break;

	if (i < symbols.gl_pathc)
		printf("&%s", plain(basename(symbols.gl_pathv[i]), "_"));
	else
		printf("%u /* has no label, so this fits only the running device tree */", phandle);
	globfree(&symbols);
}

static void print_references(const uint32_t *cells, int count, const char *cells_property)
{
	int i = 0;

	while (i < count) {
		uint32_t arguments = 0;

		wanted_phandle = be32toh(cells[i]);
		if (nftw(TREE, match_phandle, 16, FTW_PHYS) != 1)
			die("the device tree has no node with phandle %u", wanted_phandle);
		if (cells_property)
			read_cells(found_node, cells_property, &arguments, 1);

		fputs(i++ ? ", <" : "<", stdout);
		print_pointer(wanted_phandle, found_node);
		for (; arguments && i < count; arguments--)
			printf(" %u", be32toh(cells[i++]));
		putchar('>');
	}
}

static void print_value(const char *name, const uint32_t *cells, int len)
{
	const char *bytes = (const char *)cells;
	int i, at;

	for (i = 0; i < COUNT(references) && len % 4 == 0; i++)
		if (!fnmatch(references[i].pattern, name, 0))
			return print_references(cells, len / 4, references[i].cells);

	for (i = 0; i < COUNT(string_properties) && !bytes[len - 1]; i++) {
		if (fnmatch(string_properties[i], name, 0))
			continue;
		for (at = 0; at < len; at += strlen(bytes + at) + 1) {
			fputs(at ? ", " : "", stdout);
			print_string(bytes + at);
		}
		return;
	}

	fputs(len % 4 ? "/bits/ 8 <" : "<", stdout);
	for (i = 0; i < (len % 4 ? len : len / 4); i++)
		printf(i ? " %u" : "%u", len % 4 ? (unsigned char)bytes[i] : be32toh(cells[i]));
	putchar('>');
}

static void print_properties(const char *node, bool keep_keymap)
{
	glob_t files = find(node, "*");
	uint32_t cells[MAX_CELLS];
	size_t i;

	for (i = 0; i < files.gl_pathc; i++) {
		const char *name = basename(files.gl_pathv[i]);
		int len = read_file(files.gl_pathv[i], cells, sizeof(cells));

		/* A child node cannot be read, and the kernel makes up "name". */
		if (len < 0 || !strcmp(name, "name") || !fnmatch("*phandle", name, 0) ||
		    (!keep_keymap && !strcmp(name, "linux,keymap")))
			continue;
		if (len == sizeof(cells))
			die("the property %s is too long to copy", name);

		printf("\t\t\t\t%s%s", plain(name, ",._+-#?"), len ? " = " : "");
		if (len)
			print_value(name, cells, len);
		puts(";");
	}
	globfree(&files);
}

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

	printf("\t\t\t%s {\n", plain(basename(node), ",._+-@"));
	print_properties(node, !num_keys);
	print_keymap(keys, num_keys);
	if (layout->num_digits)
		print_digits(layout);
	if (layout->num_icons)
		print_icons(layout);
	puts("\t\t\t};\n\t\t};\n\t};\n};");
}
