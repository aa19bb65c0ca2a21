// SPDX-License-Identifier: GPL-2.0
/*
 * Two wires on GPIOs. i2c-gpio cannot serve: it has no push-pull, which a board
 * with 10 nF on its lines needs to be quick, and it always gives a ninth clock.
 */

#include <dt-bindings/gpio/gpio.h>
#include <linux/bitrev.h>
#include <linux/cleanup.h>
#include <linux/err.h>
#include <linux/timekeeping.h>

#include "buses/shared-line.h"
#include "buses/two-wire.h"
#include "firmware/property.h"

/* A GPIO that drives 10 nF needs most of half this period. */
#define SEGPANEL_TWO_WIRE_HZ	100000
/* 10 nF through 10k reaches 0.7 VDD in 120 us, if both are as marked. */
#define SEGPANEL_SLOW_RISE_NS	(200 * NSEC_PER_USEC)
/* The host may read a rising line as high this many times sooner than the chip does. */
#define SEGPANEL_RISE_RATIO	16
/* A chip that was cut off in a frame lets go of the data line within this many clocks. */
#define SEGPANEL_FREEING_CLOCKS	10

/**
 * struct segpanel_two_wire - one panel's lines
 * @bus: what the chip driver sees
 * @protocol: the chip's rules
 * @clock: the clock
 * @data: the data line
 * @pulled_up: the data line has been seen to rise by itself; only then is it let go
 * @data_high: the level that the data line was last given, or seen at
 * @data_rise_ns: the time that its last rise was given
 * @step_ns: half a period, for the frame under way
 * @err: its first error; no line moves after that
 * @answer: what its acknowledges have told
 */
struct segpanel_two_wire {
	struct segpanel_bus bus;
	const struct segpanel_two_wire_protocol *protocol;
	struct segpanel_wire *clock;
	struct segpanel_wire *data;
	bool pulled_up;
	bool data_high;
	u32 data_rise_ns;
	u32 step_ns;
	int err;
	enum segpanel_presence answer;
};

/* Only the newest kernels have gpiod_is_single_ended(), and no shim could stand in for it. */
static bool segpanel_is_open_drain(const struct segpanel_wire *wire)
{
	return wire->line.nargs > 1 && wire->line.args[wire->line.nargs - 1] & GPIO_SINGLE_ENDED;
}

static void segpanel_step(struct segpanel_two_wire *self)
{
	segpanel_wait_ns(self->step_ns);
}

/* A read error counts as low, which selects the slow, safe timing. */
static bool segpanel_reads_high(struct segpanel_two_wire *self, struct segpanel_wire *wire)
{
	int ret;

	if (self->err || !self->bus.can_read)
		return false;

	ret = gpiod_get_value_cansleep(wire->gpio);
	if (ret < 0)
		self->err = ret;

	return ret > 0;
}

static void segpanel_drive(struct segpanel_two_wire *self, struct segpanel_wire *wire, bool high)
{
	if (self->err)
		return;

	if (wire->released)
		self->err = gpiod_direction_output(wire->gpio, high);
	else
		self->err = gpiod_set_value_cansleep(wire->gpio, high);
	if (!self->err)
		wire->released = false;
}

/*
 * For a line that was let go just now. Its pull-up takes it past the host's
 * threshold long before the chip's, above all through a level shifter; so how
 * soon it reads high only tells how long to wait. Returns that time.
 */
static u32 segpanel_await_rise(struct segpanel_two_wire *self, struct segpanel_wire *wire)
{
	u64 began = ktime_get_ns(), passed, wait = SEGPANEL_SLOW_RISE_NS;
	u32 pause = self->step_ns / SEGPANEL_RISE_RATIO;
	bool high;

	while (!(high = segpanel_reads_high(self, wire)) && pause <= self->step_ns / 4) {
		segpanel_wait_ns(pause);
		pause *= 2;
	}

	passed = ktime_get_ns() - began;
	if (high)
		wait = min(wait, passed * SEGPANEL_RISE_RATIO);
	wait = max_t(u64, wait, self->step_ns);
	if (wait > passed)
		segpanel_wait_ns(wait - passed);

	return wait;
}

/* Waits one clock step, or longer if the line rises slowly. */
static void segpanel_move(struct segpanel_two_wire *self, struct segpanel_wire *wire, bool high)
{
	bool may_be_rising = wire->released;

	segpanel_drive(self, wire, high);
	if (wire == self->data)
		self->data_high = high;

	/* A level shifter limits the current, so a line that rises late falls late too. */
	if (!segpanel_is_open_drain(wire))
		segpanel_step(self);
	else if (!high)
		segpanel_wait_ns(max(self->step_ns, self->data_rise_ns / SEGPANEL_RISE_RATIO));
	else if (wire == self->clock)
		segpanel_await_rise(self, wire);
	else if (may_be_rising)
		segpanel_wait_ns(self->data_rise_ns);
	else
		self->data_rise_ns = segpanel_await_rise(self, wire);
}

