// SPDX-License-Identifier: GPL-2.0
/*
 * The SPI bus. It asks of a controller only mode 0 and 8-bit words, MSB first:
 * frames are copied into a DMA-safe buffer anyway, and the copy reverses and
 * pads them.
 *
 * Many controllers set the clock's idle level only after the select. Beside a
 * device in another mode that makes an edge, and only in mode 0 is it a falling
 * one, on which no chip takes data.
 */

#include <linux/bitrev.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/spi/spi.h>

#include "buses/select.h"
#include "firmware/property.h"

/**
 * struct segpanel_spi - a panel's way through a controller
 * @bus: what the chip sees
 * @protocol: its rules
 * @spi: the device
 * @command_hz: clock for a command that has a reply
 * @no_op: in mode 3, a frame to go ahead of each and take the stray edge; else NULL
 * @tx: the frame
 * @rx: the reply
 * @idle: all ones, to send meanwhile
 */
struct segpanel_spi {
	struct segpanel_bus bus;
	const struct segpanel_select_protocol *protocol;
	struct spi_device *spi;
	u32 command_hz;
	u8 *no_op;
	u8 *tx;
	u8 *rx;
	u8 *idle;
};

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

static int segpanel_spi_transfer(struct segpanel_bus *bus, const struct segpanel_xfer *xfer)
{
	struct segpanel_spi *self = container_of(bus, struct segpanel_spi, bus);
	const struct segpanel_select_protocol *protocol = self->protocol;
	/* A bit that the chip gives on one rising edge is sampled on the next. */
	unsigned int i, late = protocol->replies_on_rise;
	struct spi_transfer parts[3] = {}, *next = parts;
	struct spi_device *spi = self->spi;
	int err;

	if (self->no_op) {
		next->tx_buf = self->no_op;
		next->len = 1;
		next->delay = segpanel_spi_delay(protocol->hold_ns);
		next->cs_change = true;
		next->cs_change_delay = segpanel_spi_delay(protocol->gap_ns);
		next++;
	}
	if (xfer->tx_bits) {
		next->tx_buf = self->tx;
		next->len = segpanel_spi_pack(self->tx, xfer->tx, xfer->tx_bits);
		next->speed_hz = xfer->rx_bits ? self->command_hz : bus->hz;
		next->delay = segpanel_spi_delay(protocol->reply_ns);
		next++;
	}
	if (xfer->rx_bits) {
		next->rx_buf = self->rx;
		next->len = DIV_ROUND_UP(xfer->rx_bits + late, 8);
		next->speed_hz = bus->read_hz;
		/* MOSI stays high: through a resistor it may be the reply's pull-up. */
		if (!(spi->mode & SPI_3WIRE) &&
		    !(spi->controller->flags & SPI_CONTROLLER_HALF_DUPLEX))
			next->tx_buf = self->idle;
		next++;
	}
	next[-1].delay = segpanel_spi_delay(segpanel_select_hold_ns(protocol, bus->hz, xfer));

	err = spi_sync_transfer(spi, parts, next - parts);
	segpanel_wait_ns(protocol->gap_ns);
	if (err)
		return err;

	for (i = late; i < xfer->rx_bits + late; i++)
		segpanel_or_bit(xfer->rx, i - late, self->rx[i / 8] & BIT(7 - i % 8));

	return 0;
}

static int segpanel_spi_choose_clocks(struct segpanel_spi *self)
{
	u32 slowest = self->spi->controller->min_speed_hz;
	struct segpanel_bus *bus = &self->bus;
	struct device *dev = bus->dev;

	if (slowest > self->protocol->base.max_hz)
		return segpanel_bad_property(dev, dev_fwnode(dev), "reg",
					     "the controller's slowest clock is %u Hz, and the chip's fastest %u Hz; use GPIOs, or another controller",
					     slowest, self->protocol->base.max_hz);

	if (slowest > bus->hz)
		dev_warn(dev, "the controller cannot go down to %u Hz, and runs at %u Hz\n",
			 bus->hz, slowest);

	bus->hz = max(bus->hz, slowest);
	bus->read_hz = max(bus->read_hz, slowest);
	self->command_hz = bus->hz;

	return 0;
}

