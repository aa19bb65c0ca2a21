// SPDX-License-Identifier: GPL-2.0
/* Runs the device tree compiler's tools, on files in a scratch folder. */

#include <errno.h>
#include <glob.h>
#include <limits.h>
#include <spawn.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/error.h"
#include "base/files.h"
#include "deploy/change.h"
#include "deploy/dtc.h"

static char scratch[PATH_MAX];

static void remove_scratch(void)
{
	glob_t files = find(scratch, "*");
	size_t i;

	for (i = 0; i < files.gl_pathc; i++)
		unlink(files.gl_pathv[i]);
	rmdir(scratch);
}

const char *scratch_file(const char *name)
{
	if (!*scratch) {
		strcpy(scratch, join(getenv("TMPDIR") ?: "/tmp", "segpanelctl.XXXXXX"));
		if (!mkdtemp(scratch))
			die("cannot make %s: %s", scratch, strerror(errno));
		atexit(remove_scratch);
	}

	return strdup(join(scratch, name));
}

/* The words end at a NULL, and go to no shell. Returns whether it succeeded. */
bool run_tool(const char *first, ...)
{
	char *words[16] = { (char *)first };
	int status, count = 0;
	va_list args;
	pid_t pid;

	va_start(args, first);
	while (words[count])
		words[++count] = va_arg(args, char *);
	va_end(args);

	fflush(stdout);
	if (posix_spawnp(&pid, first, NULL, NULL, words, environ))
		die("cannot run %s: install the package device-tree-compiler", first);

	return waitpid(pid, &status, 0) == pid && !status;
}

/* As a file of ours, with what has been applied since boot. */
const char *running_tree(void)
{
	bool unpacked = !access(in_root(TREE), F_OK);
	const char *from = in_root(unpacked ? TREE : "/sys/firmware/fdt");
	static const char *file;

	if (file)
		return file;
	if (access(from, F_OK))
		die("this machine has no device tree");

	file = scratch_file("running.dtb");
	if (!run_tool("dtc", "-qqq", "-f", "-I", unpacked ? "fs" : "dtb", "-O", "dtb", "-o", file,
		      "--", from, NULL))
		die("cannot read the running device tree; run this with sudo");

	return file;
}
