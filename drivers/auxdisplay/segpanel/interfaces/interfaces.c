// SPDX-License-Identifier: GPL-2.0
/* Gives a panel its interfaces, and powers it on. */

#include <linux/err.h>

#include "interfaces/interfaces.h"

/*
 * devres undoes these from the bottom up. Until the power step nothing is sent,
 * so a wrong node leaves its chip alone; and once that step is undone nothing
 * is sent either, so the interfaces above it can go in any state.
 */
int segpanel_add_interfaces(struct segpanel *panel)
{
	struct device *linedisp;
	int err;

	err = segpanel_check_ports(panel);
	if (err)
		return err;

	err = segpanel_add_backlight(panel);
	if (err)
		return err;

	err = segpanel_add_leds(panel);
	if (err)
		return err;

	err = segpanel_add_keys(panel);
	if (err)
		return err;

	linedisp = segpanel_add_linedisp(panel);
	if (IS_ERR(linedisp))
		return PTR_ERR(linedisp);

	err = segpanel_power_on(panel);
	if (err)
		return err;

	err = segpanel_add_ports(panel);
	if (err)
		return err;

	return segpanel_add_node(panel, linedisp);
}