static void segpanel_set_data(struct segpanel_two_wire *self, bool high)
{
	if (self->data->released || high != self->data_high)
		segpanel_move(self, self->data, high);
}

static void segpanel_release_data(struct segpanel_two_wire *self)
{
	int err;

	if (self->data->released)
		return;

	self->data->released = true;
	err = gpiod_direction_input(self->data->gpio);
	if (!self->err)
		self->err = err;
}

static void segpanel_note(struct segpanel_two_wire *self, bool acknowledged)
{
	if (acknowledged && self->answer != SEGPANEL_NO_ACK)
		self->answer = SEGPANEL_ACK;
	if (!acknowledged && (!self->protocol->may_not_acknowledge || self->bus.has_acked))
		self->answer = SEGPANEL_NO_ACK;
}

/*
 * Behind a one-way buffer, a released line falls or floats: that would be a START,
 * or pass for an acknowledge. With the clock low it can be tried, and timed.
 */
static bool segpanel_find_pull_up(struct segpanel_two_wire *self)
{
	unsigned int clocks = 0;

	segpanel_move(self, self->clock, false);
	segpanel_move(self, self->data, false);
	segpanel_release_data(self);

	for (;;) {
		self->data_rise_ns = segpanel_await_rise(self, self->data);
		if (segpanel_reads_high(self, self->data))
			return true;
		if (++clocks > SEGPANEL_FREEING_CLOCKS || self->err)
			return false;

		segpanel_move(self, self->clock, true);
		segpanel_move(self, self->clock, false);
	}
}

static void segpanel_start(struct segpanel_two_wire *self)
{
	if (self->protocol->acknowledges && self->bus.can_read &&
	    !(self->pulled_up && segpanel_reads_high(self, self->data))) {
		self->pulled_up = segpanel_find_pull_up(self);
		if (!self->pulled_up)
			self->answer = SEGPANEL_NO_ACK;
	}

	if (!self->pulled_up)
		segpanel_set_data(self, true);

	/* Another chip on this clock may have left it low. */
	segpanel_move(self, self->clock, true);
	segpanel_move(self, self->data, false);
}

/* A line that is pulled up rests released, so that the next START sees its state. */
static void segpanel_stop(struct segpanel_two_wire *self)
{
	segpanel_move(self, self->clock, false);

	/* A fast line that is high now was held low by the chip at each acknowledge clock. */
	if (self->pulled_up && !self->data_high && self->data_rise_ns < SEGPANEL_SLOW_RISE_NS &&
	    segpanel_reads_high(self, self->data))
		segpanel_note(self, true);

	segpanel_set_data(self, false);
	segpanel_move(self, self->clock, true);
	segpanel_set_data(self, true);

	if (self->pulled_up)
		segpanel_release_data(self);
}

/* The chip pulls the line low from the eighth falling edge. Before that, it would be a START. */
static void segpanel_ack_clock_unread(struct segpanel_two_wire *self)
{
	if (self->data_high && !segpanel_is_open_drain(self->data)) {
		segpanel_drive(self, self->clock, false);
		segpanel_wait_ns(self->step_ns / 4);
		segpanel_move(self, self->data, false);
	} else {
		segpanel_move(self, self->clock, false);
	}

	segpanel_move(self, self->clock, true);
}

/* A high line is released before that edge; a low one after it, or its rise would be a STOP. */
static void segpanel_ack_clock(struct segpanel_two_wire *self, bool expects_acknowledge)
{
	bool low, was_high = self->data_high;

	if (was_high)
		segpanel_release_data(self);
	segpanel_move(self, self->clock, false);
	if (!self->data->released) {
		segpanel_release_data(self);
		segpanel_step(self);
	}

	/* The TM1650's text ends the acknowledge at the rising edge; its figure does not. */
	low = !segpanel_reads_high(self, self->data);
	segpanel_move(self, self->clock, true);
	low = low || !segpanel_reads_high(self, self->data);
	self->data_high = !low;

	/* A line that was already low cannot show an acknowledge. */
	if (expects_acknowledge && (was_high || !low))
		segpanel_note(self, low);
}

