// SPDX-License-Identifier: GPL-2.0
/* National Semiconductor DS8187 vacuum fluorescent display driver. */

#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/pwm.h>

#include "chips/ds8187.h"
#include "chips/module.h"
#include "firmware/property.h"

#define DS8187_PWM_STEPS	255

/**
 * struct ds8187 - one chain
 * @chip: what the core sees
 * @protocol: its rules for the wire
 * @chips: its length
 * @pla: the shift register bit behind each output
 * @vk: high selects analog dimming
 * @blank: drives BLANK IN, or ...
 * @pwm: ... this does
 */
struct ds8187 {
	struct segpanel_chip chip;
	struct segpanel_select_protocol protocol;
	u32 chips;
	u8 pla[DS8187_OUTPUTS];
	struct gpio_desc *vk;
	struct gpio_desc *blank;
	struct pwm_device *pwm;
};

#define to_ds8187(ptr)	container_of(ptr, struct ds8187, chip)

/* LOAD serves as the select: it is low while bits shift, and latches as it rises. */
static const struct segpanel_select_protocol ds8187_protocol = {
	.base.max_hz = 250000,
	.setup_ns = 1000,
	.hold_ns = 1000,
	.gap_ns = 1300,
};

static void ds8187_get_mode(const struct segpanel_chip *chip, unsigned int index,
			    struct segpanel_mode *mode)
{
	while (mode->num_grids < to_ds8187(chip)->chips)
		mode->pins.grid[mode->num_grids++] = BIT_ULL(DS8187_OUTPUTS) - 1;
	mode->scanned_grids = mode->num_grids;
}

static int ds8187_set_brightness(struct ds8187 *self, unsigned int brightness)
{
	struct pwm_state state;

	if (!self->pwm)
		return gpiod_set_value_cansleep(self->blank, !brightness);

	/* Off when dark, as some PWMs must be to suspend; the frame is blank then. */
	pwm_init_state(self->pwm, &state);
	pwm_set_relative_duty_cycle(&state, brightness, DS8187_PWM_STEPS);
	state.enabled = brightness;

	return pwm_apply_might_sleep(self->pwm, &state);
}

static int ds8187_send(struct ds8187 *self, const struct segpanel_frame *frame, bool unknown)
{
	u8 bits[SEGPANEL_MAX_TX_BYTES] = {};
	int err;

	/* In auto load any stray 1 is a start bit, so shift them all out first. */
	if (unknown && self->protocol.has_no_select) {
		err = segpanel_send(self->chip.bus, bits, self->chips * DS8187_FRAME_BITS);
		if (err)
			return err;
	}

	return segpanel_send(self->chip.bus, bits,
			     ds8187_encode(self->pla, self->chips, frame, bits));
}

static int ds8187_update(struct segpanel_chip *chip, const struct segpanel_state *want,
			 const struct segpanel_state *sent, enum segpanel_sync sync)
{
	struct ds8187 *self = to_ds8187(chip);
	bool all = sync != SEGPANEL_SYNC_CHANGES;
	bool dims = all || want->brightness != sent->brightness;
	int err;

	if (sync == SEGPANEL_SYNC_FRESH || (dims && !want->brightness)) {
		err = ds8187_set_brightness(self, 0);
		if (err)
			return err;
	}

	if (all || !segpanel_frame_equal(&want->frame, &sent->frame)) {
		err = ds8187_send(self, &want->frame, all);
		if (err)
			return err;
	}

	if (all || want->dimming != sent->dimming) {
		err = gpiod_set_value_cansleep(self->vk, want->dimming == SEGPANEL_DIMMING_ANALOG);
		if (err)
			return err;
	}

	return dims && want->brightness ? ds8187_set_brightness(self, want->brightness) : 0;
}

static const struct segpanel_chip_ops ds8187_ops = {
	.get_mode = ds8187_get_mode,
	.update = ds8187_update,
};

static int ds8187_get_pwm(struct ds8187 *self, struct device *dev)
{
	struct pwm_state state;
	int err;

	err = segpanel_reject_property(dev, "blank-gpios",
				       "beside pwms, which drives the same pin");
	if (err)
		return err;

	self->pwm = devm_pwm_get(dev, NULL);
	if (IS_ERR(self->pwm))
		return segpanel_resource_error(dev, "pwms", PTR_ERR(self->pwm));

	pwm_init_state(self->pwm, &state);
	if (!state.period)
		return segpanel_bad_property(dev, dev_fwnode(dev), "pwms",
					     "has period 0; allowed: 1 ns or more");

	self->chip.max_brightness = DS8187_PWM_STEPS;

	return 0;
}

static int ds8187_get_pins(struct ds8187 *self, struct device *dev)
{
	/* First, and low: while VK is high the chip drives BLANK IN itself. */
	self->vk = segpanel_get_pin(dev, "vk", false);
	if (IS_ERR(self->vk))
		return PTR_ERR(self->vk);

	if (device_property_present(dev, "pwms"))
		return ds8187_get_pwm(self, dev);

	self->blank = segpanel_get_pin(dev, "blank", true);
	if (self->vk && !self->blank)
		self->chip.dimming_sources |= BIT(SEGPANEL_DIMMING_ANALOG);

	return PTR_ERR_OR_ZERO(self->blank);
}

static struct segpanel_chip *ds8187_create(struct device *dev,
					   const struct segpanel_variant *variant)
{
	struct ds8187 *self;
	int err;

	self = devm_kzalloc(dev, sizeof(*self), GFP_KERNEL);
	if (!self)
		return ERR_PTR(-ENOMEM);

	self->chips = 1;
	self->protocol = ds8187_protocol;
	self->protocol.has_no_select = device_property_read_bool(dev, "national,auto-load");
	memcpy(self->pla, ds8187_default_pla, sizeof(self->pla));
	self->chip = (struct segpanel_chip) {
		.ops = &ds8187_ops,
		.protocol = &self->protocol.base,
		.num_modes = 1,
		.max_brightness = 1,
		.dimming_sources = BIT(SEGPANEL_DIMMING_DIGITAL),
		.dark_by_blank_frame = true,
	};

	err = segpanel_read_u32(dev, "#daisy-chained-devices", 1, SEGPANEL_MAX_CHAIN,
				&self->chips);
	if (err)
		return ERR_PTR(err);

	err = segpanel_read_pla(dev, "national,pla-map", self->pla, DS8187_OUTPUTS);
	if (err)
		return ERR_PTR(err);

	err = ds8187_get_pins(self, dev);
	if (err)
		return ERR_PTR(err);

	return &self->chip;
}

static const struct segpanel_variant ds8187 = {
	.create = ds8187_create,
};

static const struct of_device_id ds8187_of_match[] = {
	{ .compatible = "national,ds8187", .data = &ds8187 },
	{ }
};
MODULE_DEVICE_TABLE(of, ds8187_of_match);

static const struct spi_device_id ds8187_spi_ids[] __maybe_unused = {
	{ .name = "ds8187" },
	{ }
};
MODULE_DEVICE_TABLE(spi, ds8187_spi_ids);

module_segpanel_select_drivers(ds8187);

MODULE_AUTHOR("the segpanel developers");
MODULE_DESCRIPTION("National Semiconductor DS8187 display driver");
MODULE_LICENSE("GPL");
MODULE_IMPORT_NS("SEGPANEL");
