/* SPDX-License-Identifier: GPL-2.0 */
/* Finds the error of a failed probe in the kernel's log. */

#ifndef PANEL_KERNEL_LOG_H
#define PANEL_KERNEL_LOG_H

char *find_probe_error(const char *path);

#endif /* PANEL_KERNEL_LOG_H */