static void segpanel_send_byte(struct segpanel_two_wire *self, u8 byte)
{
	unsigned int i;

	if (self->protocol->msb_first)
		byte = bitrev8(byte);

	for (i = 0; i < BITS_PER_BYTE; i++) {
		segpanel_move(self, self->clock, false);
		segpanel_set_data(self, byte & BIT(i));
		segpanel_move(self, self->clock, true);
	}

	if (self->pulled_up)
		segpanel_ack_clock(self, true);
	else if (self->protocol->acknowledges)
		segpanel_ack_clock_unread(self);
}

static u8 segpanel_receive_byte(struct segpanel_two_wire *self)
{
	unsigned int i;
	u8 byte = 0;

	for (i = 0; i < BITS_PER_BYTE; i++) {
		segpanel_move(self, self->clock, false);

		/* It may be on its way up, and must arrive while the clock is low. */
		if (!self->data_high && self->data_rise_ns > self->step_ns)
			segpanel_wait_ns(self->data_rise_ns - self->step_ns);

		segpanel_move(self, self->clock, true);
		self->data_high = segpanel_reads_high(self, self->data);
		byte |= self->data_high << i;
	}

	segpanel_ack_clock(self, self->protocol->acknowledges_replies);

	return self->protocol->msb_first ? bitrev8(byte) : byte;
}

static int segpanel_two_wire_transfer(struct segpanel_bus *bus, const struct segpanel_xfer *xfer)
{
	struct segpanel_two_wire *self = container_of(bus, struct segpanel_two_wire, bus);
	unsigned int i;

	guard(mutex)(&self->clock->lock);

	self->step_ns = DIV_ROUND_UP(NSEC_PER_SEC / 2, xfer->rx_bits ? bus->read_hz : bus->hz);
	self->answer = SEGPANEL_ACK_UNKNOWN;
	self->err = 0;

	segpanel_start(self);

	/* A reply could not be heard, and the chip would drive against the host. */
	if (self->pulled_up || !xfer->rx_bits) {
		for (i = 0; i < xfer->tx_bits / BITS_PER_BYTE; i++)
			segpanel_send_byte(self, xfer->tx[i]);
		for (i = 0; i < xfer->rx_bits / BITS_PER_BYTE; i++)
			xfer->rx[i] = segpanel_receive_byte(self);
	}
	segpanel_stop(self);

	/* The next module may have other capacitors, or none be there to pull up. */
	if (self->answer == SEGPANEL_NO_ACK)
		self->pulled_up = false;

	return self->err ? self->err : segpanel_record_ack(bus, self->answer);
}

static int segpanel_two_wire_get_lines(struct segpanel_two_wire *self, struct device *dev)
{
	static const char *const others[] = { "select-gpios", "dout-gpios" };
	unsigned int i;
	int err;

	for (i = 0; i < ARRAY_SIZE(others); i++) {
		err = segpanel_reject_property(dev, others[i], "on a chip with two wires");
		if (err)
			return err;
	}

	self->clock = segpanel_get_wire(dev, SEGPANEL_WIRE_CLOCK, GPIOD_OUT_HIGH, false);
	if (IS_ERR(self->clock))
		return PTR_ERR(self->clock);

	/* Not shared, since the chip has no address; left as it is, until the clock is low. */
	self->data = segpanel_get_wire(dev, SEGPANEL_WIRE_DATA, GPIOD_ASIS, true);
	if (IS_ERR(self->data))
		return PTR_ERR(self->data);

	self->data->released = true;
	self->data_rise_ns = SEGPANEL_SLOW_RISE_NS;

	return 0;
}

struct segpanel_bus *segpanel_two_wire_attach(struct device *dev,
					      const struct segpanel_protocol *protocol)
{
	struct segpanel_two_wire *self;
	u32 hz = SEGPANEL_TWO_WIRE_HZ;
	int err;

	self = devm_kzalloc(dev, sizeof(*self), GFP_KERNEL);
	if (!self)
		return ERR_PTR(-ENOMEM);

	err = segpanel_read_u32(dev, "clock-frequency", 1, U32_MAX, &hz);
	if (err)
		return ERR_PTR(err);

	err = segpanel_bus_init(&self->bus, dev, protocol, hz);
	if (err)
		return ERR_PTR(err);

	err = segpanel_two_wire_get_lines(self, dev);
	if (err)
		return ERR_PTR(err);

	self->protocol = to_two_wire_protocol(protocol);
	self->bus.transfer = segpanel_two_wire_transfer;
	self->bus.can_read = !device_property_read_bool(dev, "write-only");

	return &self->bus;
}
EXPORT_SYMBOL_NS_GPL(segpanel_two_wire_attach, "SEGPANEL");
