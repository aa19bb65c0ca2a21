// SPDX-License-Identifier: GPL-2.0
/* Prints a live node's properties as device tree source. */

#include <ctype.h>
#include <endian.h>
#include <fnmatch.h>
#include <ftw.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "base/error.h"
#include "base/files.h"
#include "describe/properties.h"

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

void print_string(const char *text)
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
const char *plain_name(const char *name, const char *marks)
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
		printf("&%s", plain_name(basename(symbols.gl_pathv[i]), "_"));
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

static bool is_among(const char *name, const char *const *names)
{
	while (*names && strcmp(*names, name))
		names++;

	return *names;
}

void print_properties(const char *node, const char *const *left_out)
{
	glob_t files = find(node, "*");
	uint32_t cells[MAX_CELLS];
	size_t i;

	for (i = 0; i < files.gl_pathc; i++) {
		const char *name = basename(files.gl_pathv[i]);
		int len = read_file(files.gl_pathv[i], cells, sizeof(cells));

		/* A child node cannot be read, and the kernel makes up "name". */
		if (len < 0 || !strcmp(name, "name") || !fnmatch("*phandle", name, 0) ||
		    is_among(name, left_out))
			continue;
		if (len == sizeof(cells))
			die("the property %s is too long to copy", name);

		printf("\t\t\t\t%s%s", plain_name(name, ",._+-#?"), len ? " = " : "");
		if (len)
			print_value(name, cells, len);
		puts(";");
	}
	globfree(&files);
}
