// SPDX-License-Identifier: GPL-2.0
/* The TM1637 and TM1640, and the HBS658 as its sibling's datasheet, the HBS-588's, has it. */

#include "model-two-wire.h"

struct part {
	struct port_rules port;
	unsigned int digits;
	unsigned int k_lines;
	u32 scan_ns;
};

struct state {
	struct port port;
	u8 ram[16];
	u8 first_byte;
	u8 data_setting;
	u8 control;
	unsigned int address;
};

static struct state *state_of(struct sim_chip *chip)
{
	return (struct state *)chip->state;
}

/* The sheets do not say that keys are scanned while the display is off, so they are not. */
static void set_control(struct sim_chip *chip, u8 control)
{
	const struct part *part = chip->model->part;

	if ((control ^ state_of(chip)->control) & 8) {
		sim_scan_keys(chip, control & 8 ? part->scan_ns : 0);
		memset(chip->keys.scanned, 0, sizeof(chip->keys.scanned));
	}
	state_of(chip)->control = control;
}

static void power_on(struct sim_chip *chip, bool garbage)
{
	struct state *state = state_of(chip);
	unsigned int i;

	memset(state, 0, sizeof(*state));
	for (i = 0; i < sizeof(state->ram); i++)
		state->ram[i] = sim_garbage(chip);

	if (garbage) {
		set_control(chip, 8 | (sim_garbage(chip) & 7));
		state->data_setting = sim_garbage(chip) & 6;
	}
}

/* The table prints each code in the order of the wire, so its left bit is bit 0. */
static u8 key_data(struct sim_chip *chip)
{
	static const char *const sg[] = { "111", "011", "101", "001", "110", "010", "100", "000" };
	static const char *const k[] = { "01111", "10111" };
	const struct part *part = chip->model->part;
	unsigned int line, column, bit;
	u8 code = 0;

	sim_catch_up_keys(chip);
	for (line = 0; line < part->k_lines; line++) {
		if (!(chip->keys.scanned[line] & 0xff))
			continue;

		column = __ffs(chip->keys.scanned[line]);
		for (bit = 0; bit < 8; bit++)
			code |= ((bit < 3 ? sg[column][bit] : k[line][bit - 3]) - '0') << bit;
		return code;
	}

	return 0xff;
}

static void set_data(struct sim_chip *chip, u8 command)
{
	const struct part *part = chip->model->part;
	bool was_reading = state_of(chip)->data_setting & 2;

	state_of(chip)->data_setting = command;
	if (command & 0x39 || (command & 2 && !part->k_lines))
		sim_breach(chip, "test mode, or no such data command: %#04x", command);
	/* One library's author saw no key in a read that followed a read. */
	else if (command & 2)
		sim_port_reply(chip, was_reading ? 0xff : key_data(chip));
}

static void take_byte(struct sim_chip *chip, unsigned int index, u8 byte)
{
	const struct part *part = chip->model->part;
	struct state *state = state_of(chip);

	if (!index) {
		state->first_byte = byte;
		if (byte >> 6 == 1)
			set_data(chip, byte);
		else if (byte >> 4 == 8)
			set_control(chip, byte);
		else if (byte >> 4 == 12)
			state->address = byte & 15;
		else
			sim_breach(chip, "no such command: %#04x", byte);
	} else if (state->first_byte >> 4 != 12 || state->data_setting & 2) {
		sim_breach(chip, "stray byte: %#04x", byte);
	} else if (state->address >= part->digits) {
		sim_breach(chip, "write beyond the RAM: %#04x", state->address);
	} else {
		state->ram[state->address] = byte;
		state->address += !(state->data_setting & 4);
	}
}

static void look(struct sim_chip *chip, struct sim_glass *glass)
{
	const struct part *part = chip->model->part;
	unsigned int i, width = state_of(chip)->control & 7;

	glass->grids = part->digits;
	for (i = 0; i < part->digits; i++)
		glass->lit[i] = state_of(chip)->ram[i];
	if (state_of(chip)->control & 8)
		glass->duty = SIM_FULL_DUTY / 16 * (width < 3 ? 1 << width : 7 + width);
}

#define LIMITS(period)							\
	(&(const struct sim_limits) {					\
		.clock_period = period, .clock_pulse = 400,		\
		.data_setup = 100, .data_hold = 100,			\
		.power_on = 60 * NSEC_PER_MSEC, .output_delay = 300,	\
	})

#define MODEL(model_name, period, ...)							\
	{										\
		.name = model_name, .limits = LIMITS(period),				\
		.part = &(const struct part) {						\
			.port.take_byte = take_byte, .port.last_pulse = 1000,		\
			.port.frame_edge = 1000,					\
			__VA_ARGS__							\
		},									\
		.state_size = sizeof(struct state),					\
		.high_when_open = SIM_TWO_WIRE_PULL_UPS,				\
		.power_on = power_on, .edge = sim_port_edge, .look = look,		\
	}

const struct sim_model sim_1637_models[] = {
	MODEL("tm1637", 2000, .port.acks = true, .port.acks_own_byte = true,
	      .digits = 6, .k_lines = 2, .scan_ns = 4000000),
	MODEL("hbs658", 1000, .port.acks = true, .port.acks_own_byte = true,
	      .digits = 5, .k_lines = 1, .scan_ns = 3000000),
	MODEL("tm1640", 1000, .digits = 16),
	{ }
};
