/* SPDX-License-Identifier: GPL-2.0 */
/* Waits that a signal can end. */

#ifndef BASE_WAIT_H
#define BASE_WAIT_H

#include <signal.h>
#include <stdbool.h>

extern volatile sig_atomic_t interrupted;

void catch_interrupts(void);
void hold_signals(void);
bool readable(int fd, int timeout_ms);
bool input_waits(int timeout_ms);
long long monotonic_ms(void);

#endif /* BASE_WAIT_H */
