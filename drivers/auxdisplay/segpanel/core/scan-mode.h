/* SPDX-License-Identifier: GPL-2.0 */
/* A chip's scan modes, and the choice among them. All pure. */

#ifndef _SEGPANEL_SCAN_MODE_H
#define _SEGPANEL_SCAN_MODE_H

#include "chips/chip.h"

#define SEGPANEL_MODE_NAME_SIZE	24

void segpanel_get_mode(const struct segpanel_chip *chip, unsigned int index,
		       struct segpanel_mode *mode);
int segpanel_pick_mode(const struct segpanel_chip *chip, const struct segpanel_frame *used,
		       unsigned int grids);
void segpanel_name_mode(const struct segpanel_chip *chip, unsigned int index, char *name);
void segpanel_list_modes(const struct segpanel_chip *chip, int chosen, char *buf, size_t size);

#endif /* _SEGPANEL_SCAN_MODE_H */
