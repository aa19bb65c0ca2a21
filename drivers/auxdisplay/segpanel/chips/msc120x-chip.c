// SPDX-License-Identifier: GPL-2.0
/* OKI MSC1200, MSC1200V and MSC1201 vacuum fluorescent display drivers. */

#include <linux/err.h>
#include <linux/gpio/consumer.h>

#include "chips/module.h"
#include "chips/msc120x.h"
#include "firmware/property.h"

#define MSC120X_MAX_DUTY	2032
#define MSC120X_POWER_ON_US	300
#define MSC120X_POWER_OFF_US	5000
#define MSC1200_KEY_ROWS	5
#define MSC1200_KEY_COLUMNS	6
#define MSC1200_KEYS		(MSC1200_KEY_ROWS * MSC1200_KEY_COLUMNS)
#define MSC1200_KEY_SCAN_US	390

/**
 * struct msc120x_variant - one part
 * @base: its match data
 * @is_msc1200: it has keys, VPARK and analog dimming, not VK and lamp-PWM conversion
 * @has_data_out: it can be chained; an MSC1200 then has no BLANK IN
 */
struct msc120x_variant {
	struct segpanel_variant base;
	bool is_msc1200;
	bool has_data_out;
};

/**
 * struct msc120x - one chain
 * @chip: what the core sees
 * @variant: the part
 * @chain: its length and PLA
 * @day_night: VPARK or VK
 * @blank: BLANK IN or INH
 * @keys_active_low: a pressed key reads 0
 * @reply_due: the chip takes no frame until its key data has been read
 * @frame_failed: a frame failed, and the chip may have taken its first bits for any mode code
 */
struct msc120x {
	struct segpanel_chip chip;
	const struct msc120x_variant *variant;
	struct msc120x_chain chain;
	struct gpio_desc *day_night;
	struct gpio_desc *blank;
	bool keys_active_low;
	bool reply_due;
	bool frame_failed;
};

#define to_msc120x(ptr)	container_of(ptr, struct msc120x, chip)

static const struct segpanel_select_protocol msc120x_protocol = {
	.base.max_hz = 250000,
	.setup_ns = 2000,
	.hold_ns = 2000,
	.select_ns = 68000,
	.gap_ns = 30000,
	.select_active_high = true,
	.replies_on_rise = true,
};

static void msc120x_get_mode(const struct segpanel_chip *chip, unsigned int index,
			     struct segpanel_mode *mode)
{
	const struct msc120x_chain *chain = &to_msc120x(chip)->chain;

	while (mode->num_grids < MSC120X_GRIDS * chain->chips)
		mode->pins.grid[mode->num_grids++] = BIT_ULL(MSC120X_SEGMENTS) - 1;
	if (chain->trailing)
		mode->pins.grid[mode->num_grids++] = BIT_ULL(chain->trailing) - 1;
	mode->scanned_grids = mode->num_grids;
}

static int msc120x_receive(struct msc120x *self, u32 *keys)
{
	__le32 reply = 0;
	const struct segpanel_xfer xfer = { .rx = (u8 *)&reply, .rx_bits = MSC1200_KEYS };
	int err = segpanel_transfer(self->chip.bus, &xfer);

	self->reply_due = err;
	*keys = le32_to_cpu(reply);

	return err;
}

/*
 * Any 30 clocks end a reply. But the chip may have given it after all, or been reset,
 * and would then take a read's idle ones for a test mode. A blank frame is safe either way.
 */
static int msc120x_drop_reply(struct msc120x *self, u8 *bits)
{
	static const struct segpanel_frame blank;
	unsigned int count;
	u32 unwanted;
	int err;

	if (self->chip.bus->shared_data_line)
		return msc120x_receive(self, &unwanted);

	count = msc120x_encode(&self->chain, MSC120X_DISPLAY_DIGITAL_DIMMING, &blank, 0, bits);
	err = segpanel_send(self->chip.bus, bits, count);
	self->reply_due = err;

	return err;
}

static int msc120x_send(struct msc120x *self, enum msc120x_code code,
			const struct segpanel_frame *frame, unsigned int duty)
{
	u8 bits[SEGPANEL_MAX_TX_BYTES];
	struct segpanel_xfer xfer = {
		.tx = bits,
		.reply_follows = code == MSC1200_READ_KEYS || code == MSC1200_STOP_SCAN,
	};
	int err;

	if (self->reply_due) {
		err = msc120x_drop_reply(self, bits);
		if (err)
			return err;
	}

	xfer.tx_bits = msc120x_encode(&self->chain, code, frame, duty, bits);
	err = segpanel_transfer(self->chip.bus, &xfer);
	if (err)
		self->frame_failed = true;

	return err;
}

