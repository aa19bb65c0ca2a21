// SPDX-License-Identifier: GPL-2.0
/* Makes a reading such as -12.34°C stand still, by rounding it and shortening its unit. */

#include <string.h>

#include "base/content.h"
#include "base/error.h"
#include "panel/fitting.h"
#include "panel/glass.h"
#include "panel/reading.h"

#define NUMERALS	"0123456789"

/* Each is a span of the text, and the unit is its rest. The prefix has the sign. */
struct reading {
	const char *text;
	size_t prefix;
	size_t whole;
	size_t decimals;
	const char *unit;
};

static bool parse_reading(const char *text, struct reading *reading)
{
	const char *mark;

	*reading = (struct reading){ text, strcspn(text, NUMERALS) };
	reading->whole = strspn(text + reading->prefix, NUMERALS);
	mark = text + reading->prefix + reading->whole;
	if (*mark == '.' || *mark == ',')
		reading->decimals = strspn(mark + 1, NUMERALS);
	reading->unit = mark + (reading->decimals ? 1 + reading->decimals : 0);

	/* 1,234 may be a thousand, and .5 is no 5. */
	return reading->whole && !strpbrk(reading->unit, NUMERALS) &&
	       !(*mark == ',' && reading->decimals == 3) &&
	       !(reading->prefix && strchr(".,", text[reading->prefix - 1]));
}

/* Numeral by numeral, so that no length is too much and a half goes away from zero. */
static struct content round_to(const struct reading *reading, size_t decimals)
{
	size_t mark = reading->prefix + reading->whole, at = mark + (decimals ? 1 + decimals : 0);
	bool carry = decimals < reading->decimals && reading->text[mark + 1 + decimals] >= '5';
	struct content number = {};

	add_bytes(&number, reading->text, at);
	while (carry && at-- > reading->prefix) {
		if (at == mark)
			continue;
		carry = number.bytes[at] == '9';
		number.bytes[at] = carry ? '0' : number.bytes[at] + 1;
	}
	if (carry)
		splice_text(&number, reading->prefix, 0, "1");

	return number;
}

static bool try_unit(const struct reading *reading, const char *unit, size_t len, struct line *line)
{
	size_t decimals = reading->decimals < MAX_DIGITS ? reading->decimals : MAX_DIGITS;

	do {
		struct content number __free(content) = round_to(reading, decimals);
		struct line shorter = {};

		add_to_line(&shorter, number.bytes, number.len);
		add_to_line(&shorter, unit, len);
		if (!shorter.too_long && !fit_line(&shorter, 0).scrolls) {
			*line = shorter;
			return true;
		}
	} while (decimals--);

	return false;
}

/* A text that is no reading, or cannot stand still at all, stays as it is. */
void fit_reading(struct line *line)
{
	char *copy __free(string) = format("%.*s", (int)line->len, line->bytes);
	char *unit __free(string) = NULL;
	struct reading reading;
	const char *rest;
	size_t len;

	if (!fit_line(line, 0).scrolls || !parse_reading(trim(copy), &reading))
		return;

	rest = reading.unit + strspn(reading.unit, " ");
	unit = format("%.40s", !strcmp(rest, "℃") ? "°C" : !strcmp(rest, "℉") ? "°F" : rest);
	for (len = strlen(unit); !try_unit(&reading, unit, len, line) && len;)
		while (--len && (unit[len] & 0xc0) == 0x80)
			;
}
