// SPDX-License-Identifier: GPL-2.0
/* The chips that the drivers know. */

#include <string.h>

#include "base/error.h"
#include "panel/panel.h"

/* Built in, since the driver that could tell may be what is missing. */
static const struct {
	const char *module;
	const char *chip;
} chips[] = {
#include "chiplist.h"
};

/* By the part after the vendor, as SPI matches. */
const char *module_for(const char *compatible)
{
	const char *comma = strchr(compatible, ',');
	int i;

	for (i = 0; i < COUNT(chips); i++)
		if (!strcmp(chips[i].chip, comma ? comma + 1 : compatible))
			return chips[i].module;

	return NULL;
}
