/* SPDX-License-Identifier: GPL-2.0 */
/* The chips that the drivers know. */

#ifndef PANEL_CHIPS_H
#define PANEL_CHIPS_H

const char *module_for(const char *compatible);

#endif /* PANEL_CHIPS_H */
