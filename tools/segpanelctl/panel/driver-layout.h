/* SPDX-License-Identifier: GPL-2.0 */
/* A glass as the driver's text layer sees it. */

#ifndef PANEL_DRIVER_LAYOUT_H
#define PANEL_DRIVER_LAYOUT_H

#include "panel/glass.h"
#include "text/text.h"

struct segpanel_layout *to_driver_layout(const struct layout *glass);
void apply_driver_layout(struct layout *glass, bool flipped);

#endif /* PANEL_DRIVER_LAYOUT_H */
