/* SPDX-License-Identifier: GPL-2.0 */
/* kselftest's harness, with a fixture, "board", that fails a test on any breach. */

#ifndef HARNESS_H
#define HARNESS_H

#include <errno.h>
#include <fcntl.h>
#include <linux/input.h>

#include <kselftest_harness.h>

#include "panel.h"

/* In the guest's time, which tests spend by the minute. */
#undef TEST_TIMEOUT_DEFAULT
#define TEST_TIMEOUT_DEFAULT 3600

/* What the usual glass reads for "12:34"; and key events, as key_events() writes them. */
#define TIME_DIGITS	"06 db 4f 66"
#define NO_DIGITS	"00 00 00 00"
#define PLAY_DOWN	"#0 +207"
#define PLAY_UP		"#0 -207"

/* Longer than any key takes to become an event. */
#define KEY_MS		60
/* Lets the work run that an icon or a non-blocking write has queued. */
#define FLUSH_MS	3

FIXTURE(board) {};

FIXTURE_SETUP(board)
{
}

FIXTURE_TEARDOWN(board)
{
	check_breaches();
}

/* The same, run twice: on_bus("x") starts afresh with panel x_gpio, then x_spi. */
FIXTURE(bus) {};

FIXTURE_VARIANT(bus) {
	const char *name;
};

FIXTURE_VARIANT_ADD(bus, gpio) { "gpio" };
FIXTURE_VARIANT_ADD(bus, spi) { "spi" };

FIXTURE_SETUP(bus)
{
}

FIXTURE_TEARDOWN(bus)
{
	check_breaches();
}

#define bus_name(stem)	str("%s_%s", stem, variant->name)
#define on_bus(stem)	fresh(bus_name(stem))

#endif /* HARNESS_H */
