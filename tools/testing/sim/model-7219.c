// SPDX-License-Identifier: GPL-2.0
/* The MAX7219, which shifts whatever LOAD is, and the MAX7221, which needs CS low. */

#include "sim.h"

/* Table 2 of the datasheet. Addresses 1 to 8 are the digits. */
enum { DECODE_MODE = 9, INTENSITY = 10, SCAN_LIMIT = 11, SHUTDOWN = 12, DISPLAY_TEST = 15 };

struct part {
	bool shifts_unselected;
	u8 thirty_seconds[16];
};

struct state {
	u8 registers[16];
	u16 shifter;
};

/* Table 5: 0 to 9, a dash, E, H, L, P and a blank, with segment A in D6. */
static const u8 code_b[16] = {
	0x7e, 0x30, 0x6d, 0x79, 0x33, 0x5b, 0x5f, 0x70, 0x7f, 0x7b, 0x01, 0x4f, 0x37, 0x0e, 0x67, 0,
};

static struct state *state_of(struct sim_chip *chip)
{
	return (struct state *)chip->state;
}

/* It starts shut down, but the sheet promises nothing of its RAM. */
static void power_on(struct sim_chip *chip, bool garbage)
{
	struct state *state = state_of(chip);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(state->registers); i++)
		state->registers[i] = garbage || i < DECODE_MODE ? sim_garbage(chip) : 0;
	if (garbage) {
		state->registers[DECODE_MODE] |= 1;
		state->registers[DISPLAY_TEST] = 1;
	}
	state->shifter = sim_garbage(chip);
	sim_output(chip, SIM_DOUT, SIM_LOW);
}

static void load(struct sim_chip *chip)
{
	struct state *state = state_of(chip);
	unsigned int address = state->shifter >> 8 & 15;

	state->registers[address] = state->shifter & 0xff;
	sim_show(chip);

	if (address == DISPLAY_TEST && state->shifter & 1)
		sim_breach(chip, "display test");
	if ((address == SCAN_LIMIT || address == SHUTDOWN) && state->registers[SHUTDOWN] & 1 &&
	    (state->registers[SCAN_LIMIT] & 7) < 3)
		sim_breach(chip, "three digits or fewer are scanned");
}

static void edge(struct sim_chip *chip, enum sim_pin pin, bool level)
{
	const struct part *part = chip->model->part;
	struct state *state = state_of(chip);

	if (pin == SIM_SELECT && level)
		load(chip);
	if (pin != SIM_CLOCK || !(part->shifts_unselected || sim_selected(chip)))
		return;

	/* A bit comes out on a falling edge, in time to be the next chip's 17th. */
	if (level)
		state->shifter = state->shifter << 1 | sim_level(chip, SIM_DATA);
	else
		sim_output(chip, SIM_DOUT, sim_push_pull(state->shifter >> 15));
}

static void look(struct sim_chip *chip, struct sim_glass *glass)
{
	const u8 *registers = state_of(chip)->registers;
	const struct part *part = chip->model->part;
	bool test = registers[DISPLAY_TEST] & 1;
	unsigned int i;

	glass->grids = test ? 8 : (registers[SCAN_LIMIT] & 7) + 1;
	for (i = 0; i < glass->grids; i++) {
		u8 data = registers[1 + i];

		if (registers[DECODE_MODE] >> i & 1)
			data = (data & 0x80) | code_b[data & 15];
		glass->lit[i] = test ? 0xff : data;
	}

	if (test || registers[SHUTDOWN] & 1)
		glass->duty = part->thirty_seconds[test ? 15 : registers[INTENSITY] & 15] *
			      (SIM_FULL_DUTY / 32);
}

/* Table 7. */
static const struct part part_7219 = {
	true, { 1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31 },
};

static const struct part part_7221 = {
	false, { 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 30 },
};

static const struct sim_limits limits = {
	.clock_period = 100, .clock_pulse = 50, .data_setup = 25, .select_setup = 25,
	.select_gap = 50,
};

#define MODEL(model_name, die) {						\
	.name = model_name, .part = &(die), .limits = &limits,			\
	.state_size = sizeof(struct state), .high_when_open = BIT(SIM_SELECT),	\
	.power_on = power_on, .edge = edge, .look = look,			\
}

const struct sim_model sim_7219_models[] = {
	MODEL("max7219", part_7219),
	MODEL("max7221", part_7221),
	{ }
};