static int msc120x_read_keys(struct segpanel_chip *chip, bool acknowledge, u64 *down)
{
	struct msc120x *self = to_msc120x(chip);
	u32 keys;
	int err;

	err = msc120x_send(self, acknowledge ? MSC1200_STOP_SCAN : MSC1200_READ_KEYS, NULL, 0);
	if (err)
		return err;

	err = msc120x_receive(self, &keys);
	if (err)
		return err;

	*down = self->keys_active_low ? ~keys & (BIT(MSC1200_KEYS) - 1) : keys;

	return 0;
}

static bool msc120x_dims_externally(const struct segpanel_state *state)
{
	return state->dimming == SEGPANEL_DIMMING_ANALOG ||
	       state->dimming == SEGPANEL_DIMMING_LAMP_PWM;
}

static int msc120x_send_frames(struct msc120x *self, const struct segpanel_state *want,
			       const struct segpanel_state *sent, enum segpanel_sync sync)
{
	bool external = msc120x_dims_externally(want);
	bool all = sync != SEGPANEL_SYNC_CHANGES || external != msc120x_dims_externally(sent);
	enum msc120x_code code = external ? MSC120X_DISPLAY_EXTERNAL_DIMMING :
					    MSC120X_DISPLAY_DIGITAL_DIMMING;
	bool send_display = all || !segpanel_frame_equal(&want->frame, &sent->frame);
	/* On the MSC1200 a duty would also select digital dimming. */
	bool send_duty = !external && (all || want->brightness != sent->brightness);
	int err;

	/*
	 * The duty goes first, lest the old one flash. But ahead of it, one more
	 * display frame replaces stale data, or ends a key read that a failed frame began.
	 */
	if (sync == SEGPANEL_SYNC_FRESH || self->frame_failed) {
		self->frame_failed = false;
		err = msc120x_send(self, code, &want->frame, 0);
		if (err)
			return err;
	}

	if (send_duty) {
		err = msc120x_send(self, MSC120X_DUTY, &want->frame, want->brightness);
		if (err)
			return err;
	}

	return send_display ? msc120x_send(self, code, &want->frame, 0) : 0;
}

static int msc120x_update(struct segpanel_chip *chip, const struct segpanel_state *want,
			  const struct segpanel_state *sent, enum segpanel_sync sync)
{
	struct msc120x *self = to_msc120x(chip);
	bool daylight = want->dimming == SEGPANEL_DIMMING_DAYLIGHT;
	bool all = sync != SEGPANEL_SYNC_CHANGES;
	bool blanks = all || !want->brightness != !sent->brightness;
	int err;

	/* A chip that was off owes no reply. */
	if (sync == SEGPANEL_SYNC_FRESH)
		self->reply_due = false;

	if (blanks && !want->brightness) {
		err = gpiod_set_value_cansleep(self->blank, 1);
		if (err)
			return err;
	}

	err = msc120x_send_frames(self, want, sent, sync);
	if (err)
		return err;

	/* Full duty is VPARK low, but VK high. */
	if (all || want->dimming != sent->dimming) {
		err = gpiod_set_value_cansleep(self->day_night,
					       daylight != self->variant->is_msc1200);
		if (err)
			return err;
	}

	return blanks && want->brightness ? gpiod_set_value_cansleep(self->blank, 0) : 0;
}

/* VPARK must be low until the mode is set, which the first update does. */
static void msc120x_power_down(struct segpanel_chip *chip)
{
	gpiod_set_value_cansleep(to_msc120x(chip)->day_night, 0);
}

static const struct segpanel_chip_ops msc120x_ops = {
	.get_mode = msc120x_get_mode,
	.update = msc120x_update,
	.read_keys = msc120x_read_keys,
	.power_down = msc120x_power_down,
};

static int msc120x_read_chain(struct msc120x *self, struct device *dev)
{
	static const char reason[] = "on a chip with no DATA OUT";
	struct msc120x_chain *chain = &self->chain;
	unsigned int i;
	int err;

	chain->chips = 1;
	for (i = 0; i < MSC120X_SEGMENTS; i++)
		chain->pla[i] = i + 1;

	err = segpanel_read_pla(dev, "oki,pla-map", chain->pla, MSC120X_SEGMENTS);
	if (err)
		return err;

	if (!self->variant->has_data_out) {
		err = segpanel_reject_property(dev, "#daisy-chained-devices", reason);
		if (err)
			return err;

		return segpanel_reject_property(dev, "oki,trailing-outputs", reason);
	}

	err = segpanel_read_u32(dev, "#daisy-chained-devices", 1, SEGPANEL_MAX_CHAIN,
				&chain->chips);
	if (err)
		return err;

	return segpanel_read_u32(dev, "oki,trailing-outputs", 0, MSC120X_MAX_TRAILING,
				 &chain->trailing);
}

