// SPDX-License-Identifier: GPL-2.0
/* The DS8187. Shift register position n is BIT(n). */

#include "sim.h"

#define OUTPUTS		33

struct state {
	u32 bit_of_output[OUTPUTS];
	u64 shifter;
	u64 latch;
};

/* The standard PLA, read the other way round: the OUTPUT that BIT 1, BIT 2, ... lights. */
static const u8 output_of_bit[OUTPUTS] = {
	3, 12, 17, 19, 5, 6, 7, 16, 18, 13, 20, 23, 33, 1, 2, 21, 22,
	11, 24, 27, 29, 30, 31, 25, 26, 14, 9, 8, 15, 32, 10, 28, 4,
};

/* V_D up to which each of the 49 steps applies, and its pulse count in 2048. */
static const struct { u16 millivolts, count; } analog_steps[] = {
	{ 2392,  13 }, { 2425,  14 }, { 2455,  15 }, { 2478,  16 }, { 2511,  17 }, { 2539,  18 },
	{ 2569,  19 }, { 2597,  20 }, { 2622,  21 }, { 2650,  22 }, { 2692,  23 }, { 2744,  24 },
	{ 2785,  26 }, { 2822,  28 }, { 2860,  30 }, { 2898,  32 }, { 2941,  34 }, { 2983,  36 },
	{ 3027,  38 }, { 3076,  40 }, { 3118,  42 }, { 3155,  44 }, { 3204,  46 }, { 3263,  48 },
	{ 3323,  52 }, { 3385,  56 }, { 3444,  60 }, { 3501,  64 }, { 3551,  68 }, { 3594,  72 },
	{ 3631,  76 }, { 3673,  80 }, { 3719,  84 }, { 3766,  88 }, { 3831,  92 }, { 3914,  96 },
	{ 3980, 104 }, { 4043, 112 }, { 4106, 120 }, { 4170, 128 }, { 4231, 136 }, { 4286, 144 },
	{ 4333, 152 }, { 4381, 160 }, { 4434, 168 }, { 4488, 176 }, { 4541, 184 }, { 4621, 192 },
	{ 6100, 208 },
};

static_assert(ARRAY_SIZE(analog_steps) == 49);

static struct state *state_of(struct sim_chip *chip)
{
	return (struct state *)chip->state;
}

static int init(struct sim_chip *chip)
{
	unsigned int bit;

	for (bit = 1; bit <= OUTPUTS; bit++)
		state_of(chip)->bit_of_output[output_of_bit[bit - 1] - 1] = bit;

	return sim_read_pla(chip, state_of(chip)->bit_of_output, OUTPUTS);
}

static void drive_outputs(struct sim_chip *chip)
{
	sim_output(chip, SIM_DOUT, sim_push_pull(state_of(chip)->shifter & 1));
	sim_output(chip, SIM_BLANK, sim_level(chip, SIM_DIM) ? SIM_HIGH : SIM_FLOAT);
}

/* The datasheet promises no reset, but LOAD high keeps the shifter clear. */
static void power_on(struct sim_chip *chip, bool garbage)
{
	struct state *state = state_of(chip);

	state->latch = sim_garbage(chip);
	state->shifter = sim_selected(chip) ? sim_garbage(chip) >> 31 << 1 : 0;
	drive_outputs(chip);
}

static void edge(struct sim_chip *chip, enum sim_pin pin, bool level)
{
	struct state *state = state_of(chip);

	if (pin == SIM_CLOCK && level && sim_selected(chip)) {
		state->shifter = state->shifter >> 1 | (u64)sim_level(chip, SIM_DATA) << 33;
	} else if (pin == SIM_SELECT && level) {
		if (sim_level(chip, SIM_CLOCK) && chip->taps[SIM_SELECT].line->host == SIM_HIGH)
			sim_breach(chip, "LOAD raised while the clock is high");
		state->latch = state->shifter;
		state->shifter = 0;
		sim_show(chip);
	} else if (pin == SIM_DIM || pin == SIM_BLANK) {
		sim_show(chip);
	} else {
		return;
	}

	drive_outputs(chip);
}

static void look(struct sim_chip *chip, struct sim_glass *glass)
{
	struct state *state = state_of(chip);
	unsigned int i;

	glass->grids = 1;
	for (i = 0; i < OUTPUTS; i++)
		glass->lit[0] |= (state->latch >> state->bit_of_output[i] & 1) << i;

	if (!sim_level(chip, SIM_DIM)) {
		glass->duty = sim_pin_duty(chip, SIM_BLANK);
		return;
	}

	for (i = 0; i < ARRAY_SIZE(analog_steps) - 1; i++)
		if (chip->millivolts < analog_steps[i].millivolts)
			break;
	glass->duty = analog_steps[i].count * SIM_FULL_DUTY / 2048;
}

static const struct sim_limits limits = {
	.clock_period = 4000, .clock_pulse = 1300, .data_setup = 1000, .data_hold = 200,
	.select_gap = 1300,
};

const struct sim_model sim_ds8187_models[] = {
	{
		.name = "ds8187",
		.limits = &limits,
		.state_size = sizeof(struct state),
		.high_when_open = BIT(SIM_SELECT) | BIT(SIM_BLANK),
		.init = init,
		.power_on = power_on,
		.edge = edge,
		.look = look,
	},
	{ }
};
