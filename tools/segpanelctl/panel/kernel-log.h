/* SPDX-License-Identifier: GPL-2.0 */
/* Finds the driver's last word on a node. */

#ifndef PANEL_KERNEL_LOG_H
#define PANEL_KERNEL_LOG_H

char *find_probe_error(const char *path);

#endif /* PANEL_KERNEL_LOG_H */
