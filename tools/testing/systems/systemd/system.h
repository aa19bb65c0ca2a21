/* SPDX-License-Identifier: GPL-2.0 */
/* What the tests of an installed system have in common. */

#include "command.h"

/* The emulator is slow, and its time is real. */
#define PATIENCE_MS	60000

static inline bool soon(const char *command)
{
	long long end = now_us() + 1000LL * PATIENCE_MS;

	while (run(command)) {
		if (now_us() > end)
			return false;
		sleep_ms(100);
	}

	return true;
}

static inline void use_panel(void)
{
	use("auxdisplay");
	use_chip("tm1638");
}
