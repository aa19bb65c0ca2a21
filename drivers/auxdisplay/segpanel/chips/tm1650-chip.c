// SPDX-License-Identifier: GPL-2.0
/* The TM1650, its clones, and the FD655 and FD6551: two wires, and commands that look like I2C. */

#include <linux/bitfield.h>
#include <linux/err.h>

#include "chips/chip.h"
#include "chips/module.h"
#include "chips/ram.h"
#include "firmware/property.h"

#define TM1650_CMD_CONTROL	0x48
#define  TM1650_CONTROL_OFF	0x00
#define  FD655_CONTROL_KEYS	0x02
/* The TM1650 has three more for this, which the FD650 lacks. */
#define TM1650_CMD_READ_KEYS	0x4f

#define TM1650_KEY_ZERO		BIT(7)
#define TM1650_KEY_DOWN		BIT(6)
#define TM1650_KEY_COLUMN	GENMASK(5, 3)
#define TM1650_KEY_ROW		GENMASK(2, 0)
/* As a column, this one stands for the first two together. */
#define TM1650_KEY_COLUMNS	7

#define TM1650_MAX_GRIDS	5
#define TM1650_MAX_LEVELS	8
#define TM1650_POWER_ON_US	60000
/* The chip debounces, and shows a key for 40 ms at least. This and the debounce fit in that. */
#define TM1650_POLL_MS		30

/**
 * struct tm1650_variant - one member of the family
 * @base: its match data
 * @protocol: its rules for the wire
 * @levels: its control bytes, dimmest first; ends at the first 0
 * @keys_on: control bits that start its key scan
 * @first_grid: the command that writes grid 0; each further grid adds 2
 * @grids: its grids
 * @segments: its segments
 * @key_rows: its key rows; the last is always 7 in a key code
 */
struct tm1650_variant {
	struct segpanel_variant base;
	struct segpanel_two_wire_protocol protocol;
	u8 levels[TM1650_MAX_LEVELS + 1];
	u8 keys_on;
	u8 first_grid;
	u8 grids;
	u8 segments;
	u8 key_rows;
};

struct tm1650 {
	struct segpanel_chip chip;
	const struct tm1650_variant *variant;
};

#define to_tm1650(ptr)	container_of(ptr, struct tm1650, chip)

static void tm1650_get_mode(const struct segpanel_chip *chip, unsigned int index,
			    struct segpanel_mode *mode)
{
	const struct tm1650_variant *variant = to_tm1650(chip)->variant;

	segpanel_fill_mode(mode, variant->grids, BIT(variant->segments) - 1);
}

/* "Off" would stop the key scan, so a chip with keys goes dark by blank RAM alone. */
static u8 tm1650_control(const struct tm1650 *self, unsigned int brightness)
{
	if (!brightness && !self->chip.dark_by_blank_frame)
		return TM1650_CONTROL_OFF;

	return self->variant->levels[brightness ? brightness - 1 : 0] |
	       (self->chip.bus->can_read ? self->variant->keys_on : 0);
}

static int tm1650_write(struct tm1650 *self, u8 command, u8 data)
{
	const u8 frame[] = { command, data };

	return segpanel_send(self->chip.bus, frame, 8 * sizeof(frame));
}

/* All of @want, or with @have only what differs. No public driver has run a longer frame. */
static int tm1650_write_ram(struct tm1650 *self, const u8 *want, const u8 *have)
{
	unsigned int grid;
	int err = 0;

	for (grid = 0; grid < self->variant->grids && !err; grid++)
		if (!have || want[grid] != have[grid])
			err = tm1650_write(self, self->variant->first_grid + 2 * grid, want[grid]);

	return err;
}

/* Some of these chips want their RAM before "on", and some after. */
static int tm1650_write_all(struct tm1650 *self, const u8 *ram, u8 control, bool fresh)
{
	int err;

	if (fresh || control == TM1650_CONTROL_OFF) {
		err = tm1650_write(self, TM1650_CMD_CONTROL, TM1650_CONTROL_OFF);
		if (err)
			return err;
	}

	err = tm1650_write_ram(self, ram, NULL);
	if (err)
		return err;

	err = tm1650_write(self, TM1650_CMD_CONTROL, control);
	if (err)
		return err;

	return tm1650_write_ram(self, ram, NULL);
}

static int tm1650_update(struct segpanel_chip *chip, const struct segpanel_state *want,
			 const struct segpanel_state *sent, enum segpanel_sync sync)
{
	struct tm1650 *self = to_tm1650(chip);
	u8 control = tm1650_control(self, want->brightness);
	bool dims = control != tm1650_control(self, sent->brightness);
	u8 ram[TM1650_MAX_GRIDS], old[TM1650_MAX_GRIDS];
	int err;

	segpanel_pack_grids(&want->frame, ram, self->variant->grids);
	if (sync != SEGPANEL_SYNC_CHANGES)
		return tm1650_write_all(self, ram, control, sync == SEGPANEL_SYNC_FRESH);

	segpanel_pack_grids(&sent->frame, old, self->variant->grids);
	err = tm1650_write_ram(self, ram, old);
	if (err || !dims)
		return err;

	return tm1650_write(self, TM1650_CMD_CONTROL, control);
}

