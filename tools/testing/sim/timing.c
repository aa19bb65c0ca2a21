// SPDX-License-Identifier: GPL-2.0
/* Holds the host's edges against a datasheet's limits. */

#include <linux/stdarg.h>

#include "sim.h"

void sim_breach(struct sim_chip *chip, const char *fmt, ...)
{
	va_list args;

	if (chip->breaches++)
		return;

	va_start(args, fmt);
	vsnprintf(chip->first_breach, sizeof(chip->first_breach), fmt, args);
	va_end(args);
}

/* A coarse clock gets one tick's benefit of the doubt, but no time at all is never enough. */
void sim_check_since(struct sim_chip *chip, const char *what, u64 then, u32 least_ns)
{
	u64 passed = sim_now(chip->board) - then;

	if (then && least_ns && (!passed || passed + chip->board->clock_tick_ns < least_ns))
		sim_breach(chip, "%s: %llu ns, needs %u", what, passed, least_ns);
}

static void sim_check_clock(struct sim_chip *chip, bool level, u64 now)
{
	const struct sim_limits *limits = chip->model->limits;
	struct sim_times *times = &chip->times;

	sim_check_since(chip, "select to clock", times->select, limits->select_setup);
	sim_check_since(chip, "clock pulse", times->clock_edge, limits->clock_pulse);
	times->clock_edge = now;
	if (!level)
		return;

	sim_check_since(chip, "clock period", times->clock_rise, limits->clock_period);
	if (!chip->talking)
		sim_check_since(chip, "data setup", times->data_edge, limits->data_setup);
	times->clock_rise = now;
	chip->record.bits++;
}

static void sim_check_select(struct sim_chip *chip, u64 now)
{
	const struct sim_limits *limits = chip->model->limits;
	struct sim_times *times = &chip->times;

	if (sim_selected(chip)) {
		sim_check_since(chip, "select gap", times->deselect, limits->select_gap);
		sim_check_since(chip, "power-on to select", times->power_on, limits->power_on);
		times->select = now;
		times->clock_edge = 0;
		times->clock_rise = 0;
	} else {
		sim_check_since(chip, "select width", times->select, limits->select_width);
		sim_check_since(chip, "clock to deselect", times->clock_edge, limits->select_hold);
		times->deselect = now;
	}
}

static void sim_check_supplies(struct sim_chip *chip, enum sim_pin pin, bool level, u64 now)
{
	bool glass_is_fed = (chip->taps[SIM_VEE].line && sim_level(chip, SIM_VEE)) ||
			    (chip->taps[SIM_FILAMENT].line && sim_level(chip, SIM_FILAMENT));

	if (glass_is_fed && !sim_level(chip, SIM_VDD))
		sim_breach(chip, "glass supply on without VDD");
	if (chip->taps[SIM_VEE].line && sim_level(chip, SIM_VEE) && !sim_level(chip, SIM_FILAMENT))
		sim_breach(chip, "VEE on with a cold filament");
	if (pin != SIM_VDD)
		return;

	if (level) {
		for (pin = 0; pin < SIM_PINS; pin++)
			if ((chip->model->low_at_power_on & BIT(pin)) && chip->taps[pin].line &&
			    sim_level(chip, pin))
				sim_breach(chip, "pin %d high as VDD comes on", pin);
		sim_check_since(chip, "power off", chip->times.power_off,
				chip->model->limits->power_off);
		chip->times.power_on = now;
		chip->record.power_ups++;
	} else {
		chip->times.power_off = now;
	}
}

void sim_check_edge(struct sim_chip *chip, enum sim_pin pin, bool level)
{
	u64 now = sim_now(chip->board);

	switch (pin) {
	case SIM_CLOCK:
		if (!sim_selected(chip))
			break;
		if (!sim_level(chip, SIM_VDD))
			sim_breach(chip, "clocked without VDD");
		sim_check_clock(chip, level, now);
		break;
	case SIM_DATA:
		if (sim_selected(chip) && !chip->talking)
			sim_check_since(chip, "data hold", chip->times.clock_rise,
					chip->model->limits->data_hold);
		chip->times.data_edge = now;
		break;
	case SIM_SELECT:
		sim_check_select(chip, now);
		break;
	case SIM_VDD:
	case SIM_VEE:
	case SIM_FILAMENT:
		sim_check_supplies(chip, pin, level, now);
		break;
	default:
		break;
	}
}
