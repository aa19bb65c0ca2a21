/* SPDX-License-Identifier: GPL-2.0 */
/* Finds the driver's last word on a node. */

#ifndef PANEL_REASON_H
#define PANEL_REASON_H

char *find_reason(const char *path);

#endif /* PANEL_REASON_H */
