// SPDX-License-Identifier: GPL-2.0
/* Loads, merges and asks a flattened device tree. */

#include <limits.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/files.h"
#include "describe/description.h"
#include "describe/tree.h"
#include "panel/panel.h"

bool is_valid_fdt(struct content blob)
{
	return blob.len >= sizeof(struct fdt_header) && !fdt_check_full(blob.bytes, blob.len);
}

/* What only root may read is left out, and so is "name", which the kernel makes up. */
static void read_folder(struct node *node, const char *folder)
{
	glob_t entries __free(paths) = find(folder, "*");
	struct stat entry;
	size_t i, at;

	for (i = 0; i < entries.gl_pathc; i++) {
		const char *path = entries.gl_pathv[i], *name = base_name(path);
		struct content value __free(content) = {};
		struct property *property;

		if (access(path, R_OK) || lstat(path, &entry))
			continue;
		if (S_ISDIR(entry.st_mode))
			read_folder(make_node(node, name), path);
		if (!S_ISREG(entry.st_mode) || !strcmp(name, "name"))
			continue;

		value = load(path);
		property = empty_property(node, name);
		for (at = 0; at < value.len; at++)
			add_item(property, (struct item){ ITEM_BYTE, (uint8_t)value.bytes[at] });
	}
}

/* From a blob, or from a folder as sysfs has it. Gives nothing if neither is there. */
struct content load_tree(const char *path)
{
	struct node *root __free(node) = NULL;
	struct content tree;
	struct stat entry;

	if (stat(path, &entry) || !S_ISDIR(entry.st_mode)) {
		tree = load(path);
		if (tree.bytes && !is_valid_fdt(tree))
			die("%s is no sound device tree", path);
		return tree;
	}

	root = make_node(NULL, "");
	read_folder(root, path);

	return write_blob(root);
}

void grow_fdt(struct content *tree, size_t more)
{
	tree->len += more;
	tree->bytes = resize(tree->bytes, tree->len + 1);
	if (fdt_open_into(tree->bytes, tree->bytes, tree->len))
		die("the device tree cannot be edited");
}

/* If it fails, @tree stays as it was. */
bool apply_overlay(struct content *tree, struct content overlay)
{
	struct content spent __free(content) = {};
	struct content merged __free(content) = {};

	if (!is_valid_fdt(overlay))
		return false;

	add_bytes(&spent, overlay.bytes, overlay.len);
	add_bytes(&merged, tree->bytes, tree->len);
	/* Its symbols grow by the path of their target. */
	grow_fdt(&merged, 4 * overlay.len);
	if (fdt_overlay_apply(merged.bytes, spent.bytes))
		return false;

	splice_bytes(tree, 0, tree->len, merged.bytes, merged.len);

	return true;
}

bool has_property(const void *fdt, int node, const char *name)
{
	return fdt_getprop(fdt, node, name, NULL);
}

/* The first one, or "". */
const char *get_string(const void *fdt, int node, const char *name)
{
	return fdt_stringlist_get(fdt, node, name, 0, NULL) ?: "";
}

bool has_string_like(const void *fdt, int node, const char *name, const char *pattern)
{
	const char *string;
	int i;

	for (i = 0; (string = fdt_stringlist_get(fdt, node, name, i, NULL)); i++)
		if (matches(pattern, string))
			return true;

	return false;
}

struct cells get_cells(const void *fdt, int node, const char *name)
{
	int len;
	const fdt32_t *first = fdt_getprop(fdt, node, name, &len);

	return (struct cells){ first, first ? len / 4 : 0 };
}

/* 0 beyond the end. */
uint32_t cell_at(struct cells cells, int index)
{
	return index < cells.count ? fdt32_ld(cells.first + index) : 0;
}

uint32_t get_cell(const void *fdt, int node, const char *name, uint32_t otherwise)
{
	struct cells cells = get_cells(fdt, node, name);

	return cells.first ? cell_at(cells, 0) : otherwise;
}

const char *node_name(const void *fdt, int node)
{
	return fdt_get_name(fdt, node, NULL) ?: "";
}

char *node_path(const void *fdt, int node)
{
	char path[PATH_MAX];

	return format("%s", fdt_get_path(fdt, node, path, sizeof(path)) ? "?" : path);
}

/* By its whole name: libfdt would take "display" for "display@0". */
int child_named(const void *fdt, int parent, const char *name)
{
	int child;

	if (parent < 0)
		return parent;

	fdt_for_each_subnode(child, fdt, parent)
		if (!strcmp(node_name(fdt, child), name))
			break;

	return child;
}

int node_at(const void *fdt, const char *path)
{
	char *copy __free(string) = format("%s", path);
	int node = *path == '/' ? 0 : -FDT_ERR_BADPATH;
	char *name, *rest = copy;

	while ((name = strsep(&rest, "/")))
		if (*name)
			node = child_named(fdt, node, name);

	return node;
}

int node_with_label(const void *fdt, const char *label)
{
	return node_at(fdt, get_string(fdt, node_at(fdt, "/__symbols__"), label));
}

/* The first of its labels, or NULL. */
const char *label_of(const void *fdt, int node)
{
	char *path __free(string) = node_path(fdt, node);
	int len, property, symbols = node_at(fdt, "/__symbols__");
	const char *label;

	fdt_for_each_property_offset(property, fdt, symbols) {
		const char *value = fdt_getprop_by_offset(fdt, property, &label, &len);

		if (fdt_stringlist_contains(value, len, path))
			return label;
	}

	return NULL;
}

bool is_below(const void *fdt, int node, int top)
{
	return fdt_supernode_atdepth_offset(fdt, node, fdt_node_depth(fdt, top), NULL) == top;
}

bool is_switched_on(const void *fdt, int node)
{
	return !has_property(fdt, node, "status") ||
	       starts_with(get_string(fdt, node, "status"), "ok");
}

/* It is switched on, and so is all above it. */
bool is_in_use(const void *fdt, int node)
{
	for (; node >= 0; node = fdt_parent_offset(fdt, node))
		if (!is_switched_on(fdt, node))
			return false;

	return true;
}

bool is_panel(const void *fdt, int node)
{
	return module_for(get_string(fdt, node, "compatible"));
}

bool is_raspberry_pi(const void *fdt)
{
	return starts_with(get_string(fdt, 0, "compatible"), "raspberrypi,");
}

/* By the label that mainline's trees for a Pi 1 to 4 give it, also where the tree has none. */
int find_pi_node(const void *fdt, const char *label)
{
	static const char *const paths[][2] = {
		{ "gpio", "/soc/gpio@7e200000" },
		{ "spi", "/soc/spi@7e204000" },
		{ "spi0_gpio7", "/soc/gpio@7e200000/spi0-gpio7" },
	};
	int i;

	for (i = 0; i < COUNT(paths); i++)
		if (!strcmp(label, paths[i][0]))
			return node_at(fdt, paths[i][1]);

	return -FDT_ERR_NOTFOUND;
}

/* One of our chips that is switched on, after @node; or a negative offset. */
int next_panel(const void *fdt, int node)
{
	do
		node = fdt_next_node(fdt, node, NULL);
	while (node >= 0 && !(is_panel(fdt, node) && is_switched_on(fdt, node)));

	return node;
}
