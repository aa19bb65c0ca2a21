// SPDX-License-Identifier: GPL-2.0
/* The board's lines, as GPIOs. */

#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/module.h>
#include <linux/property.h>

#include "sim.h"

/* The time that one access takes: none on a fast SoC, a sleep on an I2C expander. */
static struct sim_board *sim_gpio_access(struct gpio_chip *gpio, unsigned int line)
{
	struct sim_board *board = gpiochip_get_data(gpio);
	unsigned long us = DIV_ROUND_UP(board->line_delay_ns, NSEC_PER_USEC);

	if (irqs_disabled())
		sim_host_breach(board, line, "line accessed with interrupts off");

	if (gpio->can_sleep)
		usleep_range(us, us + 1);
	else if (board->line_delay_ns)
		ndelay(board->line_delay_ns);

	return board;
}

static int sim_gpio_set(struct gpio_chip *gpio, unsigned int line, int value)
{
	struct sim_board *board = sim_gpio_access(gpio, line);

	if (READ_ONCE(board->lines[line].host) != SIM_FLOAT)
		sim_host_set(board, line, value);

	return 0;
}

static void __maybe_unused sim_gpio_set_unchecked(struct gpio_chip *gpio, unsigned int line,
						  int value)
{
	sim_gpio_set(gpio, line, value);
}

static int sim_gpio_get(struct gpio_chip *gpio, unsigned int line)
{
	struct sim_board *board = sim_gpio_access(gpio, line);

	return sim_host_fails(board, line, true) ? -EIO : sim_host_sample(board, line);
}

static int sim_gpio_output(struct gpio_chip *gpio, unsigned int line, int value)
{
	sim_host_set(sim_gpio_access(gpio, line), line, value);

	return 0;
}

static int sim_gpio_input(struct gpio_chip *gpio, unsigned int line)
{
	struct sim_board *board = sim_gpio_access(gpio, line);

	if (board->lines[line].is_output)
		return -EIO;

	sim_host_drive(board, line, SIM_FLOAT, SIM_FULL_DUTY);

	return 0;
}

static int sim_gpio_get_direction(struct gpio_chip *gpio, unsigned int line)
{
	struct sim_board *board = gpiochip_get_data(gpio);

	return READ_ONCE(board->lines[line].host) == SIM_FLOAT ? GPIO_LINE_DIRECTION_IN :
								 GPIO_LINE_DIRECTION_OUT;
}

static bool sim_lists_line(struct sim_board *board, const char *name, unsigned int line)
{
	int count = min(device_property_count_u32(board->dev, name), SIM_MAX_SLOW);
	u32 lines[SIM_MAX_SLOW];

	if (count <= 0 || device_property_read_u32_array(board->dev, name, lines, count))
		return false;

	while (count && lines[count - 1] != line)
		count--;

	return count;
}

static void sim_read_quirks(struct sim_board *board)
{
	unsigned int i;

	for (i = 0; i < board->num_lines; i++) {
		if (sim_lists_line(board, "falling-lines", i))
			board->lines[i].rests = SIM_FALLS;
		if (sim_lists_line(board, "floating-lines", i))
			board->lines[i].rests = SIM_KEEPS_LEVEL;
		board->lines[i].is_output = sim_lists_line(board, "output-only-lines", i);
		if (board->lines[i].rests)
			sim_rest(&board->lines[i]);
	}
}

int sim_add_gpio(struct sim_board *board)
{
	struct gpio_chip *gpio = devm_kzalloc(board->dev, sizeof(*gpio), GFP_KERNEL);

	if (!gpio)
		return -ENOMEM;

	sim_read_quirks(board);
	gpio->label = dev_name(board->dev);
	device_property_read_string(board->dev, "label", &gpio->label);
	gpio->parent = board->dev;
	gpio->owner = THIS_MODULE;
	gpio->base = -1;
	gpio->ngpio = board->num_lines;
	gpio->can_sleep = device_property_read_bool(board->dev, "lines-sleep");
	gpio->get = sim_gpio_get;
	gpio->set = SIM_GPIO_SET;
	gpio->direction_output = sim_gpio_output;
	gpio->direction_input = sim_gpio_input;
	gpio->get_direction = sim_gpio_get_direction;

	return devm_gpiochip_add_data(board->dev, gpio, board);
}