static int msc120x_get_pins(struct msc120x *self, struct device *dev)
{
	const struct msc120x_variant *variant = self->variant;
	unsigned int *sources = &self->chip.dimming_sources;
	int err;

	err = segpanel_reject_property(dev, variant->is_msc1200 ? "vk-gpios" : "vpark-gpios",
				       "on a chip with no such pin");
	if (err)
		return err;

	if (variant->is_msc1200 && variant->has_data_out) {
		err = segpanel_reject_property(dev, "blank-gpios", "on a chip with no such pin");
		if (err)
			return err;
	}

	/* VPARK must be low until the dimming mode is set. */
	self->day_night = segpanel_get_pin(dev, variant->is_msc1200 ? "vpark" : "vk", false);
	if (IS_ERR(self->day_night))
		return PTR_ERR(self->day_night);

	self->blank = segpanel_get_pin(dev, "blank", true);
	if (IS_ERR(self->blank))
		return PTR_ERR(self->blank);

	/* With VPARK high, the MSC1200 would drive its BLANK IN pin against the host. */
	if (variant->is_msc1200 && self->blank) {
		*sources = BIT(SEGPANEL_DIMMING_DAYLIGHT);
		return 0;
	}

	*sources = BIT(SEGPANEL_DIMMING_DIGITAL) |
		   BIT(variant->is_msc1200 ? SEGPANEL_DIMMING_ANALOG : SEGPANEL_DIMMING_LAMP_PWM);
	if (self->day_night)
		*sources |= BIT(SEGPANEL_DIMMING_DAYLIGHT);

	return 0;
}

static struct segpanel_chip *msc120x_create(struct device *dev,
					    const struct segpanel_variant *base)
{
	struct msc120x *self;
	int err;

	self = devm_kzalloc(dev, sizeof(*self), GFP_KERNEL);
	if (!self)
		return ERR_PTR(-ENOMEM);

	self->variant = container_of(base, struct msc120x_variant, base);
	self->keys_active_low = device_property_read_bool(dev, "oki,keys-active-low");
	self->chip = (struct segpanel_chip) {
		.ops = &msc120x_ops,
		.protocol = &msc120x_protocol.base,
		.num_modes = 1,
		.max_brightness = MSC120X_MAX_DUTY,
		.power_on_us = MSC120X_POWER_ON_US,
		.power_off_us = MSC120X_POWER_OFF_US,
		.dark_by_blank_frame = true,
	};

	err = msc120x_read_chain(self, dev);
	if (err)
		return ERR_PTR(err);

	err = msc120x_get_pins(self, dev);
	if (err)
		return ERR_PTR(err);

	if (self->variant->is_msc1200 && self->chain.chips == 1 && !self->chain.trailing) {
		self->chip.key_rows = MSC1200_KEY_ROWS;
		self->chip.key_columns = MSC1200_KEY_COLUMNS;
		self->chip.key_scan_us = MSC1200_KEY_SCAN_US;
		self->chip.has_interrupt = true;
	}

	return &self->chip;
}

static const struct msc120x_variant msc1200 = {
	.base.create = msc120x_create,
	.is_msc1200 = true,
};

static const struct msc120x_variant msc1200v = {
	.base.create = msc120x_create,
	.is_msc1200 = true,
	.has_data_out = true,
};

static const struct msc120x_variant msc1201 = {
	.base.create = msc120x_create,
	.has_data_out = true,
};

static const struct of_device_id msc120x_of_match[] = {
	{ .compatible = "oki,msc1200", .data = &msc1200 },
	{ .compatible = "oki,msc1200v", .data = &msc1200v },
	{ .compatible = "oki,msc1201", .data = &msc1201 },
	{ }
};
MODULE_DEVICE_TABLE(of, msc120x_of_match);

static const struct spi_device_id msc120x_spi_ids[] __maybe_unused = {
	{ .name = "msc1200" },
	{ .name = "msc1200v" },
	{ .name = "msc1201" },
	{ }
};
MODULE_DEVICE_TABLE(spi, msc120x_spi_ids);

module_segpanel_select_drivers(msc120x);

MODULE_ALIAS("msc1200");
MODULE_ALIAS("msc1201");
MODULE_AUTHOR("the segpanel developers");
MODULE_DESCRIPTION("OKI MSC1200 and MSC1201 display drivers");
MODULE_LICENSE("GPL");
MODULE_IMPORT_NS("SEGPANEL");
