// SPDX-License-Identifier: GPL-2.0
/* Chooses among a chip's scan modes. */

#include <kunit/visibility.h>
#include <linux/bitops.h>
#include <linux/kernel.h>

#include "core/scan-mode.h"

void segpanel_get_mode(const struct segpanel_chip *chip, unsigned int index,
		       struct segpanel_mode *mode)
{
	memset(mode, 0, sizeof(*mode));
	chip->ops->get_mode(chip, index, mode);
}

static bool segpanel_mode_covers(const struct segpanel_mode *mode,
				 const struct segpanel_frame *used)
{
	unsigned int i;

	for (i = 0; i < SEGPANEL_MAX_GRIDS; i++)
		if (used->grid[i] & ~mode->pins.grid[i])
			return false;

	return true;
}

/*
 * The mode that covers @used with the fewest grids, since each grid costs
 * brightness. With nothing used the glass is unknown, so the most grids win.
 * Ties go to the most segments. A non-zero @grids admits only modes of that size.
 */
int segpanel_pick_mode(const struct segpanel_chip *chip, const struct segpanel_frame *used,
		       unsigned int grids)
{
	bool unknown = !memchr_inv(used, 0, sizeof(*used));
	int best = -ENOENT, best_score = INT_MIN;
	struct segpanel_mode mode;
	unsigned int i;

	for (i = 0; i < chip->num_modes; i++) {
		int score;

		segpanel_get_mode(chip, i, &mode);
		if ((grids && mode.scanned_grids != grids) || !segpanel_mode_covers(&mode, used))
			continue;

		score = mode.scanned_grids * BITS_PER_TYPE(u64);
		score = (unknown ? score : -score) + hweight64(mode.pins.grid[0]);
		if (score > best_score) {
			best_score = score;
			best = i;
		}
	}

	return best;
}
EXPORT_SYMBOL_IF_KUNIT(segpanel_pick_mode);

void segpanel_name_mode(const struct segpanel_chip *chip, unsigned int index, char *name)
{
	struct segpanel_mode mode;

	segpanel_get_mode(chip, index, &mode);
	snprintf(name, SEGPANEL_MODE_NAME_SIZE, "%ux%u", mode.scanned_grids,
		 (unsigned int)hweight64(mode.pins.grid[0]));
}

/* Lists the modes' names, with @chosen in brackets. */
void segpanel_list_modes(const struct segpanel_chip *chip, int chosen, char *buf, size_t size)
{
	char name[SEGPANEL_MODE_NAME_SIZE];
	unsigned int i;
	size_t len = 0;

	for (i = 0; i < chip->num_modes; i++) {
		segpanel_name_mode(chip, i, name);
		len += scnprintf(buf + len, size - len, i == chosen ? "%s[%s]" : "%s%s",
				 i ? " " : "", name);
	}
}
