/* SPDX-License-Identifier: GPL-2.0 */
/* The frame of the DS8187, as a pure encoder. */

#ifndef _DS8187_H
#define _DS8187_H

#include "chips/chip.h"

#define DS8187_OUTPUTS		33
#define DS8187_FRAME_BITS	(1 + DS8187_OUTPUTS)

extern const u8 ds8187_default_pla[DS8187_OUTPUTS];

unsigned int ds8187_encode(const u8 *pla, unsigned int chips, const struct segpanel_frame *frame,
			   u8 *bits);

#endif /* _DS8187_H */
