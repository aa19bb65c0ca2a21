// SPDX-License-Identifier: GPL-2.0
/* The MSC1200, MSC1200V and MSC1201. Register bit n of the datasheets is BIT(n - 1). */

#include "sim.h"

#define SEGS		30
#define KEYSCAN_NS	390000

struct part {
	bool is_1200;
	bool has_data_out;
	/* A bit for each of M3..M0 that the function table lists. */
	u16 modes;
};

/* All but @bit_of_seg, which is in the mask, is lost with the power. */
struct state {
	u32 bit_of_seg[SEGS];
	struct {
		u64 shifter;
		u64 latch;
		unsigned int clocks;
		unsigned int dimming_data;
		bool digital;
		bool mode_is_set;
		u32 keys;
		bool key_moved_again;
	} chip;
};

/* V_DIM from which each of the 52 steps applies, and its pulse count in 2048. */
static const struct { u16 millivolts, count; } analog_steps[] = {
	{    0,  13 }, { 2245,  14 }, { 2270,  15 }, { 2295,  16 }, { 2320,  17 }, { 2340,  18 },
	{ 2370,  19 }, { 2390,  20 }, { 2410,  21 }, { 2430,  22 }, { 2450,  23 }, { 2470,  24 },
	{ 2500,  26 }, { 2540,  28 }, { 2580,  30 }, { 2615,  32 }, { 2650,  34 }, { 2680,  36 },
	{ 2710,  38 }, { 2740,  40 }, { 2770,  42 }, { 2800,  44 }, { 2820,  46 }, { 2850,  48 },
	{ 2900,  52 }, { 2950,  56 }, { 3000,  60 }, { 3040,  64 }, { 3080,  68 }, { 3120,  72 },
	{ 3160,  76 }, { 3200,  80 }, { 3240,  84 }, { 3270,  88 }, { 3305,  92 }, { 3340,  96 },
	{ 3400, 104 }, { 3460, 112 }, { 3525, 120 }, { 3580, 128 }, { 3625, 136 }, { 3680, 144 },
	{ 3725, 152 }, { 3770, 160 }, { 3810, 168 }, { 3850, 176 }, { 3890, 184 }, { 3930, 192 },
	{ 4000, 208 }, { 4070, 224 }, { 4130, 240 }, { 4200, 256 },
};

static_assert(ARRAY_SIZE(analog_steps) == 52);

static struct state *state_of(struct sim_chip *chip)
{
	return (struct state *)chip->state;
}

static const struct part *part_of(struct sim_chip *chip)
{
	return chip->model->part;
}

static int init(struct sim_chip *chip)
{
	unsigned int seg;

	for (seg = 1; seg <= SEGS; seg++)
		state_of(chip)->bit_of_seg[seg - 1] = seg;

	return sim_read_pla(chip, state_of(chip)->bit_of_seg, SEGS);
}

/* The bonding option PWM OUT/BLANK IN is an output while VPARK is high. */
static void drive_pwm_out(struct sim_chip *chip)
{
	if (part_of(chip)->is_1200 && !part_of(chip)->has_data_out)
		sim_output(chip, SIM_BLANK, sim_level(chip, SIM_DIM) ? SIM_HIGH : SIM_FLOAT);
}

static void power_on(struct sim_chip *chip, bool garbage)
{
	struct state *state = state_of(chip);

	memset(&state->chip, 0, sizeof(state->chip));
	/* Only the MSC1200's sheet says that the dimming register is reset. */
	if (garbage || !part_of(chip)->is_1200)
		state->chip.dimming_data = sim_garbage(chip) & 0x7ff;
	if (garbage) {
		state->chip.shifter = sim_garbage(chip);
		state->chip.latch = sim_garbage(chip);
		state->chip.digital = sim_garbage(chip) & 1;
	}

	sim_output(chip, SIM_INT, SIM_LOW);
	drive_pwm_out(chip);
}

static void start_keyscan(struct sim_chip *chip)
{
	state_of(chip)->chip.key_moved_again = false;
	sim_scan_keys(chip, KEYSCAN_NS);
	sim_set_timer(chip, KEYSCAN_NS);
}

static void key_changed(struct sim_chip *chip)
{
	if (chip->keys.period_ns)
		state_of(chip)->chip.key_moved_again = true;
	else if (part_of(chip)->is_1200)
		start_keyscan(chip);
}

static void first_scan_done(struct sim_chip *chip)
{
	if (chip->keys.period_ns)
		sim_output(chip, SIM_INT, SIM_HIGH);
}

static void stop_keyscan(struct sim_chip *chip)
{
	sim_scan_keys(chip, 0);
	sim_output(chip, SIM_INT, SIM_LOW);
	if (state_of(chip)->chip.key_moved_again)
		start_keyscan(chip);
}

static void prepare_key_data(struct sim_chip *chip)
{
	struct state *state = state_of(chip);
	unsigned int row;

	sim_catch_up_keys(chip);
	chip->talking = true;
	state->chip.keys = 0;
	for (row = 0; row < 5; row++)
		state->chip.keys |= (chip->keys.scanned[row] & 0x3f) << 6 * row;
}

