// SPDX-License-Identifier: GPL-2.0
/* The TM1650 and its clones, the FD655 and the FD6551. */

#include "model-two-wire.h"

/**
 * struct part - one chip
 * @port: its interface
 * @duty: sixteenths for a control byte that has the display on; 0 if it is not allowed
 * @scans_keys: the control bits that it needs to scan keys
 * @has_dig0: it has a grid at 66H, and no eighth segment
 * @counts_up: the address moves on after each data byte
 * @only_4f: it takes none of the other commands for reading keys
 * @scan_ms: a key scan
 */
struct part {
	struct port_rules port;
	unsigned int (*duty)(u8 control);
	u8 scans_keys;
	bool has_dig0;
	bool counts_up;
	bool only_4f;
	u32 scan_ms;
};

/* @dig holds DIG0 to DIG4. */
struct state {
	struct port port;
	u8 dig[5];
	u8 command;
	u8 control;
	u8 key_code;
};

static struct state *state_of(struct sim_chip *chip)
{
	return (struct state *)chip->state;
}

/* Bit 3 is 7-segment mode and bit 2 sleep, which no test expects. */
static unsigned int eighths(u8 control)
{
	return control & 0x8e ? 0 : 2 * (control >> 4 ?: 8);
}

/* With both level bits set, the current limiter is off. */
static unsigned int quarters(u8 control)
{
	return control & 0x9c || control >> 5 == 3 ? 0 : 4 * (control >> 5 ?: 4);
}

static unsigned int falling_sixteenths(u8 control)
{
	return control & 0xf0 ? 0 : 14 - (control & 14) ?: 1;
}

static bool is_scanning(struct sim_chip *chip)
{
	const struct part *part = chip->model->part;

	return part->scans_keys && (state_of(chip)->control & part->scans_keys) == part->scans_keys;
}

/* A key counts once two scans have found it. */
static void key_changed(struct sim_chip *chip)
{
	const struct part *part = chip->model->part;

	if (is_scanning(chip))
		sim_set_timer(chip, 2 * part->scan_ms * NSEC_PER_MSEC);
}

/* KI1 with KI2 comes first, then the lowest code. A release only clears bit 6. */
static void scan_ends(struct sim_chip *chip)
{
	const struct part *part = chip->model->part;
	unsigned int ki, dig, first_dig = !part->has_dig0;
	u8 *code = &state_of(chip)->key_code;

	*code &= ~0x40;
	for (ki = 7; ki-- && is_scanning(chip);)
		for (dig = 5; dig-- > first_dig;)
			if (chip->keys.pressed[dig - first_dig] & BIT(ki))
				*code = 0x43 + 8 * ki + dig;
	for (dig = first_dig; dig < 5 && is_scanning(chip); dig++)
		if ((chip->keys.pressed[dig - first_dig] & 3) == 3)
			*code = 0x7b + dig;
}

static void set_control(struct sim_chip *chip, u8 control)
{
	const struct part *part = chip->model->part;
	bool was_scanning = is_scanning(chip);

	if (!part->duty(control))
		sim_breach(chip, "forbidden control byte: %#04x", control);

	state_of(chip)->control = control;
	if (!is_scanning(chip))
		state_of(chip)->key_code &= ~0x40;
	else if (!was_scanning)
		key_changed(chip);
}

static void power_on(struct sim_chip *chip, bool garbage)
{
	struct state *state = state_of(chip);
	unsigned int i;

	memset(state, 0, sizeof(*state));
	state->key_code = 0x2e;
	for (i = 0; i < sizeof(state->dig); i++)
		state->dig[i] = sim_garbage(chip);
	if (garbage)
		set_control(chip, 1);
}

static void take_byte(struct sim_chip *chip, unsigned int index, u8 byte)
{
	const struct part *part = chip->model->part;
	struct state *state = state_of(chip);
	int dig;

	if (!index) {
		state->command = byte;
		if (part->scans_keys && (part->only_4f ? byte == 0x4f : (byte & 0xf9) == 0x49))
			sim_port_reply(chip, state->key_code);
		return;
	}

	dig = (state->command - 0x66) / 2 + index - 1;
	if (state->command == 0x48 && index == 1)
		set_control(chip, byte);
	else if (state->command % 2 || dig < !part->has_dig0 || dig > 4 ||
		 (index > 1 && !part->counts_up))
		sim_breach(chip, "stray byte %u after %#04x", index, state->command);
	else
		state->dig[dig] = byte;
}

static void look(struct sim_chip *chip, struct sim_glass *glass)
{
	const struct part *part = chip->model->part;
	struct state *state = state_of(chip);
	unsigned int dig;

	for (dig = !part->has_dig0; dig < 5; dig++)
		glass->lit[glass->grids++] = state->dig[dig] & (part->has_dig0 ? 0x7f : 0xff);
	if (state->control & 1)
		glass->duty = SIM_FULL_DUTY / 16 * part->duty(state->control);
}

static const struct sim_limits tm1650_limits = {
	.clock_period = 250, .clock_pulse = 100, .data_setup = 30, .data_hold = 10,
	.power_on = 60 * NSEC_PER_MSEC, .output_delay = 30,
};

static const struct sim_limits fd655_limits = {
	.clock_period = 500, .clock_pulse = 100, .data_setup = 30, .data_hold = 10,
	.power_on = 50 * NSEC_PER_MSEC, .output_delay = 30,
};

static const struct sim_limits fd6551_limits = {
	.clock_period = 1000, .clock_pulse = 400, .data_setup = 100, .data_hold = 100,
	.power_on = 60 * NSEC_PER_MSEC,
};

#define MODEL(model_name, timing, ...)							\
	{										\
		.name = model_name, .limits = &(timing),				\
		.part = &(const struct part) {						\
			.port.take_byte = take_byte, .port.msb_first = true,		\
			.port.acks = true, __VA_ARGS__					\
		},									\
		.state_size = sizeof(struct state),					\
		.high_when_open = SIM_TWO_WIRE_PULL_UPS,				\
		.power_on = power_on, .edge = sim_port_edge, .look = look,		\
		.key_changed = key_changed, .timer = scan_ends,				\
	}

#define TM1650_LIKE(model_name, needs_4f)						\
	MODEL(model_name, tm1650_limits, .port.frame_edge = 100, .duty = eighths,	\
	      .scans_keys = 1, .only_4f = needs_4f, .scan_ms = 40)

const struct sim_model sim_1650_models[] = {
	TM1650_LIKE("tm1650", false),
	TM1650_LIKE("aip650", false),
	TM1650_LIKE("fd650", true),
	MODEL("ch455", tm1650_limits, .port.frame_edge = 100, .port.leaves_ack_high = true,
	      .duty = eighths, .scans_keys = 1, .only_4f = true, .scan_ms = 40),
	MODEL("fd655", fd655_limits, .port.frame_edge = 100, .duty = quarters, .scans_keys = 3,
	      .has_dig0 = true, .only_4f = true, .scan_ms = 50),
	MODEL("fd6551", fd6551_limits, .port.frame_edge = 1000, .port.ack_pulse = 1000,
	      .duty = falling_sixteenths, .has_dig0 = true, .counts_up = true),
	{ }
};
