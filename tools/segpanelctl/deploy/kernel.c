// SPDX-License-Identifier: GPL-2.0
/* Speaks to the module segpanel-overlay. Each overlay is kept, to put back after a failure. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "base/content.h"
#include "base/error.h"
#include "base/files.h"
#include "base/run.h"
#include "deploy/board.h"
#include "deploy/change.h"
#include "deploy/kernel.h"
#include "describe/tree.h"

#define MODULE	"segpanel-overlay"
#define DEVICE	"/dev/" MODULE
#define APPLIED	"/run/segpanel"

/* For a kernel that must be left alone. Of a system that is not running, any kernel counts. */
static bool configured_for_overlays(void)
{
	char *boot __free(string) = in_root("/boot"), *pattern __free(string) = NULL;
	glob_t configs __free(paths) = {};
	struct utsname machine;
	size_t i;

	uname(&machine);
	pattern = format("config-%s", the_target()->root ? "*" : machine.release);
	configs = find(boot, pattern);
	for (i = 0; i < configs.gl_pathc; i++) {
		struct content config __free(content) = load(configs.gl_pathv[i]);

		if (config.bytes && strstr(config.bytes, "\nCONFIG_OF_OVERLAY=y"))
			return true;
	}

	return false;
}

/* In a dry run or with a root, whether it would. */
bool kernel_takes_overlays(void)
{
	int fd;

	if (!board_is_running() || the_target()->dry_run)
		return (board_is_running() && exists(DEVICE, NULL)) || configured_for_overlays();

	if (!exists(DEVICE, NULL))
		load_module(MODULE);
	fd = open(DEVICE, O_WRONLY | O_CLOEXEC);

	return fd >= 0 && !close(fd);
}

/* A name a line, oldest first. */
struct content list_applied(void)
{
	struct content names = board_is_running() && !access(DEVICE, R_OK) ? load(DEVICE) :
									     (struct content){};

	add_bytes(&names, NULL, 0);

	return names;
}

/* Nothing, if it is not applied. */
struct content load_applied(const char *name)
{
	struct content names __free(content) = list_applied();
	char *line __free(string) = format("\n%s\n", name);
	char *path __free(string) = format(APPLIED "/%s", name);

	splice_text(&names, 0, 0, "\n");

	return strstr(names.bytes, line) ? load_tree(path) : (struct content){};
}

/* These return 0 or an errno. */
static int send(const char *name, struct content blob)
{
	struct content message __free(content) = {};

	add_text(&message, "%s\n", name);
	add_bytes(&message, blob.bytes, blob.len);

	return write_file(DEVICE, NULL, message.bytes, message.len) < 0 ? errno : 0;
}

int apply_in_kernel(const char *name, struct content blob)
{
	char *path __free(string) = format(APPLIED "/%s", name);

	mkdir("/run", 0755);
	mkdir(APPLIED, 0755);
	close(creat(path, 0644));

	return write_file(path, NULL, blob.bytes, blob.len) < 0 ? errno : send(name, blob);
}

int remove_from_kernel(const char *name)
{
	return send(name, (struct content){});
}