static void load_latches(struct sim_chip *chip)
{
	struct state *state = state_of(chip);
	u64 shifter = state->chip.shifter;
	unsigned int mode = shifter >> 48 & 15;
	bool with_display = !(mode & 1);

	if (!(part_of(chip)->modes & BIT(mode))) {
		sim_breach(chip, "test mode %u", mode);
		return;
	}
	if (state->chip.clocks < (with_display ? 64 : 16))
		sim_breach(chip, "mode %u after only %u bits", mode, state->chip.clocks);

	state->chip.mode_is_set = true;
	if (with_display)
		state->chip.latch = (shifter << 16 >> 16) | (shifter >> 52 << 48);
	if (mode == 1)
		state->chip.dimming_data = shifter >> 52 & 0x7ff;

	if (mode == 2 || mode == 3)
		state->chip.digital = false;
	if (mode == 4 || mode == 5 || (mode == 1 && part_of(chip)->is_1200))
		state->chip.digital = true;

	if (mode >= 6)
		prepare_key_data(chip);
	if (mode >= 8)
		stop_keyscan(chip);
}

static void clock_rises(struct sim_chip *chip)
{
	struct state *state = state_of(chip);
	unsigned int clock = state->chip.clocks++;

	if (chip->talking) {
		if (clock < 30)
			sim_output(chip, SIM_DOUT, sim_push_pull(state->chip.keys >> clock & 1));
		return;
	}

	state->chip.shifter = state->chip.shifter >> 1 | (u64)sim_level(chip, SIM_DATA) << 63;

	/* On the DATA line, "dout-line" is DATA I/O; on a line of its own it may be DATA OUT. */
	if (part_of(chip)->has_data_out && chip->taps[SIM_DOUT].line != chip->taps[SIM_DATA].line)
		sim_output(chip, SIM_DOUT, sim_push_pull(state->chip.shifter & 1));
}

static void cs_falls(struct sim_chip *chip)
{
	struct state *state = state_of(chip);

	if (chip->talking) {
		chip->talking = state->chip.clocks < 30;
		sim_output(chip, SIM_DOUT, SIM_FLOAT);
	} else {
		load_latches(chip);
	}
}

static void edge(struct sim_chip *chip, enum sim_pin pin, bool level)
{
	if (pin == SIM_CLOCK && level && sim_selected(chip))
		clock_rises(chip);
	else if (pin == SIM_SELECT && level)
		state_of(chip)->chip.clocks = 0;
	else if (pin == SIM_SELECT)
		cs_falls(chip);
	else if (pin == SIM_DIM)
		drive_pwm_out(chip);

	if (pin == SIM_DIM && level && part_of(chip)->is_1200 && !state_of(chip)->chip.mode_is_set)
		sim_breach(chip, "VPARK high before the mode is set");

	if (pin != SIM_CLOCK && pin != SIM_DATA && pin != SIM_DOUT)
		sim_show(chip);
}

static unsigned int analog_count(u32 millivolts)
{
	unsigned int step = ARRAY_SIZE(analog_steps) - 1;

	while (analog_steps[step].millivolts > millivolts)
		step--;

	return analog_steps[step].count;
}

/* Steps 0 to 64: the lamp falls by 1.25% a step and the tube by 4/2048, but never to 0. */
static unsigned int converted_count(u32 lamp_duty)
{
	unsigned int step = DIV_ROUND_UP(SIM_FULL_DUTY - min(lamp_duty, SIM_FULL_DUTY), 12500);

	return step < 64 ? 256 - 4 * step : 2;
}

static u32 duty(struct sim_chip *chip)
{
	bool is_1200 = part_of(chip)->is_1200;
	struct state *state = state_of(chip);
	unsigned int count;

	if (sim_level(chip, SIM_DIM) != is_1200)
		return sim_pin_duty(chip, SIM_BLANK);
	if (!is_1200 && !sim_level(chip, SIM_BLANK))
		return 0;

	if (state->chip.digital)
		count = min(state->chip.dimming_data, 2032U);
	else
		count = is_1200 ? analog_count(chip->millivolts) : converted_count(chip->lamp_duty);

	return count * SIM_FULL_DUTY / 2048;
}

static void look(struct sim_chip *chip, struct sim_glass *glass)
{
	struct state *state = state_of(chip);
	unsigned int seg;

	glass->grids = 2;
	glass->duty = duty(chip);
	for (seg = 0; seg < SEGS; seg++) {
		glass->lit[0] |= (state->chip.latch >> (state->bit_of_seg[seg] - 1) & 1) << seg;
		glass->lit[1] |= (state->chip.latch >> (state->bit_of_seg[seg] + 29) & 1) << seg;
	}
}

static const struct sim_limits limits = {
	.clock_period = 4000, .clock_pulse = 1300, .data_setup = 1000, .data_hold = 200,
	.select_setup = 2000, .select_hold = 2000, .select_width = 68000, .select_gap = 30000,
	.power_on = 300000, .power_off = 5000000, .output_delay = 1000,
};

static const struct part msc1200 = { .is_1200 = true, .modes = 0x3ff };
static const struct part msc1200v = { .is_1200 = true, .has_data_out = true, .modes = 0x3ff };
static const struct part msc1201 = { .has_data_out = true, .modes = 0x3f };

/* With no line on it, VPARK or VK is strapped so that dimming applies. */
#define MODEL(model_name, die, strap) {						\
	.name = model_name, .part = &(die), .limits = &limits,			\
	.state_size = sizeof(struct state), .select_level = true,		\
	.high_when_open = BIT(SIM_DOUT) | BIT(SIM_BLANK) | (strap),		\
	.low_at_power_on = BIT(SIM_DIM),					\
	.init = init, .power_on = power_on, .edge = edge, .look = look,		\
	.key_changed = key_changed, .timer = first_scan_done,			\
}

const struct sim_model sim_oki_models[] = {
	MODEL("msc1200", msc1200, BIT(SIM_DIM)),
	MODEL("msc1200v", msc1200v, BIT(SIM_DIM)),
	MODEL("msc1201", msc1201, 0),
	{ }
};
