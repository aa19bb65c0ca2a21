// SPDX-License-Identifier: GPL-2.0
/*
 * Lets panels share clock and data lines. gpiolib gives a line to one consumer,
 * and its non-exclusive flag counts no users, so the line is requested once here.
 * Where gpiolib shares lines itself, by vote, that also leaves it a single voter.
 * There each consumer gets a descriptor of its own, so lines are compared by cells.
 */

#include <linux/cleanup.h>
#include <linux/err.h>
#include <linux/slab.h>

#include "buses/shared-line.h"
#include "firmware/property.h"

static const struct {
	const char *name;
	const char *property;
} segpanel_roles[] = {
	[SEGPANEL_WIRE_CLOCK] = { "clock", "clock-gpios" },
	[SEGPANEL_WIRE_DATA] = { "data", "data-gpios" },
	[SEGPANEL_WIRE_DOUT] = { "dout", "dout-gpios" },
};

static LIST_HEAD(segpanel_wires);
static DEFINE_MUTEX(segpanel_wires_lock);

static void segpanel_free_wire(struct segpanel_wire *wire)
{
	fwnode_handle_put(wire->line.fwnode);
	kfree(wire);
}

static void segpanel_put_wire(void *data)
{
	struct segpanel_wire *wire = data;

	guard(mutex)(&segpanel_wires_lock);

	if (--wire->users)
		return;

	list_del(&wire->link);
	gpiod_put(wire->gpio);
	mutex_destroy(&wire->lock);
	segpanel_free_wire(wire);
}

/* Compares all of two references but their last @flags cells. */
static bool segpanel_same_line(const struct fwnode_reference_args *a,
			       const struct fwnode_reference_args *b, unsigned int flags)
{
	return a->fwnode == b->fwnode &&
	       !memcmp(a->args, b->args, (a->nargs - flags) * sizeof(a->args[0]));
}

static bool segpanel_can_share(const struct segpanel_wire *a, const struct segpanel_wire *b)
{
	return !a->exclusive && !b->exclusive && a->role == b->role &&
	       segpanel_same_line(&a->line, &b->line, 0);
}

/* Returns @wanted, or frees it and returns the wire that another panel has for that line. */
static struct segpanel_wire *segpanel_claim_wire(struct device *dev, struct segpanel_wire *wanted,
						 enum gpiod_flags flags)
{
	struct segpanel_wire *wire;
	struct gpio_desc *gpio;

	guard(mutex)(&segpanel_wires_lock);

	list_for_each_entry(wire, &segpanel_wires, link) {
		if (segpanel_can_share(wire, wanted)) {
			segpanel_free_wire(wanted);
			wire->users++;
			return wire;
		}
		if (segpanel_same_line(&wire->line, &wanted->line, wire->line.nargs > 1)) {
			segpanel_free_wire(wanted);
			return ERR_PTR(-EBUSY);
		}
	}

	/* Not devres: the line may outlast this device. */
	gpio = gpiod_get(dev, segpanel_roles[wanted->role].name, flags);
	if (IS_ERR(gpio)) {
		segpanel_free_wire(wanted);
		return ERR_CAST(gpio);
	}

	wanted->gpio = gpio;
	wanted->users = 1;
	mutex_init(&wanted->lock);
	list_add(&wanted->link, &segpanel_wires);

	return wanted;
}

/* The wire is held until @dev is unbound. */
struct segpanel_wire *segpanel_get_wire(struct device *dev, enum segpanel_wire_role role,
					enum gpiod_flags flags, bool exclusive)
{
	const char *property = segpanel_roles[role].property;
	struct fwnode_handle *node = dev_fwnode(dev);
	struct segpanel_wire *wire;
	int err;

	wire = kzalloc_obj(*wire);
	if (!wire)
		return ERR_PTR(-ENOMEM);

	if (fwnode_property_get_reference_args(node, property, "#gpio-cells", 0, 0, &wire->line)) {
		kfree(wire);
		return ERR_PTR(segpanel_bad_property(dev, node, property,
						     "names no line; allowed: one GPIO"));
	}
	wire->role = role;
	wire->exclusive = exclusive;

	wire = segpanel_claim_wire(dev, wire, flags);
	if (IS_ERR(wire))
		return ERR_PTR(segpanel_resource_error(dev, property, PTR_ERR(wire)));

	err = devm_add_action_or_reset(dev, segpanel_put_wire, wire);

	return err ? ERR_PTR(err) : wire;
}
