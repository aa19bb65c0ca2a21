// SPDX-License-Identifier: GPL-2.0
/* Lights the panels of board.dts, and tells the runner how shutdown must leave them. */

#include "harness.h"

TEST_F(bus, is_lit_before_shutdown)
{
	static const char *const names[] = {
		"retained", "fed_sc", "fed_oki", "waker", "plain_sc", "plain_oki", "plain_ds",
		"plain_max",
	};
	int i;

	for (i = 0; i < COUNT(names); i++) {
		on_bus(names[i]);
		show("12:34");
		EXPECT_STREQ(TIME_DIGITS, digits());
		printf("# expect in the log: %s: %s at shutdown, 0 breaches\n", bus_name(names[i]),
		       i ? "dark" : "lit");
	}
	fflush(stdout);
}

TEST_HARNESS_MAIN
