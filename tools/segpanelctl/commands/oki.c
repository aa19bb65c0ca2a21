// SPDX-License-Identifier: GPL-2.0
/*
 * Checks where an OKI chip takes its mode code, which is only inferred. If it is
 * elsewhere, lit segments land in it, and many of those codes are test modes.
 */

#include <unistd.h>

#include "base/files.h"
#include "base/process.h"
#include "commands/common.h"

/* On a terminal, waits for Enter; else for @ms. */
static void wait_for_user(FILE *out, int ms)
{
	char byte;

	if (!isatty(STDIN_FILENO)) {
		fflush(out);
		usleep(1000 * ms);
		return;
	}

	fputs("Press Enter if just that is lit, or else Ctrl-C. ", out);
	fflush(out);
	while (read(STDIN_FILENO, &byte, 1) == 1 && byte != '\n')
		;
}

/* The two pairs are the first display bit, and the one just after the inferred code. */
void check_oki_frame(const struct panel *panel, FILE *out, int ms)
{
	static const int pairs[] = { PAIR(0, 0), PAIR(1, 18) };
	int i;

	if (!file_matches(panel->node, "compatible", "oki,.*"))
		return;

	fputs("Frame layout: the order of this chip's bits is inferred; two patterns check it.\n"
	      "If one lights anything else, or changes the brightness, stop: other patterns could\n"
	      "then be test modes. Either way, please report to the segpanel developers the chip's\n"
	      "full marking, and which SEG and GRID pins each pattern drove.\n", out);

	for (i = 0; i < COUNT(pairs) && !interrupted; i++) {
		struct frame frame = {};

		set_pair(&frame, pairs[i], true);
		show_frame(panel, &frame);
		fprintf(out, "Pattern %d: only SEG%d is driven, on GRID%d.\n", i + 1,
			SEGMENT_OF(pairs[i]) + 1, GRID_OF(pairs[i]) + 1);
		describe_pair(out, &panel->layout, pairs[i]);
		wait_for_user(out, ms);
	}
}
