// SPDX-License-Identifier: GPL-2.0
/* The probe that every chip's drivers call, on every bus. */

#include <linux/err.h>

#include "chips/module.h"
#include "core/internal.h"
#include "interfaces/interfaces.h"

int segpanel_probe(struct device *dev, segpanel_attach_fn attach)
{
	struct segpanel *panel = segpanel_create(dev, attach);

	return IS_ERR(panel) ? PTR_ERR(panel) : segpanel_add_interfaces(panel);
}
EXPORT_SYMBOL_NS_GPL(segpanel_probe, "SEGPANEL");

MODULE_AUTHOR("the segpanel developers");
MODULE_DESCRIPTION("Core for segment front panel controllers");
MODULE_LICENSE("GPL");
