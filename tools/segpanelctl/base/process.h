/* SPDX-License-Identifier: GPL-2.0 */
/* Signals, waits and other programs. */

#ifndef BASE_PROCESS_H
#define BASE_PROCESS_H

#include <signal.h>

#include "base/content.h"

/* wait.c; a signal ends a wait */
extern volatile sig_atomic_t interrupted;

void catch_interrupts(void);
void hold_signals(void);
bool readable(int fd, int timeout_ms);
long long monotonic_ms(void);

/* interface.c */
void await_up(const char *interface);

/* run.c; @words end at a NULL, and go to no shell. Returns the status, or -1 for no program. */
int run_program(const char *const *words, const struct content *input, struct content *output);
void load_module(const char *name);

#endif /* BASE_PROCESS_H */
