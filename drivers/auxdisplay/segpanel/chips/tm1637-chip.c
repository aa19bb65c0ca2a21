// SPDX-License-Identifier: GPL-2.0
/* The TM1637, TM1640 and HBS658: the SC16312's commands, on two wires. */

#include <linux/err.h>

#include "chips/chip.h"
#include "chips/module.h"
#include "chips/ram.h"
#include "firmware/property.h"

#define TM1637_CMD_WRITE_RAM	0x40
#define TM1637_CMD_READ_KEYS	0x42
#define TM1637_CMD_OFF		0x80
#define TM1637_CMD_ON		0x88
#define TM1637_CMD_ADDRESS	0xc0

#define TM1637_KEY_COLUMNS	8
#define TM1637_PULSE_WIDTHS	8
#define TM1637_MAX_GRIDS	16
/* No datasheet gives these two. */
#define TM1637_POWER_ON_US	60000
#define TM1637_KEY_SCAN_US	4000
/* A read takes 27 slow clocks, which at this pace cost what other chips' do. */
#define TM1637_POLL_MS		40

struct tm1637_variant {
	struct segpanel_variant base;
	struct segpanel_two_wire_protocol protocol;
	u8 grids;
	u8 key_rows;
};

struct tm1637 {
	struct segpanel_chip chip;
	unsigned int grids;
};

#define to_tm1637(ptr)	container_of(ptr, struct tm1637, chip)

static void tm1637_get_mode(const struct segpanel_chip *chip, unsigned int index,
			    struct segpanel_mode *mode)
{
	segpanel_fill_mode(mode, to_tm1637(chip)->grids, U8_MAX);
}

static int tm1637_command(struct segpanel_chip *chip, u8 command)
{
	return segpanel_send(chip->bus, &command, 8);
}

/* No datasheet says that keys work while "off", so with keys blank RAM alone is dark. */
static u8 tm1637_control(const struct segpanel_chip *chip, unsigned int brightness)
{
	if (!brightness)
		return chip->dark_by_blank_frame ? TM1637_CMD_ON : TM1637_CMD_OFF;

	return TM1637_CMD_ON | (brightness - 1);
}

static int tm1637_write_run(struct segpanel_chip *chip, const u8 *ram, unsigned int start,
			    unsigned int len)
{
	u8 frame[1 + TM1637_MAX_GRIDS] = { TM1637_CMD_ADDRESS | start };

	memcpy(frame + 1, ram + start, len);

	return segpanel_send(chip->bus, frame, 8 * (1 + len));
}

static int tm1637_write_all(struct segpanel_chip *chip, const u8 *ram, u8 control, bool fresh)
{
	int err;

	if (fresh || control == TM1637_CMD_OFF) {
		err = tm1637_command(chip, TM1637_CMD_OFF);
		if (err)
			return err;
	}

	err = tm1637_command(chip, TM1637_CMD_WRITE_RAM);
	if (err)
		return err;

	err = tm1637_write_run(chip, ram, 0, to_tm1637(chip)->grids);
	if (err)
		return err;

	return tm1637_command(chip, control);
}

static int tm1637_update(struct segpanel_chip *chip, const struct segpanel_state *want,
			 const struct segpanel_state *sent, enum segpanel_sync sync)
{
	unsigned int len, start = 0, grids = to_tm1637(chip)->grids;
	u8 control = tm1637_control(chip, want->brightness);
	u8 ram[TM1637_MAX_GRIDS], old[TM1637_MAX_GRIDS];
	int err;

	segpanel_pack_grids(&want->frame, ram, grids);
	if (sync != SEGPANEL_SYNC_CHANGES)
		return tm1637_write_all(chip, ram, control, sync == SEGPANEL_SYNC_FRESH);

	segpanel_pack_grids(&sent->frame, old, grids);
	for (; (len = segpanel_next_run(ram, old, grids, &start)); start += len) {
		err = tm1637_write_run(chip, ram, start, len);
		if (err)
			return err;
	}

	if (control == tm1637_control(chip, sent->brightness))
		return 0;

	return tm1637_command(chip, control);
}

