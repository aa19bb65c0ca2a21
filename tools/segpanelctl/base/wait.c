// SPDX-License-Identifier: GPL-2.0
/* Waits that a signal can end. */

#include <poll.h>

#include "base/process.h"

volatile sig_atomic_t interrupted;

static const int signals[] = { SIGHUP, SIGINT, SIGPIPE, SIGTERM };

static void note_interrupt(int signal)
{
	interrupted = signal;
}

/* Without SA_RESTART, so that waits end and the panel can be put back. */
void catch_interrupts(void)
{
	const struct sigaction action = { .sa_handler = note_interrupt };
	bool under_nohup = signal(SIGHUP, SIG_IGN) == SIG_IGN;
	int i;

	for (i = 0; i < COUNT(signals); i++)
		if (signals[i] != SIGHUP || !under_nohup)
			sigaction(signals[i], &action, NULL);
}

/* For a change that a dropped connection must not leave half done. */
void hold_signals(void)
{
	int i;

	for (i = 0; i < COUNT(signals); i++)
		signal(signals[i], SIG_IGN);
}

/* With an @fd of -1 it only sleeps. */
bool readable(int fd, int timeout_ms)
{
	return poll(&(struct pollfd){ fd, POLLIN }, 1, timeout_ms) > 0;
}

long long monotonic_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}
