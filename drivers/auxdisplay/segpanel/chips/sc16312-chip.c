// SPDX-License-Identifier: GPL-2.0
/* The command set of the SC16312 and its relatives. */

#include <linux/err.h>

#include "buses/select.h"
#include "chips/sc16312.h"
#include "firmware/property.h"

#define SC16312_CMD_MODE		0x00
#define SC16312_CMD_DATA		0x40
#define  SC16312_DATA_WRITE_RAM		0x00
#define  SC16312_DATA_WRITE_LEDS	0x01
#define  SC16312_DATA_READ_KEYS		0x02
#define  SC16312_DATA_READ_SWITCHES	0x03
#define  BCT72323_DATA_STRAIGHT		0x20
#define SC16312_CMD_CONTROL		0x80
#define  SC16312_CONTROL_ON		0x08
#define SC16312_CMD_ADDRESS		0xc0
/* Still an address command when shifted by a bit, and every write sets its own address. */
#define SC16312_CMD_NO_OP		0xe0

#define SC16312_PULSE_WIDTHS		8
#define SC16312_GRID_TIME_US		500
/* The BCT72323 exchanges this many grids with as many segments. */
#define BCT72323_TRANSPOSED		7

/**
 * struct sc16312 - one chip
 * @chip: what the core sees
 * @variant: which member of the family
 * @data_command: the bits that all its data commands have
 * @transposed: grids and segments are exchanged, for common-anode glass
 * @writes_ram: its last data command was for writing RAM
 */
struct sc16312 {
	struct segpanel_chip chip;
	const struct sc16312_variant *variant;
	u8 data_command;
	bool transposed;
	bool writes_ram;
};

#define to_sc16312(ptr)	container_of(ptr, struct sc16312, chip)

/* For each figure, the strictest in the family. */
static const struct segpanel_select_protocol sc16312_protocol = {
	.base.max_hz = 1000000,
	.setup_ns = 300,
	.hold_ns = 1000,
	.gap_ns = 1000,
	.reply_ns = 2000,
	.no_op = SC16312_CMD_NO_OP,
	.clock_idles_high = true,
};

/* Its datasheet asks only 20 ns between the last clock and the strobe. */
static const struct segpanel_select_protocol bct72323_protocol = {
	.base.max_hz = 1000000,
	.setup_ns = 300,
	.hold_ns = 300,
	.gap_ns = 1000,
	.reply_ns = 2000,
	.no_op = SC16312_CMD_NO_OP,
	.clock_idles_high = true,
};

static void sc16312_get_mode(const struct segpanel_chip *chip, unsigned int index,
			     struct segpanel_mode *mode)
{
	const struct sc16312 *self = to_sc16312(chip);
	const struct sc16312_mode *row = &self->variant->modes[index];
	unsigned int i;

	segpanel_fill_mode(mode, row->grids, row->segments);
	if (!self->transposed)
		return;

	/* Here a word is a digit on a segment pin, and its low bits are grid pins. */
	mode->num_grids = BCT72323_TRANSPOSED;
	for (i = 0; i < BCT72323_TRANSPOSED; i++) {
		mode->pins.grid[i] &= ~GENMASK_ULL(BCT72323_TRANSPOSED - 1, 0);
		mode->pins.grid[i] |= BIT_ULL(row->grids) - 1;
	}
}

static int sc16312_command(struct sc16312 *self, u8 command)
{
	return segpanel_send(self->chip.bus, &command, 8);
}

static u8 sc16312_control(unsigned int brightness)
{
	return SC16312_CMD_CONTROL | (brightness ? SC16312_CONTROL_ON | (brightness - 1) : 0);
}

static int sc16312_write_ram(struct sc16312 *self, const u8 *ram, unsigned int start,
			     unsigned int len)
{
	u8 frame[1 + SC16312_MAX_RAM];
	int err;

	if (!self->writes_ram) {
		err = sc16312_command(self, self->data_command | SC16312_DATA_WRITE_RAM);
		if (err)
			return err;
		self->writes_ram = true;
	}

	frame[0] = SC16312_CMD_ADDRESS | start;
	memcpy(frame + 1, ram + start, len);

	return segpanel_send(self->chip.bus, frame, 8 * (1 + len));
}

static int sc16312_write_changes(struct sc16312 *self, const u8 *want, const u8 *have)
{
	unsigned int len, start = 0;
	int err;

	while ((len = segpanel_next_run(want, have, self->variant->ram_bytes, &start))) {
		err = sc16312_write_ram(self, want, start, len);
		if (err)
			return err;
		start += len;
	}

	return 0;
}

static int sc16312_write_leds(struct sc16312 *self, u8 levels)
{
	const u8 frame[] = { self->data_command | SC16312_DATA_WRITE_LEDS, levels };

	if (!self->variant->leds)
		return 0;

	self->writes_ram = false;

	return segpanel_send(self->chip.bus, frame, 8 * sizeof(frame));
}

/* Only "display on" starts the key scan, so a dark panel gets it over blank RAM. */
static int sc16312_start_dark(struct sc16312 *self, const u8 *ram)
{
	static const u8 blank[SC16312_MAX_RAM];
	int err;

	err = sc16312_write_ram(self, blank, 0, self->variant->ram_bytes);
	if (err)
		return err;

	err = sc16312_command(self, sc16312_control(1));
	if (err)
		return err;

	err = sc16312_command(self, sc16312_control(0));
	if (err)
		return err;

	return sc16312_write_changes(self, ram, blank);
}

