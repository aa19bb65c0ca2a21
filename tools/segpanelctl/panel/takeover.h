/* SPDX-License-Identifier: GPL-2.0 */
/* Takes over a panel until the program ends. */

#ifndef PANEL_TAKEOVER_H
#define PANEL_TAKEOVER_H

#include "panel/panel.h"

void take_over_panel(const struct panel *panel);
void take_panel_exclusively(const struct panel *panel);
void release_panel(void);

#endif /* PANEL_TAKEOVER_H */
