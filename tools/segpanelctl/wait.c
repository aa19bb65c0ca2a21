// SPDX-License-Identifier: GPL-2.0
/* Waits that a signal can end. */

#include <poll.h>

#include "segpanelctl.h"

volatile sig_atomic_t interrupted;

static void note_interrupt(int signal)
{
	interrupted = signal;
}

/* Without SA_RESTART, so that waits end and the panel can be put back. */
void catch_interrupts(void)
{
	static const int signals[] = { SIGHUP, SIGINT, SIGPIPE, SIGTERM };
	const struct sigaction action = { .sa_handler = note_interrupt };
	int i;

	for (i = 0; i < COUNT(signals); i++)
		sigaction(signals[i], &action, NULL);
}

bool input_waits(int timeout_ms)
{
	return poll(&(struct pollfd){ .events = POLLIN }, 1, timeout_ms) > 0;
}
