/* SPDX-License-Identifier: GPL-2.0 */
/* Frames that a select line marks, on plain GPIOs or on SPI. */

#ifndef _SEGPANEL_SELECT_H
#define _SEGPANEL_SELECT_H

#include <linux/kernel.h>
#include <linux/util_macros.h>

#include "buses/bus.h"

/**
 * struct segpanel_select_protocol - a chip's rules; all times are minima
 * @base: those that any bus needs
 * @setup_ns: from select to the first clock edge
 * @hold_ns: from the last clock edge to deselect
 * @select_ns: length of a select period; at most 65 us more than the shortest frame
 * @gap_ns: between two select periods
 * @reply_ns: from a command to a reply in the same select period
 * @no_op: with @reply_ns, a command that does nothing, also behind a stray bit
 * @clock_idles_high: chips take data on the rising edge either way
 * @select_active_high: the select pin is high while bits shift
 * @replies_on_rise: reply bits change on the rising edge, not the falling one
 * @has_no_select: the chip takes every clock pulse
 */
struct segpanel_select_protocol {
	struct segpanel_protocol base;
	u16 setup_ns;
	u16 hold_ns;
	u32 select_ns;
	u32 gap_ns;
	u16 reply_ns;
	u8 no_op;
	bool clock_idles_high;
	bool select_active_high;
	bool replies_on_rise;
	bool has_no_select;
};

#define to_select_protocol(ptr)	container_of(ptr, const struct segpanel_select_protocol, base)

segpanel_attach_fn segpanel_gpio_attach, segpanel_spi_attach;

u32 segpanel_select_hold_ns(const struct segpanel_select_protocol *protocol, u32 hz,
			    const struct segpanel_xfer *xfer);

#endif /* _SEGPANEL_SELECT_H */
