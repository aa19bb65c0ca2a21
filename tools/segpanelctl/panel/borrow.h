/* SPDX-License-Identifier: GPL-2.0 */
/* Takes over a panel until the program ends. */

#ifndef PANEL_BORROW_H
#define PANEL_BORROW_H

#include "panel/panel.h"

void borrow_panel(const struct panel *panel);
void borrow_whole_panel(const struct panel *panel);
void give_back_panel(void);

#endif /* PANEL_BORROW_H */
