/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What all buses have in common: each moves one frame at a time.
 *
 * regmap does not fit: these chips have no registers to address or read back,
 * frames are not whole bytes, and their ends have timing rules of their own.
 */

#ifndef _SEGPANEL_BUS_H
#define _SEGPANEL_BUS_H

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/types.h>

#define SEGPANEL_MAX_TX_BYTES	132
#define SEGPANEL_MAX_RX_BYTES	6

/**
 * struct segpanel_protocol - a chip's rules for the wire
 * @max_hz: fastest clock
 *
 * Each kind of framing has a struct with this inside, and buses that know it.
 */
struct segpanel_protocol {
	u32 max_hz;
};

/**
 * struct segpanel_xfer - one frame; bit 0 of byte 0 travels first, unless the protocol differs
 * @tx: bits to send; a bus may put zeros in front, to fill whole bytes
 * @tx_bits: their number
 * @rx: zeroed room for the bits to receive after that
 * @rx_bits: their number
 * @reply_follows: the chip takes over the data line when this frame ends
 */
struct segpanel_xfer {
	const u8 *tx;
	unsigned int tx_bits;
	u8 *rx;
	unsigned int rx_bits;
	bool reply_follows;
};

/* What acknowledges say of a chip. Only some chips give any. */
enum segpanel_presence {
	SEGPANEL_ACK_UNKNOWN,
	SEGPANEL_NO_ACK,
	SEGPANEL_ACK,
};

/**
 * struct segpanel_bus - one panel's way to its chip
 * @dev: the panel
 * @transfer: runs one frame, and may sleep
 * @hz: clock for sending
 * @read_hz: clock for receiving
 * @can_read: the wiring has a way back
 * @shared_data_line: replies come on the line that sends, so a frame would drive against one
 * @presence: by the last frame that told
 * @has_acked: the chip has been present, so its acknowledge can be read
 * @missed_ack: it was silent in some frame; the core clears this before an update
 */
struct segpanel_bus {
	struct device *dev;
	int (*transfer)(struct segpanel_bus *bus, const struct segpanel_xfer *xfer);
	u32 hz;
	u32 read_hz;
	bool can_read;
	bool shared_data_line;
	enum segpanel_presence presence;
	bool has_acked;
	bool missed_ack;
};

/* Takes the wiring of @dev, until it is unbound. Each bus has one. */
typedef struct segpanel_bus *(segpanel_attach_fn)(struct device *dev,
						  const struct segpanel_protocol *protocol);

static inline bool segpanel_get_bit(const u8 *bits, unsigned int n)
{
	return bits[n / 8] & BIT(n % 8);
}

static inline void segpanel_or_bit(u8 *bits, unsigned int n, bool value)
{
	bits[n / 8] |= value << (n % 8);
}

int segpanel_transfer(struct segpanel_bus *bus, const struct segpanel_xfer *xfer);

static inline int segpanel_send(struct segpanel_bus *bus, const u8 *tx, unsigned int bits)
{
	const struct segpanel_xfer xfer = { .tx = tx, .tx_bits = bits };

	return segpanel_transfer(bus, &xfer);
}

void segpanel_wait_ns(u32 ns);

/* For the buses themselves. */
int segpanel_bus_init(struct segpanel_bus *bus, struct device *dev,
		      const struct segpanel_protocol *protocol, u32 hz);
int segpanel_record_ack(struct segpanel_bus *bus, enum segpanel_presence answer);

#endif /* _SEGPANEL_BUS_H */
