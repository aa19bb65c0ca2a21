// SPDX-License-Identifier: GPL-2.0
/* Gives a panel its number and its name. */

#include <linux/ctype.h>
#include <linux/idr.h>
#include <linux/of.h>
#include <linux/stringify.h>

#include "panel.h"
#include "property.h"

#define SEGPANEL_STEM		"auxdisplay"
/* Leaves half of an LED's name for its colour and function. */
#define SEGPANEL_MAX_LABEL	32

static DEFINE_IDA(segpanel_numbers);

/* Aliases exist only in device trees, so there is no fwnode call for them. */
static bool segpanel_number_has_alias(int number)
{
	char alias[sizeof(SEGPANEL_STEM) + 11];
	struct device_node *node;

	snprintf(alias, sizeof(alias), SEGPANEL_STEM "%d", number);
	node = of_find_node_by_path(alias);
	of_node_put(node);

	return node;
}

static int segpanel_alloc_number(struct device *dev)
{
	int number = of_alias_get_id(dev_of_node(dev), SEGPANEL_STEM);

	if (number >= 0)
		return ida_alloc_range(&segpanel_numbers, number, number, GFP_KERNEL);

	for (number = 0; ; number++) {
		int ret;

		if (segpanel_number_has_alias(number))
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

int segpanel_take_name(struct segpanel *panel)
{
	struct device *dev = panel->dev;
	int err;

	panel->number = segpanel_alloc_number(dev);
	if (panel->number < 0)
		return panel->number;

	err = devm_add_action_or_reset(dev, segpanel_free_number, panel);
	if (err)
		return err;

	panel->node_name = panel->number ?
			   devm_kasprintf(dev, GFP_KERNEL, SEGPANEL_STEM "%d", panel->number) :
			   SEGPANEL_STEM;
	if (!panel->node_name)
		return -ENOMEM;

	if (!device_property_present(dev, "label")) {
		panel->name = panel->node_name;
		return 0;
	}

	panel->name = "";
	device_property_read_string(dev, "label", &panel->name);
	if (!segpanel_is_file_name(panel->name))
		return segpanel_bad_string(dev, dev_fwnode(dev), "label", panel->name,
					   "a file name of 1 to " __stringify(SEGPANEL_MAX_LABEL)
					   " bytes");

	return 0;
}
