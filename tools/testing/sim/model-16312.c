// SPDX-License-Identifier: GPL-2.0
/* The uPD16312's commands, RAM and key scan. */

#include <linux/bitops.h>

#include "model-16312.h"

#define TDISP_NS	500000

static struct state *state_of(struct sim_chip *chip)
{
	return (struct state *)chip->state;
}

static void start_scanning(struct sim_chip *chip)
{
	const struct part *part = chip->model->part;

	if (!chip->keys.period_ns)
		sim_scan_keys(chip, (state_of(chip)->scan.grids + 1) * TDISP_NS *
				    (part->two_frame_scan ? 2 : 1));
}

void sim_16312_power_on(struct sim_chip *chip, bool garbage)
{
	const struct part *part = chip->model->part;
	struct state *state = state_of(chip);
	unsigned int i;

	memset(state, 0, sizeof(*state));
	state->scan = part->scan ? part->scan(part->reset_mode) : lines(8, 10);
	state->phase = FINISHED;
	for (i = 0; i < part->ram; i++)
		state->ram[i] = sim_garbage(chip);
	chip->led_levels = part->leds_lit_at_reset ? 0 : BIT(part->leds) - 1;

	if (garbage) {
		state->control = 8 | (sim_garbage(chip) & 7);
		state->data_setting = sim_garbage(chip) & 0x27;
		chip->led_levels = sim_garbage(chip) & (BIT(part->leds) - 1);
		start_scanning(chip);
	}
}

static void set_mode(struct sim_chip *chip, u8 command)
{
	const struct part *part = chip->model->part;
	struct scan scan = part->scan ? part->scan(command & 15) : lines(0, 0);
	struct state *state = state_of(chip);

	if (!scan.grids) {
		sim_breach(chip, "no such mode: %#04x", command);
	} else if (scan.grids != state->scan.grids || scan.bits != state->scan.bits) {
		state->scan = scan;
		state->control &= ~8;
		sim_scan_keys(chip, 0);
	}
}

static void load_keys(struct sim_chip *chip)
{
	const struct part *part = chip->model->part;
	struct state *state = state_of(chip);
	unsigned int k, ks;

	sim_catch_up_keys(chip);
	state->reply = sim_garbage(chip) & part->loose_bits * 0x010101010101ULL;
	state->reply_bits = 8 * part->key_bytes;
	for (k = 0; k < part->k; k++)
		for (ks = 0; ks < part->ks; ks++)
			if (chip->keys.scanned[k] & BIT(ks))
				state->reply |= BIT_ULL(part->key_bit(k, ks));
}

static enum phase set_data(struct sim_chip *chip, u8 command)
{
	const struct part *part = chip->model->part;
	struct state *state = state_of(chip);
	unsigned int access = command & 3;

	state->data_setting = command;
	if (command & 8)
		sim_breach(chip, "test mode: %#04x", command);
	if (command & 4 && part->increments_only)
		sim_breach(chip, "undocumented fixed address mode");

	if (access == 0)
		return RAM_DATA;
	if (access == 1 && part->leds)
		return LED_DATA;
	if (access == 2 && part->k) {
		load_keys(chip);
		return READING;
	}
	if (access == 3 && part->has_switches) {
		state->reply = chip->switches & 15;
		state->reply_bits = 8;
		return READING;
	}

	sim_breach(chip, "reserved data command: %#04x", command);

	return FINISHED;
}

static enum phase take_command(struct sim_chip *chip, u8 command)
{
	struct state *state = state_of(chip);

	switch (command >> 6) {
	case 0:
		set_mode(chip, command);
		return FINISHED;
	case 1:
		return set_data(chip, command);
	case 2:
		state->control = command & 15;
		if (command & 8)
			start_scanning(chip);
		return FINISHED;
	default:
		state->address = command & 63;
		return RAM_DATA;
	}
}

static void take_byte(struct sim_chip *chip, u8 byte)
{
	const struct part *part = chip->model->part;
	struct state *state = state_of(chip);

	switch (state->phase) {
	case COMMAND:
		state->phase = take_command(chip, byte);
		break;
	case RAM_DATA:
		if (state->data_setting & 3)
			sim_breach(chip, "RAM data without a write command");
		else if (state->address >= part->ram)
			sim_breach(chip, "write beyond the RAM: %#04x", state->address);
		else
			state->ram[state->address] = byte;
		state->address += !(state->data_setting & 4);
		break;
	case LED_DATA:
		chip->led_levels = byte & (BIT(part->leds) - 1);
		state->phase = FINISHED;
		break;
	default:
		sim_breach(chip, "stray byte: %#04x", byte);
	}
}

static void give_bit(struct sim_chip *chip)
{
	const struct part *part = chip->model->part;
	struct state *state = state_of(chip);
	bool high = state->bits >= state->reply_bits || state->reply >> state->bits & 1;

	if (!state->bits)
		sim_check_since(chip, "wait before reading", chip->times.clock_rise, part->wait_ns);

	/* Open drain. A clock that idles low falls once more after the last bit. */
	sim_output(chip, SIM_DOUT, high ? SIM_FLOAT : SIM_LOW);
	state->bits++;
}

void sim_16312_edge(struct sim_chip *chip, enum sim_pin pin, bool level)
{
	struct state *state = state_of(chip);

	if (pin == SIM_SELECT) {
		/* Either edge starts the interface afresh, and drops a part of a byte. */
		state->phase = COMMAND;
		state->bits = 0;
		sim_output(chip, SIM_DOUT, SIM_FLOAT);
		sim_show(chip);
	}
	if (pin != SIM_CLOCK || !sim_selected(chip))
		return;

	if (state->phase == READING) {
		if (!level)
			give_bit(chip);
		else if (state->bits > state->reply_bits)
			sim_breach(chip, "read beyond the data");
	} else if (level) {
		state->byte = state->byte >> 1 | sim_level(chip, SIM_DATA) << 7;
		state->bits = (state->bits + 1) % 8;
		if (!state->bits)
			take_byte(chip, state->byte);
	}
}

static u32 ram_bit(struct sim_chip *chip, unsigned int grid, unsigned int bit)
{
	const struct part *part = chip->model->part;
	struct state *state = state_of(chip);

	/* PANEL clear: common anode. */
	if (part->is_bct && !(state->data_setting & 0x20) && bit < 7)
		swap(grid, bit);

	return state->ram[grid * part->stride + bit / 8] >> bit % 8 & 1;
}

void sim_16312_look(struct sim_chip *chip, struct sim_glass *glass)
{
	static const u8 sixteenths[] = { 1, 2, 4, 10, 11, 12, 13, 14 };
	const struct part *part = chip->model->part;
	struct state *state = state_of(chip);
	unsigned long bits = state->scan.bits;
	unsigned int grid, bit;

	glass->grids = state->scan.grids ?: 1;
	if (state->control & 8)
		glass->duty = SIM_FULL_DUTY / 16 * sixteenths[state->control & 7];

	for_each_set_bit(bit, &bits, 24) {
		unsigned int pin = part->packed_pins ? hweight32(part->packed_pins % BIT(bit)) :
						       bit;

		for (grid = 0; grid < state->scan.grids; grid++)
			glass->lit[grid] |= ram_bit(chip, grid, bit) << pin;
	}
}