/* The codes count down from 0xf7, row after row; 0xff is no key. */
static u64 tm1637_decode_keys(unsigned int rows, u8 code)
{
	unsigned int key = 0xf7 - code;

	if (code == U8_MAX)
		return 0;

	return key < rows * TM1637_KEY_COLUMNS ? BIT_ULL(key) : SEGPANEL_KEYS_IMPOSSIBLE;
}

static int tm1637_read_keys(struct segpanel_chip *chip, bool acknowledge, u64 *down)
{
	const u8 command = TM1637_CMD_READ_KEYS;
	u8 code = 0;
	const struct segpanel_xfer xfer = {
		.tx = &command,
		.tx_bits = 8,
		.rx = &code,
		.rx_bits = 8,
	};
	int err;

	err = segpanel_transfer(chip->bus, &xfer);
	if (err)
		return err;

	*down = tm1637_decode_keys(chip->key_rows, code);

	/* At once: some chips are reported to see no key in a read that follows a read. */
	return tm1637_command(chip, TM1637_CMD_WRITE_RAM);
}

static const struct segpanel_chip_ops tm1637_ops = {
	.get_mode = tm1637_get_mode,
	.update = tm1637_update,
	.read_keys = tm1637_read_keys,
};

static struct segpanel_chip *tm1637_create(struct device *dev, const struct segpanel_variant *base)
{
	const struct tm1637_variant *variant = container_of(base, struct tm1637_variant, base);
	struct tm1637 *self;
	int err;

	err = segpanel_reject_property(dev, "#daisy-chained-devices", "on a chip with no DATA OUT");
	if (err)
		return ERR_PTR(err);

	self = devm_kzalloc(dev, sizeof(*self), GFP_KERNEL);
	if (!self)
		return ERR_PTR(-ENOMEM);

	self->grids = variant->grids;
	self->chip = (struct segpanel_chip) {
		.ops = &tm1637_ops,
		.protocol = &variant->protocol.base,
		.num_modes = 1,
		.max_brightness = TM1637_PULSE_WIDTHS,
		.dimming_sources = BIT(SEGPANEL_DIMMING_DIGITAL),
		.power_on_us = TM1637_POWER_ON_US,
		.key_rows = variant->key_rows,
		.key_columns = variant->key_rows ? TM1637_KEY_COLUMNS : 0,
		.key_scan_us = TM1637_KEY_SCAN_US,
		.poll_ms = TM1637_POLL_MS,
		.dark_by_blank_frame = variant->key_rows,
	};

	return &self->chip;
}

static const struct tm1637_variant tm1637 = {
	.base.create = tm1637_create,
	.protocol = {
		.base.max_hz = SEGPANEL_TWO_WIRE_MAX_HZ,
		.acknowledges = true,
		.acknowledges_replies = true,
	},
	.grids = 6,
	.key_rows = 2,
};

static const struct tm1637_variant tm1640 = {
	.base.create = tm1637_create,
	.protocol.base.max_hz = SEGPANEL_TWO_WIRE_MAX_HZ,
	.grids = 16,
};

/* Its data, address and control commands, with their bits reversed. "Off" would be 0. */
static const u8 hbs658_addresses[] = {
	0x01, 0x11, 0x21, 0x41, 0x61, 0x08, 0x18, 0x28, 0x38, 0x48, 0x58, 0x68, 0x78, 0
};

static const struct tm1637_variant hbs658 = {
	.base.create = tm1637_create,
	.protocol = {
		.base.max_hz = SEGPANEL_TWO_WIRE_MAX_HZ,
		.i2c_addresses = hbs658_addresses,
		.acknowledges = true,
	},
	.grids = 5,
	.key_rows = 1,
};

static const struct of_device_id tm1637_of_match[] = {
	{ .compatible = "titanmec,tm1637", .data = &tm1637 },
	{ .compatible = "titanmec,tm1640", .data = &tm1640 },
	{ .compatible = "winrise,hbs658", .data = &hbs658 },
	{ }
};
MODULE_DEVICE_TABLE(of, tm1637_of_match);

module_segpanel_two_wire_drivers(tm1637);

MODULE_AUTHOR("the segpanel developers");
MODULE_DESCRIPTION("TM1637, TM1640 and HBS658 display controllers");
MODULE_LICENSE("GPL");
MODULE_IMPORT_NS("SEGPANEL");
