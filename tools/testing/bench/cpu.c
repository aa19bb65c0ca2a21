// SPDX-License-Identifier: GPL-2.0
/* bench-cpu write|scroll-LENGTH COUNT: repeats a piece of work, for the host to time. */

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/uio.h>

#include "panel.h"

#define STEP_MS	20

static void scroll(int length, long count)
{
	static char text[4001];

	memset(text, '7', length % sizeof(text));
	set(LINEDISP, "scroll_step_ms", "%d", STEP_MS);
	show(text);
	sleep_ms(count * STEP_MS);
}

/* Each line is a write of its own in the driver, but UML's costly system call is shared. */
static void write_lines(long count)
{
	int i, fd = open_node(O_WRONLY);
	struct iovec lines[1000];

	for (i = 0; i < COUNT(lines); i++)
		lines[i] = (struct iovec){ i % 2 ? "12:34\n" : "23:45\n", 6 };
	for (; count > 0; count -= COUNT(lines))
		if (writev(fd, lines, COUNT(lines)) != 6 * COUNT(lines))
			fail("cannot write: %m");
}

int main(int argc, char **argv)
{
	if (argc != 3)
		fail("name the work and a count");

	/* A dark DS8187 is sent nothing, so all but the bus is done. */
	use("ds8187_gpio");
	set(BACKLIGHT, "brightness", "0");

	if (!strncmp(argv[1], "scroll-", 7))
		scroll(atoi(argv[1] + 7), atol(argv[2]));
	else
		write_lines(atol(argv[2]));

	return 0;
}
