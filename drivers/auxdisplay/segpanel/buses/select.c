// SPDX-License-Identifier: GPL-2.0
/* The timing of a select line, which GPIOs and SPI have in common. */

#include <linux/time64.h>

#include "buses/select.h"

/* The wait before deselect, stretched where a short frame would end too soon. */
u32 segpanel_select_hold_ns(const struct segpanel_select_protocol *protocol, u32 hz,
			    const struct segpanel_xfer *xfer)
{
	u64 periods = xfer->tx_bits + xfer->rx_bits - 1;
	u64 passed = protocol->setup_ns + periods * (NSEC_PER_SEC / hz);

	if (passed + protocol->hold_ns < protocol->select_ns)
		return protocol->select_ns - passed;

	return protocol->hold_ns;
}
