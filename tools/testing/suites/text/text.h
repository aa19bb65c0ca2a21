/* SPDX-License-Identifier: GPL-2.0 */
/* The fixture for board.dts: its usual panel, with the node open. */

#ifndef TEXT_H
#define TEXT_H

#include "harness.h"

/* Set when the modules were built in a kernel tree, and use its line display core. */
#define KERNEL_LINEDISP	(!!getenv("KERNEL_LINEDISP"))

FIXTURE(text) {
	int fd;
};

FIXTURE_SETUP(text)
{
	fresh("usual");
	self->fd = open_node(O_RDWR);
}

FIXTURE_TEARDOWN(text)
{
	check_breaches();
}

static inline const char *shown(const char *text)
{
	show(text);

	return digits();
}

static inline const char *written(int fd, const char *text)
{
	int err = send_text(fd, text);

	return err ? strerror(-err) : digits();
}

static inline int write_message(const char *text)
{
	int err = put(LINEDISP, "message", text);

	if (KERNEL_LINEDISP)
		sleep_ms(FLUSH_MS);

	return err;
}

#endif /* TEXT_H */
