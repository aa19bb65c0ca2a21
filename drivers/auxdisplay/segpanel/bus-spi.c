// SPDX-License-Identifier: GPL-2.0
/*
 * The SPI bus. It asks of a controller only 8-bit words, MSB first: frames are
 * copied into a DMA-safe buffer anyway, and the copy reverses and pads them.
 */

#include <linux/bitrev.h>
#include <linux/err.h>
#include <linux/spi/spi.h>

#include "property.h"
#include "segpanel.h"

struct segpanel_spi {
	struct segpanel_bus bus;
	struct spi_device *spi;
	u8 *tx;
	u8 *rx;
	u8 *idle;
};

static int segpanel_spi_set_mode(struct spi_device *spi, u32 mode)
{
	u32 old = spi->mode;
	int err;

	if ((old & SPI_MODE_X_MASK) == mode)
		return 0;

	spi->mode = (old & ~SPI_MODE_X_MASK) | mode;
	err = spi_setup(spi);
	if (err)
		spi->mode = old;

	return err;
}

static u32 segpanel_spi_mode(const struct segpanel_protocol *protocol, bool reading)
{
	if (protocol->clock_idles_high)
		return SPI_MODE_3;

	return reading && protocol->replies_on_rise ? SPI_MODE_1 : SPI_MODE_0;
}

static unsigned int segpanel_spi_pack(u8 *buf, const u8 *bits, unsigned int count)
{
	unsigned int i, len = DIV_ROUND_UP(count, 8), padding = 8 * len - count;
	unsigned int carry = 0;

	for (i = 0; i < len; i++) {
		carry |= bits[i] << padding;
		buf[i] = bitrev8(carry & 0xff);
		carry >>= 8;
	}

	return len;
}

static struct spi_delay segpanel_spi_delay(u16 ns)
{
	return (struct spi_delay){ ns, SPI_DELAY_UNIT_NSECS };
}

static void segpanel_spi_receive(struct segpanel_spi *self, struct spi_transfer *part,
				 unsigned int offset, unsigned int len, unsigned int word_bits)
{
	struct spi_device *spi = self->spi;

	part->rx_buf = self->rx + offset;
	part->len = len;
	part->bits_per_word = word_bits;
	part->speed_hz = self->bus.read_hz;

	/* MOSI stays high: through a resistor it may be the reply's pull-up. */
	if (!(spi->mode & SPI_3WIRE) && !(spi->controller->flags & SPI_CONTROLLER_HALF_DUPLEX))
		part->tx_buf = self->idle;
}

static int segpanel_spi_transfer(struct segpanel_bus *bus, const struct segpanel_xfer *xfer)
{
	struct segpanel_spi *self = container_of(bus, struct segpanel_spi, bus);
	unsigned int i, rx_len = DIV_ROUND_UP(xfer->rx_bits, 8), odd_bits = xfer->rx_bits % 8;
	struct spi_transfer parts[4] = {}, *last = parts;
	int err;

	err = segpanel_spi_set_mode(self->spi, segpanel_spi_mode(bus->protocol, xfer->rx_bits));
	if (err)
		return err;

	/* An empty transfer, since controllers with set_cs_timing() may refuse cs_setup. */
	last->delay = segpanel_spi_delay(bus->protocol->setup_ns);

	if (xfer->tx_bits) {
		last++;
		last->tx_buf = self->tx;
		last->len = segpanel_spi_pack(self->tx, xfer->tx, xfer->tx_bits);
		last->speed_hz = bus->hz;
		last->delay = segpanel_spi_delay(bus->protocol->reply_ns);
	}

	/* A reply gets no clock too many where the controller has a word that short. */
	if (odd_bits && !spi_is_bpw_supported(self->spi, odd_bits))
		odd_bits = 0;
	if (rx_len)
		segpanel_spi_receive(self, ++last, 0, rx_len - !!odd_bits, 8);
	if (odd_bits)
		segpanel_spi_receive(self, ++last, rx_len - 1, 1, odd_bits);

	last->delay = segpanel_spi_delay(segpanel_bus_hold_ns(bus, xfer));

	err = spi_sync_transfer(self->spi, parts, last - parts + 1);
	if (err)
		return err;

	if (odd_bits)
		self->rx[rx_len - 1] <<= 8 - odd_bits;
	for (i = 0; i < xfer->rx_bits; i++)
		segpanel_or_bit(xfer->rx, i, self->rx[i / 8] & BIT(7 - i % 8));

	return 0;
}

struct segpanel_bus *segpanel_spi_attach(struct device *dev, const struct segpanel_chip *chip)
{
	const struct segpanel_protocol *protocol = chip->protocol;
	struct spi_device *spi = to_spi_device(dev);
	struct segpanel_spi *self;
	int err;

	if (protocol->select_active_high && !device_property_read_bool(dev, "spi-cs-high"))
		return ERR_PTR(segpanel_bad_property(dev, dev_fwnode(dev), "spi-cs-high",
						     "is missing; this chip needs it"));

	self = devm_kzalloc(dev, sizeof(*self), GFP_KERNEL);
	if (!self)
		return ERR_PTR(-ENOMEM);

	self->tx = devm_kmalloc(dev, SEGPANEL_MAX_TX_BYTES, GFP_KERNEL);
	self->rx = devm_kmalloc(dev, SEGPANEL_MAX_RX_BYTES, GFP_KERNEL);
	self->idle = devm_kmalloc(dev, SEGPANEL_MAX_RX_BYTES, GFP_KERNEL);
	if (!self->tx || !self->rx || !self->idle)
		return ERR_PTR(-ENOMEM);
	memset(self->idle, 0xff, SEGPANEL_MAX_RX_BYTES);

	err = segpanel_bus_init(&self->bus, dev, protocol, spi->max_speed_hz);
	if (err)
		return ERR_PTR(err);

	self->spi = spi;
	self->bus.transfer = segpanel_spi_transfer;
	self->bus.can_read = !(spi->mode & SPI_NO_RX) &&
			     !(spi->controller->flags & SPI_CONTROLLER_NO_RX) &&
			     !(segpanel_spi_mode(protocol, true) & ~spi->controller->mode_bits);

	spi->mode &= ~(SPI_MODE_X_MASK | SPI_LSB_FIRST);
	spi->mode |= segpanel_spi_mode(protocol, false);
	spi->bits_per_word = 8;
	spi->max_speed_hz = self->bus.hz;
	err = spi_setup(spi);
	if (err)
		return ERR_PTR(dev_err_probe(dev, err, "the controller cannot do SPI mode %u\n",
					     segpanel_spi_mode(protocol, false)));

	return &self->bus;
}
