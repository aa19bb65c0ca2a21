/* SPDX-License-Identifier: GPL-2.0 */
/* Seeded random glass for board.dts. Only the scripted user knows it. */

#include "harness.h"

#define MAX_DIGITS	9
#define MAX_ICONS	29
#define NONE		(-1)
#define PIN(grid, segment)	((grid) * 64 + (segment))

/* CORNER is straight, with an icon on the last pair of its scan mode. */
enum style { STRAIGHT, TRANSPOSED, PACKED, SCATTERED, DVD, CORNER };

struct chip {
	int grids;
	int segments;
	int key_rows;
	int key_columns;
};

struct wiring {
	int num_digits;
	struct digit {
		char kind;
		int count;
		int pins[16];
		int dot, upper, lower, hub;
	} digits[MAX_DIGITS];
	int num_icons;
	int icons[MAX_ICONS];
	int num_keys;
	int key_row[2], key_column[2];

	struct chip chip;
	uint32_t seed;
	bool taken[PIN(MAX_GRIDS, 0)];
};

/* The third would break an overlay that did not escape it. */
static const char *icon_name(int i)
{
	static const char *const names[] = { "play", "rec", "a\"; b\\ {%s" };

	return i < COUNT(names) ? names[i] : str("icon%d", i);
}

static void shuffle(struct wiring *wiring, int *order, int count)
{
	int i, j;

	for (i = 0; i < count; i++) {
		j = next_random(&wiring->seed) % (i + 1);
		order[i] = order[j];
		order[j] = i;
	}
}

static int free_pin(struct wiring *wiring)
{
	int pin;

	do {
		pin = PIN(next_random(&wiring->seed) % wiring->chip.grids,
			  next_random(&wiring->seed) % wiring->chip.segments);
	} while (wiring->taken[pin]);
	wiring->taken[pin] = true;

	return pin;
}

static void add_digits(struct wiring *wiring, const char *kinds)
{
	for (; *kinds; kinds++) {
		struct digit *digit = &wiring->digits[wiring->num_digits++];

		memset(digit, NONE, sizeof(*digit));
		digit->kind = *kinds;
		digit->count = *kinds == 'M' ? 16 : *kinds == 'X' ? 14 : 7;
	}
}

/* Where segment @line of the digit in @slot is. Chips with few grids have slots side by side. */
static int regular_pin(const struct chip *chip, enum style style, int slot, int line)
{
	int across = chip->segments / (style == PACKED ? 7 : 8);

	if (chip->grids > 2 && style != PACKED)
		return style == STRAIGHT ? PIN(slot, line) : PIN(line, slot);
	if (style == TRANSPOSED)
		return PIN(slot / across, across * line + slot % across);

	return PIN(slot / across, slot % across * (style == PACKED ? 7 : 8) + line);
}

static void wire_regularly(struct wiring *wiring, enum style style)
{
	const struct chip *chip = &wiring->chip;
	int slots[64], lines[64], num_slots, num_lines, i, j;

	if (chip->grids > 2 && style != PACKED) {
		num_slots = style == STRAIGHT ? chip->grids : chip->segments;
		num_lines = style == STRAIGHT ? chip->segments : chip->grids;
	} else {
		num_lines = style == PACKED ? 7 : 8;
		num_slots = chip->grids * (chip->segments / num_lines);
	}
	shuffle(wiring, slots, num_slots);
	shuffle(wiring, lines, num_lines);

	for (i = 0; i < wiring->num_digits; i++) {
		/* Packed glass has one digit with two segments exchanged. */
		bool odd = style == PACKED && i == 3;

		for (j = 0; j < 7; j++) {
			int line = lines[odd && j > 4 ? 11 - j : j];
			int pin = regular_pin(chip, style, slots[i], line);

			if (wiring->digits[i].kind == '1' && j != 1 && j != 2)
				continue;
			wiring->digits[i].pins[j] = pin;
			wiring->taken[pin] = true;
		}
	}
}

/* Two digits on a grid, wired differently, and the last digit differently again. */
static void wire_dvd(struct wiring *wiring)
{
	int grids[MAX_GRIDS], lines[16], count = 2 * wiring->chip.grids - 3, i, j;

	shuffle(wiring, grids, wiring->chip.grids);
	shuffle(wiring, lines, 16);
	add_digits(wiring, &"888888888"[9 - count]);
	for (i = 0; i < count; i++) {
		for (j = 0; j < 7; j++) {
			int line = lines[i % 2 * 8 + (i == count - 1 && j > 4 ? 11 - j : j)];

			wiring->digits[i].pins[j] = PIN(grids[i / 2], line);
			wiring->taken[PIN(grids[i / 2], line)] = true;
		}
	}

	for (i = count - 5; i < count - 2; i += 2) {
		wiring->digits[i].upper = free_pin(wiring);
		wiring->digits[i].lower = wiring->digits[i].upper;
	}
	while (wiring->num_icons < (count == 7 ? 26 : 29))
		wiring->icons[wiring->num_icons++] = free_pin(wiring);
}

static void wire_glass(struct wiring *wiring, enum style style)
{
	int i, j, pins = wiring->chip.grids * wiring->chip.segments;

	if (style == SCATTERED)
		add_digits(wiring, pins > 60 ? "X8M8" : pins > 33 ? "X8X8" : "X8");
	else
		add_digits(wiring, style == PACKED ? "1888" : "8888");

	if (style != SCATTERED)
		wire_regularly(wiring, style);
	for (i = 0; i < wiring->num_digits && style == SCATTERED; i++)
		for (j = 0; j < wiring->digits[i].count; j++)
			wiring->digits[i].pins[j] = free_pin(wiring);

	/* The first digit then has its centre uprights on one pin, and a dot at its centre. */
	if (style == SCATTERED) {
		wiring->taken[wiring->digits[0].pins[12]] = false;
		wiring->digits[0].pins[12] = wiring->digits[0].pins[9];
		wiring->digits[0].hub = free_pin(wiring);
	}

	wiring->digits[1].upper = free_pin(wiring);
	wiring->digits[1].lower = style == SCATTERED ? free_pin(wiring) : wiring->digits[1].upper;
	if (style >= PACKED) {
		wiring->digits[0].dot = free_pin(wiring);
		while (wiring->num_icons < 3)
			wiring->icons[wiring->num_icons++] = free_pin(wiring);
	}
}

static void wire_corner(struct wiring *wiring)
{
	int i, j;

	add_digits(wiring, &"88888888"[8 - wiring->chip.grids]);
	for (i = 0; i < wiring->num_digits; i++)
		for (j = 0; j < 7; j++)
			wiring->digits[i].pins[j] = PIN(i, j);
	wiring->icons[wiring->num_icons++] = PIN(0, 8);
	wiring->icons[wiring->num_icons++] = PIN(wiring->chip.grids - 1, wiring->chip.segments - 1);
}

static void make_wiring(struct wiring *wiring, const char *name, struct chip chip, enum style style)
{
	*wiring = (struct wiring){ .chip = chip };
	for (; *name; name++)
		wiring->seed = 31 * wiring->seed + *name;

	if (style == DVD)
		wire_dvd(wiring);
	else if (style == CORNER)
		wire_corner(wiring);
	else
		wire_glass(wiring, style);

	for (; wiring->num_keys < 2 && chip.key_rows; wiring->num_keys++) {
		wiring->key_row[wiring->num_keys] = next_random(&wiring->seed) % chip.key_rows;
		wiring->key_column[wiring->num_keys] =
			next_random(&wiring->seed) % (chip.key_columns / 2) * 2 + wiring->num_keys;
	}
}