static u64 tm1650_decode_keys(unsigned int rows, u8 code)
{
	unsigned int column = FIELD_GET(TM1650_KEY_COLUMN, code);
	int row = (int)FIELD_GET(TM1650_KEY_ROW, code) + (int)rows - 8;

	if (code & TM1650_KEY_ZERO)
		return SEGPANEL_KEYS_IMPOSSIBLE;
	/* With no key down the rest is the last key's code, or anything after a reset. */
	if (!(code & TM1650_KEY_DOWN))
		return 0;
	if (row < 0)
		return SEGPANEL_KEYS_IMPOSSIBLE;

	return (column == TM1650_KEY_COLUMNS ? GENMASK_ULL(1, 0) : BIT_ULL(column)) <<
	       row * TM1650_KEY_COLUMNS;
}

static int tm1650_read_keys(struct segpanel_chip *chip, bool acknowledge, u64 *down)
{
	const u8 command = TM1650_CMD_READ_KEYS;
	u8 code = 0;
	const struct segpanel_xfer xfer = {
		.tx = &command,
		.tx_bits = 8,
		.rx = &code,
		.rx_bits = 8,
	};
	int err = segpanel_transfer(chip->bus, &xfer);

	*down = tm1650_decode_keys(chip->key_rows, code);

	return err;
}

static const struct segpanel_chip_ops tm1650_ops = {
	.get_mode = tm1650_get_mode,
	.update = tm1650_update,
	.read_keys = tm1650_read_keys,
};

static struct segpanel_chip *tm1650_create(struct device *dev, const struct segpanel_variant *base)
{
	const struct tm1650_variant *variant = container_of(base, struct tm1650_variant, base);
	struct tm1650 *self;
	int err;

	err = segpanel_reject_property(dev, "#daisy-chained-devices", "on a chip with no DATA OUT");
	if (err)
		return ERR_PTR(err);

	self = devm_kzalloc(dev, sizeof(*self), GFP_KERNEL);
	if (!self)
		return ERR_PTR(-ENOMEM);

	self->variant = variant;
	self->chip = (struct segpanel_chip) {
		.ops = &tm1650_ops,
		.protocol = &variant->protocol.base,
		.num_modes = 1,
		.max_brightness = strlen((const char *)variant->levels),
		.dimming_sources = BIT(SEGPANEL_DIMMING_DIGITAL),
		.power_on_us = TM1650_POWER_ON_US,
		.key_rows = variant->key_rows,
		.key_columns = variant->key_rows ? TM1650_KEY_COLUMNS : 0,
		.key_scan_us = USEC_PER_MSEC,
		.poll_ms = TM1650_POLL_MS,
		.dark_by_blank_frame = variant->key_rows,
	};

	return &self->chip;
}

#define TM1650_ANSWERS_TO(...)						\
	.base.create = tm1650_create,					\
	.protocol.base.max_hz = SEGPANEL_TWO_WIRE_MAX_HZ,		\
	.protocol.i2c_addresses = (const u8[]){ __VA_ARGS__, 0 },	\
	.protocol.msb_first = true,					\
	.protocol.acknowledges = true

#define TM1650_LIKE								\
	TM1650_ANSWERS_TO(0x24, 0x25, 0x26, 0x27, 0x34, 0x35, 0x36, 0x37),	\
	.levels = { 0x11, 0x21, 0x31, 0x41, 0x51, 0x61, 0x71, 0x01 },		\
	.first_grid = 0x68, .grids = 4, .segments = 8, .key_rows = 4

static const struct tm1650_variant tm1650 = { TM1650_LIKE };

/* Its datasheet says that it never acknowledges, but libraries that check for it work. */
static const struct tm1650_variant ch455 = { TM1650_LIKE, .protocol.may_not_acknowledge = true };

/* The fourth code, 0x61, is no level: it switches the current limiter off. */
static const struct tm1650_variant fd655 = {
	TM1650_ANSWERS_TO(0x24, 0x25, 0x26, 0x27, 0x33, 0x34, 0x35, 0x36, 0x37),
	.levels = { 0x21, 0x41, 0x01 },
	.keys_on = FD655_CONTROL_KEYS,
	.first_grid = 0x66,
	.grids = 5,
	.segments = 7,
	.key_rows = 5,
};

static const struct tm1650_variant fd6551 = {
	TM1650_ANSWERS_TO(0x24, 0x33, 0x34, 0x35, 0x36, 0x37),
	.levels = { 0x0f, 0x0d, 0x0b, 0x09, 0x07, 0x05, 0x03, 0x01 },
	.first_grid = 0x66,
	.grids = 5,
	.segments = 7,
};

static const struct of_device_id tm1650_of_match[] = {
	{ .compatible = "fdhisi,fd650", .data = &tm1650 },
	{ .compatible = "fdhisi,fd655", .data = &fd655 },
	{ .compatible = "fdhisi,fd6551", .data = &fd6551 },
	{ .compatible = "titanmec,tm1650", .data = &tm1650 },
	{ .compatible = "wch,ch455", .data = &ch455 },
	{ .compatible = "wxicore,aip650", .data = &tm1650 },
	{ }
};
MODULE_DEVICE_TABLE(of, tm1650_of_match);

module_segpanel_two_wire_drivers(tm1650);

MODULE_AUTHOR("the segpanel developers");
MODULE_DESCRIPTION("TM1650, FD655, FD6551 and related display controllers");
MODULE_LICENSE("GPL");
MODULE_IMPORT_NS("SEGPANEL");
