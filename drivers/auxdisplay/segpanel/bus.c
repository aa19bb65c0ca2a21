// SPDX-License-Identifier: GPL-2.0
/* The timing that SPI and GPIO buses have in common. */

#include <linux/delay.h>
#include <linux/kernel.h>
#include <linux/time64.h>

#include "bus.h"
#include "compat.h"
#include "property.h"

#define CREATE_TRACE_POINTS
#include "trace.h"

/* Replies come through weak pull-ups, and read wrongly at full speed. */
#define SEGPANEL_DEFAULT_READ_HZ	250000
#define SEGPANEL_MAX_SPIN_NS		(10 * NSEC_PER_USEC)

/* Unlike fsleep(), which may take twice as long, this overshoots by an eighth. */
void segpanel_wait_ns(u32 ns)
{
	unsigned long us = DIV_ROUND_UP(ns, NSEC_PER_USEC);

	if (ns > SEGPANEL_MAX_SPIN_NS)
		usleep_range(us, us + us / 8);
	else if (ns)
		ndelay(ns);
}

int segpanel_bus_init(struct segpanel_bus *bus, struct device *dev,
		      const struct segpanel_protocol *protocol, u32 hz)
{
	u32 read_hz = SEGPANEL_DEFAULT_READ_HZ;
	int err;

	err = segpanel_read_u32(dev, "read-clock-frequency", 1, U32_MAX, &read_hz);
	if (err)
		return err;

	bus->dev = dev;
	bus->protocol = protocol;
	bus->hz = min_not_zero(hz, protocol->max_hz);
	bus->read_hz = min(read_hz, bus->hz);

	return 0;
}

/* The wait before deselect, stretched where a short frame would end too soon. */
u32 segpanel_bus_hold_ns(const struct segpanel_bus *bus, const struct segpanel_xfer *xfer)
{
	const struct segpanel_protocol *protocol = bus->protocol;
	u64 periods = xfer->tx_bits + xfer->rx_bits - 1;
	u64 passed = protocol->setup_ns + periods * (NSEC_PER_SEC / bus->hz);

	if (passed + protocol->hold_ns < protocol->select_ns)
		return protocol->select_ns - passed;

	return protocol->hold_ns;
}

int segpanel_transfer(struct segpanel_bus *bus, const struct segpanel_xfer *xfer)
{
	int err = bus->transfer(bus, xfer);

	trace_segpanel_frame(bus->dev, xfer, err);
	segpanel_wait_ns(bus->protocol->gap_ns);

	return err;
}
EXPORT_SYMBOL_NS_GPL(segpanel_transfer, SEGPANEL_NS);