/*
 * In mode 0 the clock falls half a period after a command's last bit, and that
 * starts the reply. Where that cannot be slow enough, only mode 3 can read.
 * spi-gpio cannot: it ignores the clock that it is asked for, and the SPI core
 * has no flag for that.
 */
static int segpanel_spi_choose_mode(struct segpanel_spi *self)
{
	const struct segpanel_select_protocol *protocol = self->protocol;
	struct spi_controller *controller = self->spi->controller;
	u32 slow_hz;

	self->spi->mode &= ~(SPI_MODE_X_MASK | SPI_LSB_FIRST);
	if (!protocol->reply_ns)
		return 0;

	slow_hz = NSEC_PER_SEC / 2 / protocol->reply_ns;
	if (slow_hz >= controller->min_speed_hz &&
	    device_property_match_string(&controller->dev, "compatible", "spi-gpio") < 0) {
		self->command_hz = min(self->command_hz, slow_hz);
		return 0;
	}

	if (SPI_MODE_3 & ~controller->mode_bits) {
		self->bus.can_read = false;
		return 0;
	}

	self->no_op = devm_kmalloc(self->bus.dev, 1, GFP_KERNEL);
	if (!self->no_op)
		return -ENOMEM;

	*self->no_op = bitrev8(protocol->no_op);
	self->spi->mode |= SPI_MODE_3;

	return 0;
}

static int segpanel_spi_setup(struct segpanel_spi *self)
{
	struct gpio_desc *select = spi_get_csgpiod(self->spi, 0);
	bool active_high = device_property_read_bool(self->bus.dev, "spi-cs-high");
	u16 setup_ns = self->protocol->setup_ns;
	struct spi_device *spi = self->spi;

	/*
	 * gpiolib applies spi-cs-high to a line only as the controller probes, and from the
	 * first node with this address. It stays so after an unbind, to keep the chip deselected.
	 */
	if (select && gpiod_is_active_low(select) == active_high) {
		gpiod_toggle_active_low(select);
		gpiod_set_value_cansleep(select, 0);
		segpanel_wait_ns(self->protocol->gap_ns);
	}

	spi->bits_per_word = 8;
	spi->max_speed_hz = self->bus.hz;
	if (spi_delay_to_ns(&spi->cs_setup, NULL) < setup_ns)
		spi->cs_setup = segpanel_spi_delay(setup_ns);
	if (!spi_setup(spi))
		return 0;

	/* spi-tegra114 takes this delay only in clocks. No chip needs more than one. */
	spi->cs_setup = (struct spi_delay){ 1, SPI_DELAY_UNIT_SCK };

	return spi_setup(spi);
}

struct segpanel_bus *segpanel_spi_attach(struct device *dev, const struct segpanel_protocol *base)
{
	const struct segpanel_select_protocol *protocol = to_select_protocol(base);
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

	err = segpanel_bus_init(&self->bus, dev, base, spi->max_speed_hz);
	if (err)
		return ERR_PTR(err);

	self->spi = spi;
	self->protocol = protocol;
	self->bus.transfer = segpanel_spi_transfer;
	self->bus.can_read = !(spi->mode & SPI_NO_RX) &&
			     !(spi->controller->flags & SPI_CONTROLLER_NO_RX);
	self->bus.shared_data_line = spi->mode & SPI_3WIRE;

	err = segpanel_spi_choose_clocks(self);
	if (err)
		return ERR_PTR(err);

	err = segpanel_spi_choose_mode(self);
	if (err)
		return ERR_PTR(err);

	err = segpanel_spi_setup(self);
	if (err)
		return ERR_PTR(dev_err_probe(dev, err, "the controller refuses this chip\n"));

	return &self->bus;
}
EXPORT_SYMBOL_NS_GPL(segpanel_spi_attach, "SEGPANEL");
