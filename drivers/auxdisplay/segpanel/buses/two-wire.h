/* SPDX-License-Identifier: GPL-2.0 */
/* Frames of whole bytes between a START and a STOP, on plain GPIOs or on an I2C adapter. */

#ifndef _SEGPANEL_TWO_WIRE_H
#define _SEGPANEL_TWO_WIRE_H

#include <linux/kernel.h>
#include <linux/util_macros.h>

#include "buses/bus.h"

/* Some of these chips want the clock high for 1 us, and none is worth driving faster. */
#define SEGPANEL_TWO_WIRE_MAX_HZ	500000

/**
 * struct segpanel_two_wire_protocol - a chip's rules
 * @base: those that any bus needs
 * @i2c_addresses: those that its commands look like, ended by 0; NULL if it cannot be on I2C
 * @msb_first: bit 7 of each byte travels first, and its commands are true I2C
 * @acknowledges: it pulls the data line low for a ninth clock after each byte it takes
 * @acknowledges_replies: and after each byte it gives
 * @may_not_acknowledge: or leaves it high for that clock; parts differ
 */
struct segpanel_two_wire_protocol {
	struct segpanel_protocol base;
	const u8 *i2c_addresses;
	bool msb_first;
	bool acknowledges;
	bool acknowledges_replies;
	bool may_not_acknowledge;
};

#define to_two_wire_protocol(ptr) container_of(ptr, const struct segpanel_two_wire_protocol, base)

segpanel_attach_fn segpanel_two_wire_attach, segpanel_i2c_attach;

#endif /* _SEGPANEL_TWO_WIRE_H */
