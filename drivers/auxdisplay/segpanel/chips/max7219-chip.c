// SPDX-License-Identifier: GPL-2.0
/* Maxim MAX7219 and MAX7221 LED display drivers. */

#include <linux/bitrev.h>
#include <linux/err.h>

#include "chips/chip.h"
#include "chips/module.h"
#include "firmware/property.h"

#define MAX7219_GRIDS		8
/* With fewer, one digit's driver takes so much of the current that it overheats. */
#define MAX7219_LEAST_GRIDS	4
#define MAX7219_MAX_CHAIN	(SEGPANEL_MAX_GRIDS / MAX7219_GRIDS)
#define MAX7219_LEVELS		16

enum max7219_register {
	MAX7219_NO_OP,
	MAX7219_FIRST_DIGIT,
	MAX7219_DECODE = 0x9,
	MAX7219_INTENSITY,
	MAX7219_SCAN_LIMIT,
	MAX7219_AWAKE,
	MAX7219_TEST = 0xf,
};

struct max7219 {
	struct segpanel_chip chip;
	u32 chips;
};

struct max7219_word {
	u8 reg;
	u8 value;
};

#define to_max7219(ptr)	container_of(ptr, struct max7219, chip)

/* The sheet asks for 25 and 50 ns. The rest is for the slow edges of a module's wires. */
static const struct segpanel_select_protocol max7219_protocol = {
	.base.max_hz = 10000000,
	.setup_ns = 300,
	.gap_ns = 300,
};

/* A chain has only mode 0, so that its grids have no gaps and are equally bright. */
static unsigned int max7219_grids(unsigned int mode)
{
	return MAX7219_GRIDS - mode;
}

static void max7219_get_mode(const struct segpanel_chip *chip, unsigned int index,
			     struct segpanel_mode *mode)
{
	while (mode->num_grids < to_max7219(chip)->chips * max7219_grids(index))
		mode->pins.grid[mode->num_grids++] = U8_MAX;
	mode->scanned_grids = mode->num_grids;
}

/*
 * Each chip gets a word, the farthest first. That also pushes out what a MAX7219
 * has shifted in from other traffic, which it does while it is not selected.
 */
static int max7219_send(struct max7219 *self, const struct max7219_word *words)
{
	u8 bits[2 * MAX7219_MAX_CHAIN], *next = bits;
	unsigned int i = self->chips;

	while (i--) {
		*next++ = bitrev8(words[i].reg);
		*next++ = bitrev8(words[i].value);
	}

	return segpanel_send(self->chip.bus, bits, 16 * self->chips);
}

static int max7219_send_to_all(struct max7219 *self, enum max7219_register reg, u8 value)
{
	struct max7219_word words[MAX7219_MAX_CHAIN];
	unsigned int i;

	for (i = 0; i < self->chips; i++)
		words[i] = (struct max7219_word){ reg, value };

	return max7219_send(self, words);
}

/* Each frame takes one change to every chip that still has one. With no @sent, all count. */
static int max7219_send_digits(struct max7219 *self, const struct segpanel_frame *want,
			       const struct segpanel_frame *sent)
{
	struct max7219_word frames[MAX7219_GRIDS][MAX7219_MAX_CHAIN] = {};
	unsigned int i, digit, count, most = 0;
	int err = 0;

	for (i = 0; i < self->chips; i++) {
		for (digit = 0, count = 0; digit < max7219_grids(self->chip.mode); digit++) {
			unsigned int grid = i * MAX7219_GRIDS + digit;

			if (sent && want->grid[grid] == sent->grid[grid])
				continue;
			frames[count][i].reg = MAX7219_FIRST_DIGIT + digit;
			frames[count++][i].value = want->grid[grid];
		}
		most = max(most, count);
	}

	for (i = 0; i < most && !err; i++)
		err = max7219_send(self, frames[i]);

	return err;
}

/* The scan limit goes with it, since a chip that has been reset unnoticed scans one digit. */
static int max7219_wake(struct max7219 *self)
{
	return max7219_send_to_all(self, MAX7219_SCAN_LIMIT, max7219_grids(self->chip.mode) - 1) ?:
	       max7219_send_to_all(self, MAX7219_AWAKE, 1);
}

static int max7219_update(struct segpanel_chip *chip, const struct segpanel_state *want,
			  const struct segpanel_state *sent, enum segpanel_sync sync)
{
	struct max7219 *self = to_max7219(chip);
	bool all = sync != SEGPANEL_SYNC_CHANGES;
	bool dims = all || want->brightness != sent->brightness;
	int err = 0;

	if (sync == SEGPANEL_SYNC_FRESH || (dims && !want->brightness))
		err = max7219_send_to_all(self, MAX7219_AWAKE, 0);
	if (!err && all)
		err = max7219_send_to_all(self, MAX7219_TEST, 0) ?:
		      max7219_send_to_all(self, MAX7219_DECODE, 0);
	if (!err)
		err = max7219_send_digits(self, &want->frame, all ? NULL : &sent->frame);
	if (err || !dims || !want->brightness)
		return err;

	err = max7219_send_to_all(self, MAX7219_INTENSITY, want->brightness - 1);
	if (err)
		return err;

	return all || !sent->brightness ? max7219_wake(self) : 0;
}

static const struct segpanel_chip_ops max7219_ops = {
	.get_mode = max7219_get_mode,
	.update = max7219_update,
};

static struct segpanel_chip *max7219_create(struct device *dev,
					    const struct segpanel_variant *variant)
{
	struct max7219 *self;
	int err;

	self = devm_kzalloc(dev, sizeof(*self), GFP_KERNEL);
	if (!self)
		return ERR_PTR(-ENOMEM);

	self->chips = 1;
	err = segpanel_read_u32(dev, "#daisy-chained-devices", 1, MAX7219_MAX_CHAIN, &self->chips);
	if (err)
		return ERR_PTR(err);

	self->chip = (struct segpanel_chip) {
		.ops = &max7219_ops,
		.protocol = &max7219_protocol.base,
		.num_modes = self->chips > 1 ? 1 : MAX7219_GRIDS - MAX7219_LEAST_GRIDS + 1,
		.max_brightness = MAX7219_LEVELS,
		.dimming_sources = BIT(SEGPANEL_DIMMING_DIGITAL),
	};

	return &self->chip;
}

static const struct segpanel_variant max7219 = {
	.create = max7219_create,
};

static const struct of_device_id max7219_of_match[] = {
	{ .compatible = "maxim,max7219", .data = &max7219 },
	{ .compatible = "maxim,max7221", .data = &max7219 },
	{ }
};
MODULE_DEVICE_TABLE(of, max7219_of_match);

static const struct spi_device_id max7219_spi_ids[] __maybe_unused = {
	{ .name = "max7219" },
	{ .name = "max7221" },
	{ }
};
MODULE_DEVICE_TABLE(spi, max7219_spi_ids);

module_segpanel_select_drivers(max7219);

MODULE_AUTHOR("the segpanel developers");
MODULE_DESCRIPTION("Maxim MAX7219 and MAX7221 display driver");
MODULE_LICENSE("GPL");
MODULE_IMPORT_NS("SEGPANEL");
