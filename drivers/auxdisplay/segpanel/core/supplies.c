// SPDX-License-Identifier: GPL-2.0
/* The regulators of the chip and of its glass. */

#include <linux/bitops.h>
#include <linux/regulator/consumer.h>

#include "core/internal.h"
#include "firmware/property.h"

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
	struct device *dev = panel->info.dev;
	unsigned int i;

	for (i = 0; i < SEGPANEL_SUPPLY_COUNT; i++) {
		/* Without the property, the lookup would take any regulator called "vdd". */
		if (!device_property_present(dev, segpanel_supplies[i].property))
			continue;

		panel->supplies[i] = devm_regulator_get(dev, segpanel_supplies[i].name);
		if (IS_ERR(panel->supplies[i]))
			return segpanel_resource_error(dev, segpanel_supplies[i].property,
						       PTR_ERR(panel->supplies[i]));
	}

	return 0;
}

/* Return: 1 if it has switched the supply on, 0 if there was no need, or an error. */
static int segpanel_switch_on(struct segpanel *panel, enum segpanel_supply which)
{
	int err;

	if (!panel->supplies[which] || test_bit(which, &panel->supplies_on))
		return 0;

	err = regulator_enable(panel->supplies[which]);
	if (err)
		return err;

	__set_bit(which, &panel->supplies_on);

	return 1;
}

/* Return: the microseconds that the chip needs before its first frame, or an error. */
int segpanel_enable_vdd(struct segpanel *panel)
{
	int switched = segpanel_switch_on(panel, SEGPANEL_VDD);

	if (switched < 0)
		return dev_err_probe(panel->info.dev, switched, "cannot switch vdd on\n");

	/* An always-on VDD may have just come up too, so short power-on times always apply. */
	if (switched || panel->chip->power_on_us <= SEGPANEL_SHORT_WAIT_US)
		return panel->chip->power_on_us;

	return 0;
}

int segpanel_enable_tube_supplies(struct segpanel *panel)
{
	int ret;

	ret = segpanel_switch_on(panel, SEGPANEL_FILAMENT);
	if (ret < 0)
		return ret;

	ret = segpanel_switch_on(panel, SEGPANEL_VEE);

	return min(ret, 0);
}

/* From the last that came on, down to @lowest. */
void segpanel_disable_supplies(struct segpanel *panel, enum segpanel_supply lowest)
{
	int which, err;

	for (which = SEGPANEL_SUPPLY_COUNT - 1; which >= (int)lowest; which--) {
		if (which == SEGPANEL_VDD && panel->chip->ops->power_down)
			panel->chip->ops->power_down(panel->chip);
		if (!test_bit(which, &panel->supplies_on))
			continue;

		err = regulator_disable(panel->supplies[which]);
		if (err) {
			dev_err(panel->info.dev, "cannot switch %s off: %pe\n",
				segpanel_supplies[which].name, ERR_PTR(err));
			continue;
		}

		__clear_bit(which, &panel->supplies_on);
		if (which == SEGPANEL_VDD)
			segpanel_wait_ns(panel->chip->power_off_us * NSEC_PER_USEC);
	}
}
