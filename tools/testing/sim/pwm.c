// SPDX-License-Identifier: GPL-2.0
/* The board's first lines, as PWMs. A line carries the duty, not each pulse. */

#include <linux/math64.h>
#include <linux/pwm.h>

#include "sim.h"

#define SIM_MAX_PWMS	64U

static int sim_pwm_apply(struct pwm_chip *chip, struct pwm_device *pwm,
			 const struct pwm_state *state)
{
	u32 duty = state->enabled ? pwm_get_relative_duty_cycle(state, SIM_FULL_DUTY) : 0;

	if (state->polarity == PWM_POLARITY_INVERSED)
		duty = SIM_FULL_DUTY - duty;

	sim_host_drive(dev_get_drvdata(pwmchip_parent(chip)), pwm->hwpwm, sim_push_pull(duty),
		       duty);

	return 0;
}

static const struct pwm_ops sim_pwm_ops = {
	.apply = sim_pwm_apply,
};

int sim_add_pwm(struct sim_board *board)
{
	struct pwm_chip *chip;

	chip = devm_pwmchip_alloc(board->dev, min(board->num_lines, SIM_MAX_PWMS), 0);
	if (IS_ERR(chip))
		return PTR_ERR(chip);

	chip->ops = &sim_pwm_ops;

	return devm_pwmchip_add(board->dev, chip);
}
