// SPDX-License-Identifier: GPL-2.0
/* Puts a chip on the board as its node says, and takes it off again. */

#include <linux/cleanup.h>
#include <linux/jhash.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "sim.h"

static const char *const sim_pin_properties[SIM_PINS] = {
	[SIM_CLOCK] = "clock-line",
	[SIM_DATA] = "data-line",
	[SIM_SELECT] = "select-line",
	[SIM_DOUT] = "dout-line",
	[SIM_DIM] = "dim-line",
	[SIM_BLANK] = "blank-line",
	[SIM_INT] = "int-line",
	[SIM_VDD] = "vdd-line",
	[SIM_VEE] = "vee-line",
	[SIM_FILAMENT] = "filament-line",
};

/* A part with its own mask: the bit, from 1, behind each pin. Left alone without one. */
int sim_read_pla(struct sim_chip *chip, u32 *bit_of_pin, unsigned int pins)
{
	unsigned int i;

	if (device_property_present(&chip->dev, "pla") &&
	    device_property_read_u32_array(&chip->dev, "pla", bit_of_pin, pins))
		return -EINVAL;

	for (i = 0; i < pins; i++)
		if (bit_of_pin[i] < 1 || bit_of_pin[i] > pins)
			return -EINVAL;

	return 0;
}

static const struct sim_model *sim_find_model(const struct fwnode_handle *node)
{
	static const struct sim_model *const lists[] = {
		sim_16312_models, sim_ds8187_models, sim_latch_models, sim_oki_models,
		sim_1637_models, sim_1650_models, sim_7219_models,
	};
	const struct sim_model *model;
	const char *name = "";
	unsigned int i;

	fwnode_property_read_string(node, "model", &name);
	for (i = 0; i < ARRAY_SIZE(lists); i++)
		for (model = lists[i]; model->name; model++)
			if (!strcmp(model->name, name))
				return model;

	return NULL;
}

static int sim_find_lines(struct sim_chip *chip, const struct fwnode_handle *node)
{
	enum sim_pin pin;

	for (pin = 0; pin < SIM_PINS; pin++) {
		int line = sim_read_line(chip->board, node, sim_pin_properties[pin]);

		chip->taps[pin].chip = chip;
		INIT_LIST_HEAD(&chip->taps[pin].link);
		if (line >= 0)
			chip->taps[pin].line = &chip->board->lines[line];
		else if (line != -ENOENT)
			return line;
	}

	return 0;
}

static void sim_solder(struct sim_chip *chip)
{
	enum sim_pin pin;

	guard(raw_spinlock_irqsave)(&chip->board->lock);

	for (pin = 0; pin < SIM_PINS; pin++) {
		struct sim_line *line = chip->taps[pin].line;

		if (!line)
			continue;
		list_add_tail(&chip->taps[pin].link, &line->taps);

		/* A supply that has a line is off until the host says otherwise. */
		if (pin < SIM_VDD && chip->model->high_when_open & BIT(pin)) {
			line->pulled_up = true;
			sim_rest(line);
		}
	}

	sim_chip_reset(chip, false);
	sim_settle(chip);
	memset(&chip->record, 0, sizeof(chip->record));
}

static void sim_remove_chip(void *data)
{
	struct sim_chip *chip = data;
	enum sim_pin pin;

	device_del(&chip->dev);
	hrtimer_cancel(&chip->keys.finger);
	hrtimer_cancel(&chip->timer);
	scoped_guard(raw_spinlock_irqsave, &chip->board->lock)
		for (pin = 0; pin < SIM_PINS; pin++)
			list_del(&chip->taps[pin].link);
	put_device(&chip->dev);
}

static void sim_free_chip(struct device *dev)
{
	kfree(container_of(dev, struct sim_chip, dev));
}

static int sim_publish(struct sim_chip *chip, struct fwnode_handle *node)
{
	int err;

	err = sim_find_lines(chip, node);
	if (err)
		return err;

	err = dev_set_name(&chip->dev, "%s", fwnode_get_name(node));
	if (err)
		return err;

	if (chip->model->init) {
		err = chip->model->init(chip);
		if (err)
			return err;
	}

	return device_add(&chip->dev);
}

int sim_add_chip(struct sim_board *board, struct fwnode_handle *node)
{
	const struct sim_model *model = sim_find_model(node);
	const char *name = fwnode_get_name(node);
	struct sim_chip *chip;
	int err;

	if (!model)
		return dev_err_probe(board->dev, -EINVAL, "%pfw: model: is unknown\n", node);

	chip = kzalloc(sizeof(*chip) + model->state_size, GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	chip->board = board;
	chip->model = model;
	chip->seed = jhash(name, strlen(name), 0);
	sim_timer_setup(&chip->timer, sim_timer_fires);
	sim_timer_setup(&chip->keys.finger, sim_key_timer_fires);

	device_initialize(&chip->dev);
	chip->dev.class = &sim_class;
	chip->dev.parent = board->dev;
	chip->dev.release = sim_free_chip;
	device_set_node(&chip->dev, node);

	err = sim_publish(chip, node);
	if (err) {
		put_device(&chip->dev);
		return dev_err_probe(board->dev, err, "%pfw: cannot add this chip\n", node);
	}

	sim_solder(chip);

	return devm_add_action_or_reset(board->dev, sim_remove_chip, chip);
}
