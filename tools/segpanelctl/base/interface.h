/* SPDX-License-Identifier: GPL-2.0 */
/* Waits for a network interface. */

#ifndef BASE_INTERFACE_H
#define BASE_INTERFACE_H

void await_up(const char *interface);

#endif /* BASE_INTERFACE_H */
