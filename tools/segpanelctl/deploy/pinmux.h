/* SPDX-License-Identifier: GPL-2.0 */
/* What the running kernel's pin controllers say of a GPIO line. */

#ifndef DEPLOY_PINMUX_H
#define DEPLOY_PINMUX_H

#include <stdbool.h>

#include "base/content.h"

/**
 * struct pin_use - one line
 * @readable: the kernel tells of its pin controllers at all
 * @has_pins: one of them has lines of this GPIO controller
 * @name: the pin's; NULL if none has this line
 * @owner: the device that has muxed it, or NULL
 * @groups: the names of the pin groups that it is in, each with a NUL
 */
struct pin_use {
	bool readable;
	bool has_pins;
	char *name;
	char *owner;
	struct content groups;
};

struct pin_use find_pin_use(const char *chip_label, unsigned int line);
void free_pin_use(struct pin_use *use);

#endif /* DEPLOY_PINMUX_H */
