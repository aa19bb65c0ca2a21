// SPDX-License-Identifier: GPL-2.0
/* Seeded values and units on each glass: what a person reads off it is what was sent. */

#include "command.h"

#define PER_GLASS	100
#define SYMBOLS		"0123456789-.,k"

/* @eighth_pins says which digits' eighth pins are dots and colons. */
static const struct glass {
	const char *name;
	const char *eighth_pins;
	const char *teacher;
} glasses[] = {
	{ "usual", ".:  ", "plain" }, { "dvd", "  : :  ", "plain" },
	{ "dotted", "..... ", "plain" }, { "half", " :  ", "plain" },
	{ "plain", "    ", "plain" }, { "large", "   ", "large" },
};

static const char *const units[] = {
	"", "", "°C", " °F", "%", " kWh", " bar", " s", "s", " V", "k", " k", " bpm", " l",
	" Ohm",
};

/* The reader knows each symbol from seeing it after a 1. */
static uint64_t shapes[sizeof(SYMBOLS) - 1];

static void learn_symbols(const char *panel)
{
	int i;

	use(panel);
	for (i = 0; i < COUNT(shapes); i++) {
		show(str("1%c", SYMBOLS[i]));
		shapes[i] = get_words(SIM, "glass").word[1];
	}
}

/* A dark digit is a blank, and any other shape a question mark. */
static const char *read_glass(const struct glass *glass)
{
	static char seen[32];
	struct words lit = get_words(SIM, "glass");
	char *next = seen;
	int digit, i;

	for (digit = 0; glass->eighth_pins[digit]; digit++) {
		uint64_t mark = glass->eighth_pins[digit] == ' ' ? 0 : lit.word[digit] & 0x80;
		uint64_t shape = lit.word[digit] ^ mark;

		for (i = 0; i < COUNT(shapes) && shapes[i] != shape; i++)
			;
		if (shape || !mark)
			*next++ = !shape ? ' ' : i == COUNT(shapes) ? '?' :
				  SYMBOLS[i] == ',' ? '.' : SYMBOLS[i];
		if (mark)
			*next++ = glass->eighth_pins[digit];
	}
	*next = '\0';

	return seen;
}

static bool stands_still(void)
{
	const char *first = glass();
	int step;

	for (step = 0; step < 4; step++) {
		sleep_ms(500);
		if (strcmp(first, glass()))
			return false;
	}

	return true;
}

/* From 0.001 to 9,999,000, in one of the spellings that have one meaning. */
static const char *spell_value(uint32_t *seed, double *value)
{
	static const double scales[] = { 0.001, 0.001, 0.01, 0.1, 1, 10, 1000 };
	static char text[32];
	int decimals = next_random(seed) % 4, spelling = next_random(seed) % 4;
	char *digits = text + 1, *point;

	text[0] = '-';
	sprintf(digits, "%.*f", decimals,
		next_random(seed) % 10000 * scales[next_random(seed) % COUNT(scales)]);
	*value = atof(digits);
	point = strchr(digits, '.');

	if (spelling == 1 && point && *value < 1)
		memmove(digits, point, strlen(point) + 1);
	if (spelling == 3 && point && decimals < 3)
		*point = ',';
	if (spelling >= 2 && point && *value >= 1000 && *value < 1e6) {
		memmove(point - 2, point - 3, strlen(point) + 4);
		point[-3] = point[1] == '.' ? ',' : '.';
	}
	if (!*value || next_random(seed) % 3)
		return digits;
	*value = -*value;

	return text;
}

static bool is_true(const char *seen, double sent, const char *unit)
{
	char *rest;
	double value = strtod(seen, &rest), error = __builtin_fabs(value - sent);

	unit += strspn(unit, " ");
	if (rest == seen || !!strchr(seen, '-') != !!__builtin_signbit(sent) ||
	    strpbrk(rest, "0123456789") || (!strcmp(unit, "k") && !strchr(rest, 'k')))
		return false;

	return error <= 0.0500001 * __builtin_fabs(sent) || (strstr(unit, "°") && error <= 0.5);
}

TEST_F(board, what_stands_still_is_the_value_that_was_sent)
{
	uint32_t seed = atoi(getenv("SEED") ?: "1");
	const struct glass *glass;
	int i, standing;

	for (glass = glasses; glass < glasses + COUNT(glasses); glass++) {
		learn_symbols(glass->teacher);
		fresh(glass->name);
		for (i = 0, standing = 0; i < PER_GLASS; i++) {
			const char *unit = units[next_random(&seed) % COUNT(units)];
			const char *seen, *number;
			double sent;

			number = spell_value(&seed, &sent);
			ASSERT_EQ(0, run(str("segpanelctl -d %s show --fit '%s%s'", glass->name,
					     number, unit)));
			if (!stands_still())
				continue;

			standing++;
			seen = read_glass(glass);
			EXPECT_TRUE(is_true(seen, sent, unit))
				TH_LOG("%s%s on %s reads \"%s\"", number, unit, glass->name, seen);
		}
		EXPECT_LT(PER_GLASS / 5, standing);
	}
}

TEST_HARNESS_MAIN
