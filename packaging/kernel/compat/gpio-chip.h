/* SPDX-License-Identifier: GPL-2.0 */
/* A GPIO chip whose set() returns a result, on top of one whose set() cannot. */

#include <linux/gpio/driver.h>

struct compat_gpio_chip {
	struct gpio_chip old;
	const char *label;
	struct device *parent;
	struct module *owner;
	int base;
	u16 ngpio;
	bool can_sleep;
	int (*get_direction)(struct compat_gpio_chip *chip, unsigned int line);
	int (*direction_input)(struct compat_gpio_chip *chip, unsigned int line);
	int (*direction_output)(struct compat_gpio_chip *chip, unsigned int line, int value);
	int (*get)(struct compat_gpio_chip *chip, unsigned int line);
	int (*set)(struct compat_gpio_chip *chip, unsigned int line, int value);
};

static inline struct compat_gpio_chip *compat_gpio(struct gpio_chip *old)
{
	return container_of(old, struct compat_gpio_chip, old);
}

static inline int compat_gpio_get_direction(struct gpio_chip *old, unsigned int line)
{
	return compat_gpio(old)->get_direction(compat_gpio(old), line);
}

static inline int compat_gpio_input(struct gpio_chip *old, unsigned int line)
{
	return compat_gpio(old)->direction_input(compat_gpio(old), line);
}

static inline int compat_gpio_output(struct gpio_chip *old, unsigned int line, int value)
{
	return compat_gpio(old)->direction_output(compat_gpio(old), line, value);
}

static inline int compat_gpio_get(struct gpio_chip *old, unsigned int line)
{
	return compat_gpio(old)->get(compat_gpio(old), line);
}

static inline void compat_gpio_set(struct gpio_chip *old, unsigned int line, int value)
{
	compat_gpio(old)->set(compat_gpio(old), line, value);
}

static inline int compat_gpiochip_add(struct device *dev, struct compat_gpio_chip *chip, void *data)
{
	struct gpio_chip *old = &chip->old;

	old->label = chip->label;
	old->parent = chip->parent;
	old->owner = chip->owner;
	old->base = chip->base;
	old->ngpio = chip->ngpio;
	old->can_sleep = chip->can_sleep;
	old->get_direction = compat_gpio_get_direction;
	old->direction_input = compat_gpio_input;
	old->direction_output = compat_gpio_output;
	old->get = compat_gpio_get;
	old->set = compat_gpio_set;

	return devm_gpiochip_add_data(dev, old, data);
}

#undef devm_gpiochip_add_data
#define devm_gpiochip_add_data		compat_gpiochip_add
#define gpiochip_get_data(chip)		gpiochip_get_data(&(chip)->old)
#define gpio_chip			compat_gpio_chip
