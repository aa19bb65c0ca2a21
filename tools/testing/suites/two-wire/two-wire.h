/* SPDX-License-Identifier: GPL-2.0 */
/* What the tests of board.dts have in common. */

#include "harness.h"

/* Two scans of the slowest chip, a poll and a debounce. */
#define SLOW_KEY_MS	200
/* An icon's frame, on the slowest lines. */
#define SLOW_FLUSH_MS	20
#define SHOWS_1234	"06 5b 4f 66"
