// SPDX-License-Identifier: GPL-2.0
/*
 * Supplies, suspend and shutdown. The logic supply is on first and off last,
 * and the glass gets its own only once the chip holds a known frame.
 */

#include <linux/bitops.h>
#include <linux/pm.h>
#include <linux/regulator/consumer.h>

#include "panel.h"

static const char *const segpanel_supply_names[] = {
	[SEGPANEL_VDD] = "vdd",
	[SEGPANEL_FILAMENT] = "filament",
	[SEGPANEL_VEE] = "vee",
};

int segpanel_get_supplies(struct segpanel *panel)
{
	unsigned int i;

	for (i = 0; i < SEGPANEL_SUPPLY_COUNT; i++) {
		const char *name = segpanel_supply_names[i];
		struct regulator *supply = devm_regulator_get_optional(panel->dev, name);

		if (!IS_ERR(supply))
			panel->supplies[i] = supply;
		else if (PTR_ERR(supply) != -ENODEV)
			return dev_err_probe(panel->dev, PTR_ERR(supply),
					     "%pfw: %s-supply: cannot have this regulator\n",
					     dev_fwnode(panel->dev), name);
	}

	return 0;
}

static int segpanel_switch(struct segpanel *panel, enum segpanel_supply which, bool on)
{
	struct regulator *supply = panel->supplies[which];
	int err;

	if (!supply || test_bit(which, &panel->supplies_on) == on)
		return 0;

	err = on ? regulator_enable(supply) : regulator_disable(supply);
	if (err) {
		dev_err(panel->dev, "cannot switch %s: %pe\n", segpanel_supply_names[which],
			ERR_PTR(err));
		return err;
	}

	__assign_bit(which, &panel->supplies_on, on);
	if (which == SEGPANEL_VDD && !on)
		segpanel_wait_ns(panel->chip->power_off_us * NSEC_PER_USEC);

	return 0;
}

static int segpanel_wake(struct segpanel *panel, bool was_lit)
{
	int err;

	err = segpanel_switch(panel, SEGPANEL_VDD, true);
	if (err)
		return err;

	/* Also with no regulator: the board may have switched the chip on just now. */
	segpanel_wait_ns(panel->chip->power_on_us * NSEC_PER_USEC);
	segpanel_io_start(panel, was_lit ? SEGPANEL_SYNC_ALL : SEGPANEL_SYNC_FRESH);
	segpanel_keys_start(panel);

	return segpanel_switch(panel, SEGPANEL_FILAMENT, true) ?:
	       segpanel_switch(panel, SEGPANEL_VEE, true);
}

static void segpanel_sleep(struct segpanel *panel, bool stay_lit, bool keys_wake)
{
	segpanel_io_stop(panel, stay_lit);
	segpanel_keys_stop(panel, keys_wake);
	if (stay_lit)
		return;

	segpanel_switch(panel, SEGPANEL_VEE, false);
	segpanel_switch(panel, SEGPANEL_FILAMENT, false);
	if (!keys_wake)
		segpanel_switch(panel, SEGPANEL_VDD, false);
}

static void segpanel_power_off(void *panel)
{
	segpanel_sleep(panel, false, false);
}

int segpanel_power_on(struct segpanel *panel)
{
	int err = devm_add_action(panel->dev, segpanel_power_off, panel);

	return err ?: segpanel_wake(panel, false);
}

void segpanel_shutdown(struct device *dev)
{
	segpanel_sleep(dev_get_drvdata(dev),
		       device_property_read_bool(dev, "retain-state-shutdown"), false);
}

static bool segpanel_lit_in_suspend(struct device *dev)
{
	return device_property_read_bool(dev, "retain-state-suspended");
}

static int segpanel_suspend(struct device *dev)
{
	segpanel_sleep(dev_get_drvdata(dev), segpanel_lit_in_suspend(dev), device_may_wakeup(dev));

	return 0;
}

static int segpanel_resume(struct device *dev)
{
	return segpanel_wake(dev_get_drvdata(dev), segpanel_lit_in_suspend(dev));
}

DEFINE_SIMPLE_DEV_PM_OPS(segpanel_pm_ops, segpanel_suspend, segpanel_resume);
