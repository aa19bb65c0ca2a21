// SPDX-License-Identifier: GPL-2.0
/*
 * The GPIO bus. spi-gpio cannot serve: it ignores the clock limit, and overruns
 * these chips on a fast SoC. They set no upper limit on any time, so interrupts
 * stay on and lines may sleep.
 */

#include <linux/err.h>
#include <linux/sched.h>

#include "buses/select.h"
#include "buses/shared-line.h"
#include "firmware/property.h"

struct segpanel_gpio {
	struct segpanel_bus bus;
	const struct segpanel_select_protocol *protocol;
	/* The last is NULL where replies come back on the data line. */
	struct segpanel_wire *wires[SEGPANEL_WIRE_COUNT];
	struct gpio_desc *select;
};

static int segpanel_gpio_clock(struct segpanel_gpio *self, bool high, u32 then_wait_ns)
{
	int err = gpiod_set_value_cansleep(self->wires[SEGPANEL_WIRE_CLOCK]->gpio, high);

	segpanel_wait_ns(then_wait_ns);

	return err;
}

static int segpanel_gpio_take_data(struct segpanel_gpio *self)
{
	struct segpanel_wire *data = self->wires[SEGPANEL_WIRE_DATA];
	int err;

	if (!data->released)
		return 0;

	err = gpiod_direction_output(data->gpio, 1);
	data->released = err;

	return err;
}

static int segpanel_gpio_yield_data(struct segpanel_gpio *self)
{
	struct segpanel_wire *data = self->wires[SEGPANEL_WIRE_DATA];
	int err;

	if (!self->wires[SEGPANEL_WIRE_DOUT]) {
		data->released = true;
		return gpiod_direction_input(data->gpio);
	}

	err = segpanel_gpio_take_data(self);
	if (err)
		return err;

	/* High, since through a resistor it may be the reply's pull-up. */
	return gpiod_set_value_cansleep(data->gpio, 1);
}

static int segpanel_gpio_send(struct segpanel_gpio *self, const u8 *tx, unsigned int bits)
{
	struct gpio_desc *data = self->wires[SEGPANEL_WIRE_DATA]->gpio;
	u32 half_ns = DIV_ROUND_UP(NSEC_PER_SEC / 2, self->bus.hz);
	unsigned int i;
	int err;

	for (i = 0; i < bits; i++) {
		bool bit = segpanel_get_bit(tx, i);

		/* A long chain takes milliseconds. */
		if (i % 64 == 63)
			cond_resched();

		err = segpanel_gpio_clock(self, false, 0);
		if (err)
			return err;

		if (!i || bit != segpanel_get_bit(tx, i - 1)) {
			err = gpiod_set_value_cansleep(data, bit);
			if (err)
				return err;
		}

		segpanel_wait_ns(half_ns);
		err = segpanel_gpio_clock(self, true, half_ns);
		if (err)
			return err;
	}

	return 0;
}

/* Each bit is sampled half a period after the edge that changes it. */
static int segpanel_gpio_receive(struct segpanel_gpio *self, u8 *rx, unsigned int bits)
{
	struct segpanel_wire *in = self->wires[SEGPANEL_WIRE_DOUT] ?:
				   self->wires[SEGPANEL_WIRE_DATA];
	u32 half_ns = DIV_ROUND_UP(NSEC_PER_SEC / 2, self->bus.read_hz);
	unsigned int half;
	int ret;

	for (half = 0; half < 2 * bits; half++) {
		bool high = half % 2;

		ret = segpanel_gpio_clock(self, high, half_ns);
		if (ret)
			return ret;
		if (high != self->protocol->replies_on_rise)
			continue;

		ret = gpiod_get_value_cansleep(in->gpio);
		if (ret < 0)
			return ret;
		segpanel_or_bit(rx, half / 2, ret);
	}

	return 0;
}

static int segpanel_gpio_shift(struct segpanel_gpio *self, const struct segpanel_xfer *xfer)
{
	const struct segpanel_select_protocol *protocol = self->protocol;
	int err;

	segpanel_wait_ns(protocol->setup_ns);

	err = segpanel_gpio_send(self, xfer->tx, xfer->tx_bits);
	if (err)
		return err;

	if (xfer->tx_bits && (xfer->rx_bits || xfer->reply_follows)) {
		err = segpanel_gpio_yield_data(self);
		if (err)
			return err;
		segpanel_wait_ns(protocol->reply_ns);
	}

	return segpanel_gpio_receive(self, xfer->rx, xfer->rx_bits);
}

