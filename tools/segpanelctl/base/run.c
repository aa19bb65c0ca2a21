// SPDX-License-Identifier: GPL-2.0
/* Runs other programs, with their input and output in memory. */

#include <errno.h>
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/process.h"

static int memory_file(const struct content *content)
{
	int fd = memfd_create("segpanelctl", MFD_CLOEXEC);

	if (fd < 0 || (content && pwrite(fd, content->bytes, content->len, 0) < 0))
		die("cannot make a file in memory: %s", strerror(errno));

	return fd;
}

int run_program(const char *const *words, const struct content *input, struct content *output)
{
	int in = memory_file(input), out = memory_file(NULL), status = -1;
	posix_spawn_file_actions_t actions;
	char piece[BUFSIZ];
	ssize_t len;
	pid_t pid;

	posix_spawn_file_actions_init(&actions);
	if (input)
		posix_spawn_file_actions_adddup2(&actions, in, STDIN_FILENO);
	if (output)
		posix_spawn_file_actions_adddup2(&actions, out, STDOUT_FILENO);

	fflush(stdout);
	if (!posix_spawnp(&pid, *words, &actions, NULL, (char *const *)words, environ)) {
		while (waitpid(pid, &status, 0) < 0 && errno == EINTR)
			;
		status = WIFEXITED(status) ? WEXITSTATUS(status) : 128;
	}
	posix_spawn_file_actions_destroy(&actions);

	while (output && (len = pread(out, piece, sizeof(piece), output->len)) > 0)
		add_bytes(output, piece, len);
	close(in);
	close(out);

	return status;
}

/* Whoever needs it finds out whether that has worked. */
void load_module(const char *name)
{
	run_program((const char *const[]){ "modprobe", "-q", name, NULL }, NULL, NULL);
}
