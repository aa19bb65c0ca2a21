// SPDX-License-Identifier: GPL-2.0
/* Wakes a panel and puts it to sleep: for probe and unbind, suspend and shutdown. */

#include <linux/pm.h>
#include <linux/property.h>

#include "chips/module.h"
#include "core/internal.h"

void segpanel_set_hooks(struct segpanel *panel, struct segpanel_hooks *hooks)
{
	panel->hooks = hooks;
}

static int segpanel_wake(struct segpanel *panel, bool was_lit)
{
	int wait_us = segpanel_enable_vdd(panel);

	if (wait_us < 0)
		return wait_us;

	segpanel_io_start(panel, was_lit ? SEGPANEL_SYNC_ALL : SEGPANEL_SYNC_FRESH, wait_us);
	if (panel->hooks)
		panel->hooks->start(panel->hooks);

	return 0;
}

static void segpanel_sleep(struct segpanel *panel, bool stay_lit, bool keys_wake)
{
	if (panel->hooks && keys_wake)
		panel->hooks->arm(panel->hooks);
	segpanel_io_stop(panel, stay_lit);
	if (panel->hooks)
		panel->hooks->stop(panel->hooks);
	if (!stay_lit)
		segpanel_disable_supplies(panel, keys_wake ? SEGPANEL_FILAMENT : SEGPANEL_VDD);
}

static void segpanel_power_off(void *panel)
{
	segpanel_sleep(panel, false, false);
}

int segpanel_power_on(struct segpanel *panel)
{
	int err;

	err = devm_add_action(panel->info.dev, segpanel_power_off, panel);
	if (err)
		return err;

	return segpanel_wake(panel, false);
}

void segpanel_shutdown(struct device *dev)
{
	segpanel_sleep(dev_get_drvdata(dev),
		       device_property_read_bool(dev, "retain-state-shutdown"), false);
}
EXPORT_SYMBOL_NS_GPL(segpanel_shutdown, "SEGPANEL");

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

const struct dev_pm_ops segpanel_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(segpanel_suspend, segpanel_resume)
};
EXPORT_SYMBOL_NS_GPL(segpanel_pm_ops, "SEGPANEL");