static int segpanel_gpio_select(struct segpanel_gpio *self, bool to_send)
{
	int err;

	/* Another chip on these lines may have left the clock at its own idle level. */
	err = segpanel_gpio_clock(self, self->protocol->clock_idles_high, 0);
	if (err)
		return err;

	err = to_send ? segpanel_gpio_take_data(self) : segpanel_gpio_yield_data(self);
	if (err)
		return err;

	return gpiod_set_value_cansleep(self->select, 1);
}

/* The select goes off even if the clock fails. */
static int segpanel_gpio_deselect(struct segpanel_gpio *self, u32 hold_ns)
{
	int clock_err, select_err;

	clock_err = segpanel_gpio_clock(self, self->protocol->clock_idles_high, hold_ns);
	select_err = gpiod_set_value_cansleep(self->select, 0);

	return clock_err ?: select_err;
}

static int segpanel_gpio_period(struct segpanel_gpio *self, const struct segpanel_xfer *xfer)
{
	u32 hold_ns = segpanel_select_hold_ns(self->protocol, self->bus.hz, xfer);
	int err, deselect_err;

	err = segpanel_gpio_select(self, xfer->tx_bits);
	if (err)
		return err;

	err = segpanel_gpio_shift(self, xfer);
	deselect_err = segpanel_gpio_deselect(self, hold_ns);
	if (err || deselect_err || !xfer->rx_bits)
		return err ?: deselect_err;

	/* The data line must not float until the next frame. */
	segpanel_wait_ns(self->protocol->hold_ns);

	return segpanel_gpio_take_data(self);
}

static int segpanel_gpio_transfer(struct segpanel_bus *bus, const struct segpanel_xfer *xfer)
{
	struct segpanel_gpio *self = container_of(bus, struct segpanel_gpio, bus);
	int i, err;

	for (i = 0; i < SEGPANEL_WIRE_COUNT && self->wires[i]; i++)
		mutex_lock_nested(&self->wires[i]->lock, i);

	err = segpanel_gpio_period(self, xfer);

	while (i--)
		mutex_unlock(&self->wires[i]->lock);
	segpanel_wait_ns(self->protocol->gap_ns);

	return err;
}

static int segpanel_gpio_get_select(struct segpanel_gpio *self, struct device *dev)
{
	if (self->protocol->has_no_select)
		return segpanel_reject_property(dev, "select-gpios",
						"on a chip that loads by itself");

	self->select = segpanel_get_pin(dev, "select", false);
	if (!self->select)
		return segpanel_bad_property(dev, dev_fwnode(dev), "select-gpios",
					     "names no line; allowed: one GPIO");

	return PTR_ERR_OR_ZERO(self->select);
}

struct segpanel_bus *segpanel_gpio_attach(struct device *dev, const struct segpanel_protocol *base)
{
	const struct segpanel_select_protocol *protocol = to_select_protocol(base);
	const enum gpiod_flags flags[] = {
		[SEGPANEL_WIRE_CLOCK] = protocol->clock_idles_high ? GPIOD_OUT_HIGH : GPIOD_OUT_LOW,
		[SEGPANEL_WIRE_DATA] = GPIOD_OUT_LOW,
		[SEGPANEL_WIRE_DOUT] = GPIOD_IN,
	};
	int i, err, count = SEGPANEL_WIRE_COUNT - !device_property_present(dev, "dout-gpios");
	struct segpanel_gpio *self;
	u32 hz = 0;

	self = devm_kzalloc(dev, sizeof(*self), GFP_KERNEL);
	if (!self)
		return ERR_PTR(-ENOMEM);

	self->protocol = protocol;

	err = segpanel_read_u32(dev, "clock-frequency", 1, U32_MAX, &hz);
	if (err)
		return ERR_PTR(err);

	err = segpanel_bus_init(&self->bus, dev, base, hz);
	if (err)
		return ERR_PTR(err);

	err = segpanel_gpio_get_select(self, dev);
	if (err)
		return ERR_PTR(err);

	for (i = 0; i < count; i++) {
		bool exclusive = protocol->has_no_select && i == SEGPANEL_WIRE_CLOCK;

		self->wires[i] = segpanel_get_wire(dev, i, flags[i], exclusive);
		if (IS_ERR(self->wires[i]))
			return ERR_CAST(self->wires[i]);
	}

	self->bus.transfer = segpanel_gpio_transfer;
	self->bus.can_read = true;
	self->bus.shared_data_line = !self->wires[SEGPANEL_WIRE_DOUT];

	return &self->bus;
}
EXPORT_SYMBOL_NS_GPL(segpanel_gpio_attach, "SEGPANEL");
