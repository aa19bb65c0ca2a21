/* SPDX-License-Identifier: GPL-2.0 */
/* Runs commands, and keeps what they print. */

#ifndef COMMAND_H
#define COMMAND_H

#include "harness.h"

static char output[16384];

/* Runs a command, and returns its exit status. All that it printed is in output. */
static inline int capture(const char *command)
{
	int status = run(str("%s >/tmp/output 2>&1 </dev/null", command));

	output[get_bytes(ROOT, "/tmp/output", output, sizeof(output) - 1)] = '\0';

	return status;
}

#define EXPECT_OUTPUT(text) EXPECT_NE(NULL, strstr(output, text)) TH_LOG("%s", output)

static inline pid_t start(const char *command)
{
	pid_t pid = fork();

	if (!pid)
		_exit(execlp("sh", "sh", "-c", str("exec %s >/tmp/output 2>&1", command), NULL));

	return pid;
}

static inline int stop(pid_t pid)
{
	int status;

	kill(pid, SIGTERM);
	waitpid(pid, &status, 0);
	output[get_bytes(ROOT, "/tmp/output", output, sizeof(output) - 1)] = '\0';

	return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

#endif /* COMMAND_H */
