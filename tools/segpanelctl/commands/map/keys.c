// SPDX-License-Identifier: GPL-2.0
/* Maps the keys: each is pressed, and then named. */

#include <errno.h>
#include <linux/input-event-codes.h>

#include "commands/map/map.h"

static const struct panel *panel;
static struct key *keys;
static int num_keys;

static bool is_mapped(const struct key *key)
{
	int i;

	for (i = 0; i < num_keys; i++)
		if (keys[i].row == key->row && keys[i].column == key->column)
			return true;

	return false;
}

static bool listen_for_key(char *answer, void *result)
{
	struct key held[MAX_KEYS];
	int i, count = scan_keys(panel, held);

	for (i = 0; i < count; i++) {
		if (!is_mapped(&held[i])) {
			snprintf(answer, MAX_ANSWER, "%d %d", held[i].row, held[i].column);
			fprintf(stderr, "%s\n", answer);
			return true;
		}
	}

	return false;
}

static const char *parse_key_place(const char *answer, void *result)
{
	struct key *key = result;
	char more;

	key->row = -1;
	if (*answer && (sscanf(answer, "%3d %3d %c", &key->row, &key->column, &more) != 2 ||
			key->row < 0 || key->row > 4 || key->column < 0 || key->column > 15 ||
			is_mapped(key)))
		return "Press the key on the panel, not here.";

	return NULL;
}

static const char *parse_key_name(const char *answer, void *result)
{
	struct key *key = result;

	key->code = key_code(answer);

	return key->code < 0 ? "Linux has no such key. Try play, stop, power, up, 1 or f1." :
			       NULL;
}

/* Returns how many of @found, which has room for MAX_KEYS, it has filled in. */
int map_keys(const struct panel *to_map, struct key *found)
{
	struct key held[MAX_KEYS];

	panel = to_map;
	keys = found;
	if (scan_keys(panel, held) < 0 && errno == EOPNOTSUPP)
		return 0;

	for (num_keys = 0; num_keys < MAX_KEYS; num_keys++) {
		struct key *key = &keys[num_keys];

		fputs("Press a new key on the panel, or Enter here if none is left.", prompt());
		ask(&(struct question){ {}, parse_key_place, key, listen_for_key });
		if (key->row < 0)
			break;

		fputs("What is that key, by its Linux name? (play, KEY_EJECTCD, volumeup, ...)",
		      prompt());
		ask(&(struct question){ {}, parse_key_name, key });
		if (key->code == KEY_POWER || key->code == KEY_POWER2)
			fputs("Warning: a key named power will switch the machine off, unless\n"
			      "logind.conf has HandlePowerKey=ignore. Type undo to rename it.\n",
			      stderr);
	}

	return num_keys;
}
