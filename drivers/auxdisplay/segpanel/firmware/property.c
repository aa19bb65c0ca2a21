// SPDX-License-Identifier: GPL-2.0
/* Reads firmware properties, and says in one line what is wrong with them. */

#include <linux/gpio/consumer.h>
#include <linux/module.h>
#include <linux/stdarg.h>
#include <linux/string.h>

#include "firmware/property.h"

#define SEGPANEL_MAX_PLA	33

int segpanel_bad_property(struct device *dev, const struct fwnode_handle *node,
			  const char *name, const char *fmt, ...)
{
	va_list args;
	struct va_format problem = { .fmt = fmt, .va = &args };
	int err;

	va_start(args, fmt);
	err = dev_err_probe(dev, -EINVAL, "%pfw: %s: %pV\n", node, name, &problem);
	va_end(args);

	return err;
}
EXPORT_SYMBOL_NS_GPL(segpanel_bad_property, "SEGPANEL");

/* Escaped, so that the message stays one line. */
int segpanel_bad_string(struct device *dev, const struct fwnode_handle *node, const char *name,
			const char *value, const char *allowed)
{
	return segpanel_bad_property(dev, node, name, "is \"%*pE\"; allowed: %s",
				     (int)strlen(value), value, allowed);
}

/* For what the property points at. Says nothing while @err is -EPROBE_DEFER. */
int segpanel_resource_error(struct device *dev, const char *name, int err)
{
	return dev_err_probe(dev, err, "%pfw: %s: is taken or not there\n", dev_fwnode(dev), name);
}
EXPORT_SYMBOL_NS_GPL(segpanel_resource_error, "SEGPANEL");

int segpanel_reject_property(struct device *dev, const char *name, const char *reason)
{
	if (!device_property_present(dev, name))
		return 0;

	return segpanel_bad_property(dev, dev_fwnode(dev), name, "is not allowed %s", reason);
}
EXPORT_SYMBOL_NS_GPL(segpanel_reject_property, "SEGPANEL");

/* Visits the children of @dev's child @list. Returns their number, or the first error. */
int segpanel_visit_children(struct device *dev, const char *list,
			    int (*visit)(void *context, struct fwnode_handle *node), void *context)
{
	struct fwnode_handle *parent = device_get_named_child_node(dev, list);
	struct fwnode_handle *child;
	int count = 0, err = 0;

	fwnode_for_each_available_child_node(parent, child) {
		err = visit ? visit(context, child) : 0;
		if (err) {
			fwnode_handle_put(child);
			break;
		}
		count++;
	}
	fwnode_handle_put(parent);

	return err ?: count;
}

/* A property that is missing, empty or not made of cells has none. */
int segpanel_count_cells(const struct fwnode_handle *node, const char *name)
{
	int bytes = fwnode_property_count_u8(node, name);

	return bytes > 0 && bytes % sizeof(u32) == 0 ? bytes / sizeof(u32) : 0;
}

/* Leaves @value alone if the property is missing or wrong. */
int segpanel_read_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	const struct fwnode_handle *node = dev_fwnode(dev);
	int cells = segpanel_count_cells(node, name);
	u32 read;

	if (!fwnode_property_present(node, name))
		return 0;

	if (cells != 1 || fwnode_property_read_u32(node, name, &read))
		return segpanel_bad_property(dev, node, name, "has %d cells; allowed: 1", cells);

	if (read < min || read > max)
		return segpanel_bad_property(dev, node, name, "is %u; allowed: %u to %u",
					     read, min, max);

	*value = read;

	return 0;
}
EXPORT_SYMBOL_NS_GPL(segpanel_read_u32, "SEGPANEL");

/* Reads a permutation of 1 to @count. Leaves @pla alone if the property is missing. */
int segpanel_read_pla(struct device *dev, const char *name, u8 *pla, unsigned int count)
{
	const struct fwnode_handle *node = dev_fwnode(dev);
	int cells = segpanel_count_cells(node, name);
	u32 bits[SEGPANEL_MAX_PLA];
	unsigned int i;
	u64 taken = 0;

	if (!fwnode_property_present(node, name))
		return 0;

	if (cells != count || count > ARRAY_SIZE(bits) ||
	    fwnode_property_read_u32_array(node, name, bits, count))
		return segpanel_bad_property(dev, node, name, "has %d cells; allowed: %u",
					     cells, count);

	for (i = 0; i < count; i++) {
		bool exists = bits[i] >= 1 && bits[i] <= count;

		if (!exists || taken & BIT_ULL(bits[i]))
			return segpanel_bad_property(dev, node, name,
						     "has bit %u%s; allowed: 1 to %u, each once",
						     bits[i], exists ? " twice" : "", count);
		taken |= BIT_ULL(bits[i]);
		pla[i] = bits[i];
	}

	return 0;
}
EXPORT_SYMBOL_NS_GPL(segpanel_read_pla, "SEGPANEL");

/* An optional output, or NULL. */
struct gpio_desc *segpanel_get_pin(struct device *dev, const char *name, bool asserted)
{
	struct gpio_desc *pin;
	char property[32];

	pin = devm_gpiod_get_optional(dev, name, asserted ? GPIOD_OUT_HIGH : GPIOD_OUT_LOW);
	if (!IS_ERR(pin))
		return pin;

	snprintf(property, sizeof(property), "%s-gpios", name);

	return ERR_PTR(segpanel_resource_error(dev, property, PTR_ERR(pin)));
}
EXPORT_SYMBOL_NS_GPL(segpanel_get_pin, "SEGPANEL");
