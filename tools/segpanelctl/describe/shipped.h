/* SPDX-License-Identifier: GPL-2.0 */
/* The overlays that come with segpanel. */

#ifndef DESCRIBE_SHIPPED_H
#define DESCRIBE_SHIPPED_H

#include <stdbool.h>

#include "describe/description.h"

enum { PIN_CLOCK, PIN_DATA, PIN_SELECT, PIN_DOUT, PIN_INT, PIN_VPARK, NUM_PINS };

/* What a person has asked for. What is 0 or NULL stays as it is shipped. */
struct wiring {
	const char *chip;
	const char *name;
	const char *spi;
	const char *pins[NUM_PINS];
	int chip_select;
	int chain;
	int speed;
	bool open_drain;
	bool keyboard;
	bool flip;
	bool miso;
};

void list_shipped_chips(void);
struct node *describe_shipped(const struct wiring *wiring, const void *board);

#endif /* DESCRIBE_SHIPPED_H */
