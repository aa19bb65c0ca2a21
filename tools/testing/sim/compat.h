/* SPDX-License-Identifier: GPL-2.0 */
/* Kernel differences, as Kbuild finds them. The simulator shares no header with the drivers. */

#ifndef _SIM_COMPAT_H
#define _SIM_COMPAT_H

#include <linux/hrtimer.h>
#include <linux/pwm.h>

static inline void sim_timer_setup(struct hrtimer *timer,
				   enum hrtimer_restart (*function)(struct hrtimer *timer))
{
#ifdef SIM_HAS_HRTIMER_SETUP
	hrtimer_setup(timer, function, CLOCK_MONOTONIC, HRTIMER_MODE_REL_HARD);
#else
	hrtimer_init(timer, CLOCK_MONOTONIC, HRTIMER_MODE_REL_HARD);
	timer->function = function;
#endif
}

#if defined(CONFIG_PWM) && !defined(SIM_HAS_PWMCHIP_ALLOC)
#define pwmchip_parent(chip)	((chip)->dev)

static inline struct pwm_chip *devm_pwmchip_alloc(struct device *dev, unsigned int npwm,
						  size_t extra)
{
	struct pwm_chip *chip = devm_kzalloc(dev, sizeof(*chip) + extra, GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);

	chip->dev = dev;
	chip->npwm = npwm;
	chip->of_xlate = of_pwm_xlate_with_flags;
	chip->of_pwm_n_cells = 3;

	return chip;
}
#endif

#ifdef SIM_HAS_OVERLAY_BASE
#define sim_apply_fdt(blob, size, id)	of_overlay_fdt_apply(blob, size, id, NULL)
#else
#define sim_apply_fdt(blob, size, id)	of_overlay_fdt_apply(blob, size, id)
#endif

#ifdef SIM_HAS_GPIO_SET_RESULT
#define SIM_GPIO_SET	sim_gpio_set
#else
#define SIM_GPIO_SET	sim_gpio_set_unchecked
#endif

#endif /* _SIM_COMPAT_H */
