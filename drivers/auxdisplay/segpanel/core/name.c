// SPDX-License-Identifier: GPL-2.0
/* Gives a panel its number and its name. */

#include <linux/ctype.h>
#include <linux/idr.h>
#include <linux/of.h>
#include <linux/stringify.h>

#include "core/internal.h"
#include "firmware/property.h"

#define SEGPANEL_STEM		"auxdisplay"
/* Leaves half of an LED's name for its colour and function. */
#define SEGPANEL_MAX_LABEL	32

static DEFINE_IDA(segpanel_numbers);

/*
 * Aliases exist only in device trees, so there is no fwnode call for them. And
 * of_alias_get_id() knows only those from boot, not an overlay's.
 */
static struct device_node *segpanel_follow_alias(const struct device_node *aliases,
						 const char *name)
{
	const char *path;

	return of_property_read_string(aliases, name, &path) ? NULL : of_find_node_by_path(path);
}

static int segpanel_own_alias(struct device *dev, const struct device_node *aliases)
{
	struct device_node *node;
	struct property *alias;
	int number;

	for_each_property_of_node(aliases, alias) {
		if (!str_has_prefix(alias->name, SEGPANEL_STEM) ||
		    kstrtoint(alias->name + strlen(SEGPANEL_STEM), 10, &number))
			continue;

		node = segpanel_follow_alias(aliases, alias->name);
		of_node_put(node);
		if (node && node == dev_of_node(dev))
			return number;
	}

	return -ENOENT;
}

static bool segpanel_number_has_alias(const struct device_node *aliases, int number)
{
	char name[sizeof(SEGPANEL_STEM) + 11];
	struct device_node *node;

	snprintf(name, sizeof(name), SEGPANEL_STEM "%d", number);
	node = segpanel_follow_alias(aliases, name);
	of_node_put(node);

	return node;
}

static int segpanel_alloc_number(struct device *dev, const struct device_node *aliases)
{
	int number = aliases ? segpanel_own_alias(dev, aliases) : -ENOENT;

	if (number >= 0)
		return ida_alloc_range(&segpanel_numbers, number, number, GFP_KERNEL);

	for (number = 0; ; number++) {
		int ret;

		if (segpanel_number_has_alias(aliases, number))
			continue;

		ret = ida_alloc_range(&segpanel_numbers, number, number, GFP_KERNEL);
		if (ret != -ENOSPC)
			return ret;
	}
}

static void segpanel_free_number(void *data)
{
	struct segpanel *panel = data;

	ida_free(&segpanel_numbers, panel->number);
}

static bool segpanel_is_file_name(const char *label)
{
	const char *c;

	for (c = label; *c; c++)
		if (*c == '/' || iscntrl(*c))
			return false;

	return c > label && c - label <= SEGPANEL_MAX_LABEL &&
	       strcmp(label, ".") && strcmp(label, "..");
}

int segpanel_assign_name(struct segpanel *panel)
{
	struct device_node *aliases = of_find_node_by_path("/aliases");
	struct device *dev = panel->info.dev;
	const char *label = "";
	int err;

	panel->number = segpanel_alloc_number(dev, aliases);
	of_node_put(aliases);
	if (panel->number < 0)
		return panel->number;

	err = devm_add_action_or_reset(dev, segpanel_free_number, panel);
	if (err)
		return err;

	panel->info.node_name = SEGPANEL_STEM;
	if (panel->number)
		panel->info.node_name = devm_kasprintf(dev, GFP_KERNEL, SEGPANEL_STEM "%d",
						       panel->number);
	if (!panel->info.node_name)
		return -ENOMEM;

	panel->info.name = panel->info.node_name;
	if (!device_property_present(dev, "label"))
		return 0;

	device_property_read_string(dev, "label", &label);
	if (segpanel_is_file_name(label)) {
		panel->info.name = label;
		return 0;
	}

	err = segpanel_bad_string(dev, dev_fwnode(dev), "label", label,
				  "a file name of 1 to " __stringify(SEGPANEL_MAX_LABEL) " bytes");

	return segpanel_ignore_if_tm16xx(dev, err);
}
