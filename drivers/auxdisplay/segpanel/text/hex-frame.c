// SPDX-License-Identifier: GPL-2.0
/* Parses the text form of a frame: one hex word a grid. */

#include <kunit/visibility.h>
#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/kstrtox.h>

#include "text/layout.h"

/* Bits and grids that @mode lacks are refused; missing words are 0. */
int segpanel_parse_frame(const char *buf, size_t len, const struct segpanel_mode *mode,
			 struct segpanel_frame *frame)
{
	const char *end = buf + len;
	unsigned int grid = 0;

	memset(frame, 0, sizeof(*frame));

	while (buf < end) {
		char word[sizeof("0x0123456789abcdef")];
		size_t n = 0;

		if (isspace(*buf)) {
			buf++;
			continue;
		}

		while (buf < end && !isspace(*buf)) {
			if (!isalnum(*buf) || n == sizeof(word) - 1)
				return -EINVAL;
			word[n++] = *buf++;
		}
		word[n] = '\0';

		if (grid == mode->num_grids || kstrtou64(word, 16, &frame->grid[grid]) ||
		    frame->grid[grid] & ~mode->pins.grid[grid])
			return -EINVAL;
		grid++;
	}

	return 0;
}
EXPORT_SYMBOL_IF_KUNIT(segpanel_parse_frame);
