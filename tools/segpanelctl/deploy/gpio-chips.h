/* SPDX-License-Identifier: GPL-2.0 */
/* The running kernel's GPIO controllers. */

#ifndef DEPLOY_GPIO_CHIPS_H
#define DEPLOY_GPIO_CHIPS_H

/* @label is its name as gpiodetect gives it, and @node its path in the tree. */
struct gpio_chip {
	char *device;
	char *label;
	char *node;
	unsigned int lines;
};

const struct gpio_chip *gpio_chip_at(const char *node);
const struct gpio_chip *gpio_chip_called(const char *name);
char *label_for_chip(const struct gpio_chip *chip);
char *requester_of(const struct gpio_chip *chip, unsigned int line);

#endif /* DEPLOY_GPIO_CHIPS_H */
