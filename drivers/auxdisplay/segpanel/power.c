// SPDX-License-Identifier: GPL-2.0
/*
 * Supplies, suspend and shutdown. The logic supply is on first and off last,
 * and the glass gets its own only once the chip holds a known frame.
 */

#include <linux/bitops.h>
#include <linux/pm.h>
#include <linux/regulator/consumer.h>

#include "faces.h"
#include "property.h"

static const struct {
	const char *name;
	const char *property;
} segpanel_supplies[] = {
	[SEGPANEL_VDD] = { "vdd", "vdd-supply" },
	[SEGPANEL_FILAMENT] = { "filament", "filament-supply" },
	[SEGPANEL_VEE] = { "vee", "vee-supply" },
};

int segpanel_get_supplies(struct segpanel *panel)
{
	struct device *dev = panel->dev;
	unsigned int i;

	for (i = 0; i < SEGPANEL_SUPPLY_COUNT; i++) {
		/* Without the property, the lookup would take any regulator called "vdd". */
		if (!device_property_present(dev, segpanel_supplies[i].property))
			continue;

		panel->supplies[i] = devm_regulator_get(dev, segpanel_supplies[i].name);
		if (IS_ERR(panel->supplies[i]))
			return segpanel_cannot_have(dev, segpanel_supplies[i].property,
						    PTR_ERR(panel->supplies[i]));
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
		dev_err(panel->dev, "cannot switch %s: %pe\n", segpanel_supplies[which].name,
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
