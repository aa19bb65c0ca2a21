// SPDX-License-Identifier: GPL-2.0
/* What all buses have in common: clocks, waits and the trace. */

#include <linux/delay.h>
#include <linux/kernel.h>
#include <linux/time64.h>

#include "buses/bus.h"
#include "firmware/property.h"

#define CREATE_TRACE_POINTS
#include "buses/trace.h"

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
	bus->hz = min_not_zero(hz, protocol->max_hz);
	bus->read_hz = min(read_hz, bus->hz);

	return 0;
}

/*
 * Returns the result of a frame that got @answer. Silence is an error only from
 * a chip that has answered before: else the board may just be unable to hear it.
 */
int segpanel_record_ack(struct segpanel_bus *bus, enum segpanel_presence answer)
{
	if (answer == SEGPANEL_ACK_UNKNOWN)
		return 0;

	WRITE_ONCE(bus->presence, answer);
	if (answer == SEGPANEL_ACK) {
		bus->has_acked = true;
		return 0;
	}

	bus->missed_ack = true;

	return bus->has_acked ? -ENXIO : 0;
}

int segpanel_transfer(struct segpanel_bus *bus, const struct segpanel_xfer *xfer)
{
	int err = bus->transfer(bus, xfer);

	trace_segpanel_frame(bus->dev, xfer, err);

	return err;
}
EXPORT_SYMBOL_NS_GPL(segpanel_transfer, "SEGPANEL");
