// SPDX-License-Identifier: GPL-2.0
/* Adds up, in whole slab objects, what a panel keeps of the kmalloc() calls that it traces. */

#include <fnmatch.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "panel.h"

#define TRACING	"/sys/kernel/tracing/"

/* The first pattern that matches a caller decides. Ours that hold class devices do not count. */
static const struct {
	const char *pattern;
	bool counts;
} callers[] = {
	{ "segpanel_add_led*", false },
	{ "segpanel_add_linedisp", false },
	{ "segpanel_*", true },
	{ "msc120x_*", true },
	{ "sc16312_*", true },
	{ "__devm_add_action", true },
	{ "devm_bitmap_*", true },
	{ "devm_gpiod_*", true },
	{ "matrix_keypad_*", true },
};

static struct {
	char address[20];
	long bytes;
} objects[1024];

static int num_objects;

static bool counts(const char *caller)
{
	int i;

	for (i = 0; i < COUNT(callers); i++)
		if (!fnmatch(callers[i].pattern, caller, 0))
			return callers[i].counts;

	return false;
}

static void take_event(const char *event)
{
	char caller[128], address[20];
	long bytes;
	int i, fields = sscanf(event, "call_site=%127[^+]%*[^=]=%19s bytes_req=%*d bytes_alloc=%ld",
			       caller, address, &bytes);

	/* A kfree() has no sizes. */
	for (i = 0; i < num_objects && fields == 2; i++)
		if (!strcmp(objects[i].address, address))
			objects[i].bytes = 0;

	if (fields == 3 && counts(caller)) {
		if (num_objects == COUNT(objects))
			fail("too many objects");
		snprintf(objects[num_objects].address, sizeof(objects->address), "%s", address);
		objects[num_objects++].bytes = bytes;
	}
}

static long bytes_kept_by(const char *panel)
{
	char line[512];
	long bytes = 0;
	FILE *trace;

	use(panel);
	unbind();
	run("echo >" TRACING "trace");
	set(ROOT, TRACING "tracing_on", "1");
	bind();
	set(LINEDISP, "message", "12.34");
	set(ROOT, TRACING "tracing_on", "0");

	trace = fopen(TRACING "trace", "r");
	if (!trace)
		fail("no trace: %m");
	while (fgets(line, sizeof(line), trace))
		if (strstr(line, "call_site="))
			take_event(strstr(line, "call_site="));
	fclose(trace);

	while (num_objects)
		bytes += objects[--num_objects].bytes;
	if (!bytes)
		fail("nothing was traced");

	return bytes;
}

int main(void)
{
	long one, all = 0;
	int i;

	run("mount -t tracefs none " TRACING);
	set(ROOT, TRACING "options/hash-ptr", "0");
	set(ROOT, TRACING "set_event_pid", "%d", getpid());
	set(ROOT, TRACING "set_event", "kmem:kmalloc");
	set(ROOT, TRACING "events/kmem/kfree/enable", "1");

	printf("# result: 8 digits, icons and keys: %ld bytes\n", bytes_kept_by("large"));

	one = bytes_kept_by("single");
	printf("# result: a chain of 16: %ld bytes; one chip: %ld\n", bytes_kept_by("chain"), one);

	one = bytes_kept_by("many_0");
	for (i = 0; i < 16; i++)
		all += bytes_kept_by(str("many_%x", i));
	printf("# result: 16 panels: %ld bytes; one panel: %ld\n", all, one);

	return 0;
}
