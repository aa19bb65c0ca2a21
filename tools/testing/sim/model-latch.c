// SPDX-License-Identifier: GPL-2.0
/* A plain shift register that latches as its select falls, such as trails an OKI chain. */

#include <linux/property.h>

#include "sim.h"

struct state {
	u32 outputs;
	u64 stages;
	u64 latch;
};

static struct state *state_of(struct sim_chip *chip)
{
	return (struct state *)chip->state;
}

static int init(struct sim_chip *chip)
{
	u32 *outputs = &state_of(chip)->outputs;

	device_property_read_u32(&chip->dev, "outputs", outputs);

	return *outputs >= 1 && *outputs <= 32 ? 0 : -EINVAL;
}

static void power_on(struct sim_chip *chip, bool garbage)
{
	state_of(chip)->stages = sim_garbage(chip);
	state_of(chip)->latch = sim_garbage(chip);
}

static void edge(struct sim_chip *chip, enum sim_pin pin, bool level)
{
	struct state *state = state_of(chip);

	if (pin == SIM_CLOCK && level)
		state->stages = state->stages << 1 | sim_level(chip, SIM_DATA);

	if (pin == SIM_SELECT && !level) {
		state->latch = state->stages;
		sim_show(chip);
	}
}

static void look(struct sim_chip *chip, struct sim_glass *glass)
{
	glass->grids = 1;
	glass->duty = SIM_FULL_DUTY;
	glass->lit[0] = state_of(chip)->latch & (BIT_ULL(state_of(chip)->outputs) - 1);
}

/* Far faster than the chips in front of it. */
static const struct sim_limits limits;

const struct sim_model sim_latch_models[] = {
	{
		.name = "latch",
		.limits = &limits,
		.state_size = sizeof(struct state),
		.select_level = true,
		.init = init,
		.power_on = power_on,
		.edge = edge,
		.look = look,
	},
	{ }
};
