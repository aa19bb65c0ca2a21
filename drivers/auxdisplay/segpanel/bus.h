/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Moves bits in one select period, over SPI or GPIOs.
 *
 * regmap does not fit: these chips have no registers to address or read back,
 * frames are not whole bytes, and select has timing rules of its own.
 */

#ifndef _SEGPANEL_BUS_H
#define _SEGPANEL_BUS_H

#include <linux/bits.h>
#include <linux/types.h>

struct device;
struct segpanel_chip;

#define SEGPANEL_MAX_TX_BYTES	132
#define SEGPANEL_MAX_RX_BYTES	6

/**
 * struct segpanel_protocol - a chip's rules for the wire; all times are minima
 * @max_hz: fastest clock
 * @setup_ns: from select to the first clock edge
 * @hold_ns: from the last clock edge to deselect
 * @select_ns: length of a select period; at most 65 us more than the shortest frame
 * @gap_ns: between two select periods
 * @reply_ns: from a command to a reply in the same select period
 * @no_op: with @reply_ns, a command that does nothing, also behind a stray bit
 * @clock_idles_high: chips take data on the rising edge either way
 * @select_active_high: the select pin is high while bits shift
 * @replies_on_rise: reply bits change on the rising edge, not the falling one
 */
struct segpanel_protocol {
	u32 max_hz;
	u16 setup_ns;
	u16 hold_ns;
	u32 select_ns;
	u32 gap_ns;
	u16 reply_ns;
	u8 no_op;
	bool clock_idles_high;
	bool select_active_high;
	bool replies_on_rise;
};

/**
 * struct segpanel_xfer - one select period; bit 0 of byte 0 travels first
 * @tx: bits to send; a bus may put zeros in front, to fill whole bytes
 * @tx_bits: their number
 * @rx: zeroed room for the bits to receive after that
 * @rx_bits: their number
 * @reply_follows: the chip takes over the data line when this period ends
 */
struct segpanel_xfer {
	const u8 *tx;
	unsigned int tx_bits;
	u8 *rx;
	unsigned int rx_bits;
	bool reply_follows;
};

/**
 * struct segpanel_bus - one panel's way to its chip
 * @dev: the panel
 * @transfer: runs one select period, and may sleep
 * @protocol: the chip's rules
 * @hz: clock for sending
 * @read_hz: clock for receiving
 * @can_read: the wiring has a way back
 */
struct segpanel_bus {
	struct device *dev;
	int (*transfer)(struct segpanel_bus *bus, const struct segpanel_xfer *xfer);
	const struct segpanel_protocol *protocol;
	u32 hz;
	u32 read_hz;
	bool can_read;
};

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

/* For the core. A bus lasts until @dev is unbound. */
struct segpanel_bus *segpanel_gpio_attach(struct device *dev, const struct segpanel_chip *chip);
struct segpanel_bus *segpanel_spi_attach(struct device *dev, const struct segpanel_chip *chip);

/* For the buses themselves. */
int segpanel_bus_init(struct segpanel_bus *bus, struct device *dev,
		      const struct segpanel_protocol *protocol, u32 hz);
u32 segpanel_bus_hold_ns(const struct segpanel_bus *bus, const struct segpanel_xfer *xfer);
void segpanel_wait_ns(u32 ns);

#endif /* _SEGPANEL_BUS_H */
