// SPDX-License-Identifier: GPL-2.0
/* Key codes by name. The build makes the list from the kernel's header. */

#include <linux/input-event-codes.h>
#include <string.h>

#include "base/error.h"
#include "panel/panel.h"

#define KEY(name) { #name, name },

static const struct {
	const char *name;
	int code;
} keys[] = {
#include "keylist.h"
};

/* Takes KEY_PLAY, or play. Returns -1 for any other name. */
int key_code(const char *name)
{
	int i;

	for (i = 0; i < COUNT(keys); i++)
		if (!strcasecmp(keys[i].name, name) ||
		    (keys[i].name[0] == 'K' && !strcasecmp(keys[i].name + 4, name)))
			return keys[i].code;

	return -1;
}

const char *key_name(int code)
{
	int i;

	for (i = 0; i < COUNT(keys); i++)
		if (keys[i].code == code)
			return keys[i].name;

	return "unnamed";
}