static int sc16312_write_all(struct sc16312 *self, const struct segpanel_state *want,
			     const u8 *ram, bool fresh)
{
	const struct sc16312_variant *variant = self->variant;
	u8 mode = variant->modes[self->chip.mode].code;
	int err;

	self->writes_ram = false;

	if (fresh || !want->brightness) {
		err = sc16312_command(self, sc16312_control(0));
		if (err)
			return err;
	}

	/* The mode that is set already changes nothing, so this does not blink. */
	if (!variant->has_no_mode_command) {
		err = sc16312_command(self, SC16312_CMD_MODE | mode);
		if (err)
			return err;
	}

	err = sc16312_write_leds(self, want->outputs);
	if (err)
		return err;

	if (!want->brightness)
		return sc16312_start_dark(self, ram);

	err = sc16312_write_ram(self, ram, 0, variant->ram_bytes);
	if (err)
		return err;

	return sc16312_command(self, sc16312_control(want->brightness));
}

static int sc16312_update(struct segpanel_chip *chip, const struct segpanel_state *want,
			  const struct segpanel_state *sent, enum segpanel_sync sync)
{
	struct sc16312 *self = to_sc16312(chip);
	bool dims = want->brightness != sent->brightness;
	u8 ram[SC16312_MAX_RAM], old[SC16312_MAX_RAM];
	int err;

	sc16312_encode_ram(self->variant, &want->frame, ram);
	if (sync != SEGPANEL_SYNC_CHANGES)
		return sc16312_write_all(self, want, ram, sync == SEGPANEL_SYNC_FRESH);

	sc16312_encode_ram(self->variant, &sent->frame, old);

	if (dims && !want->brightness) {
		err = sc16312_command(self, sc16312_control(0));
		if (err)
			return err;
	}

	if (want->outputs != sent->outputs) {
		err = sc16312_write_leds(self, want->outputs);
		if (err)
			return err;
	}

	err = sc16312_write_changes(self, ram, old);
	if (err)
		return err;

	if (!dims || !want->brightness)
		return 0;

	return sc16312_command(self, sc16312_control(want->brightness));
}

static int sc16312_read(struct sc16312 *self, u8 what, u8 *reply, unsigned int bytes)
{
	const u8 command = self->data_command | what;
	const struct segpanel_xfer xfer = {
		.tx = &command,
		.tx_bits = 8,
		.rx = reply,
		.rx_bits = 8 * bytes,
	};

	self->writes_ram = false;
	memset(reply, 0, bytes);

	return segpanel_transfer(self->chip.bus, &xfer);
}

static int sc16312_read_keys(struct segpanel_chip *chip, bool acknowledge, u64 *down)
{
	struct sc16312 *self = to_sc16312(chip);
	const struct sc16312_keys *keys = &self->variant->keys;
	u8 reply[SEGPANEL_MAX_RX_BYTES];
	int err;

	err = sc16312_read(self, SC16312_DATA_READ_KEYS, reply, keys->bytes);
	*down = sc16312_decode_keys(keys, reply);

	return err;
}

static int sc16312_read_inputs(struct segpanel_chip *chip, u8 *levels)
{
	return sc16312_read(to_sc16312(chip), SC16312_DATA_READ_SWITCHES, levels, 1);
}

static const struct segpanel_chip_ops sc16312_ops = {
	.get_mode = sc16312_get_mode,
	.update = sc16312_update,
	.read_keys = sc16312_read_keys,
	.read_inputs = sc16312_read_inputs,
};

struct segpanel_chip *sc16312_create(struct device *dev, const struct segpanel_variant *base)
{
	const struct sc16312_variant *variant = container_of(base, struct sc16312_variant, base);
	unsigned int key_time_us = SC16312_GRID_TIME_US << variant->keys.takes_two_cycles;
	unsigned int num_modes = 0;
	struct sc16312 *self;
	int err;

	err = segpanel_reject_property(dev, "#daisy-chained-devices", "on a chip with no DATA OUT");
	if (err)
		return ERR_PTR(err);

	if (!variant->is_bct72323) {
		err = segpanel_reject_property(dev, "bct,common-anode",
					       "on a chip that cannot transpose");
		if (err)
			return ERR_PTR(err);
	}

	self = devm_kzalloc(dev, sizeof(*self), GFP_KERNEL);
	if (!self)
		return ERR_PTR(-ENOMEM);

	self->variant = variant;
	self->transposed = device_property_read_bool(dev, "bct,common-anode");
	self->data_command = SC16312_CMD_DATA;
	if (variant->is_bct72323 && !self->transposed)
		self->data_command |= BCT72323_DATA_STRAIGHT;

	while (num_modes < SC16312_MAX_MODES && variant->modes[num_modes].grids)
		num_modes++;

	self->chip = (struct segpanel_chip) {
		.ops = &sc16312_ops,
		.protocol = variant->is_bct72323 ? &bct72323_protocol.base : &sc16312_protocol.base,
		.num_modes = num_modes,
		.max_brightness = SC16312_PULSE_WIDTHS,
		.dimming_sources = BIT(SEGPANEL_DIMMING_DIGITAL),
		.power_on_us = variant->power_on_ms * USEC_PER_MSEC,
		.key_rows = variant->keys.rows,
		.key_columns = variant->keys.columns,
		.key_scan_us = key_time_us,
		.key_scan_us_per_grid = key_time_us,
		.num_outputs = variant->leds,
		.num_inputs = variant->switches,
	};

	return &self->chip;
}
