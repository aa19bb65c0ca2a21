// SPDX-License-Identifier: GPL-2.0
/* Makes a reading such as -12.34°C stand still, by rounding it and dropping its unit. */

#include <stdlib.h>
#include <string.h>

#include "panel/line.h"

#define NUMERALS	"0123456789"
#define MAX_ERROR	0.05

/* @prefix has any label and the sign. @numerals has no marks, and @whole of them are whole. */
struct reading {
	struct content prefix;
	struct content numerals;
	size_t whole;
	char point;
	bool is_grouped;
	const char *unit;
};

/* The mark before the decimals, which may be absent; or 0 if @number has no one meaning. */
static char decimal_point(const char *number)
{
	if (matches("[1-9][0-9]{0,2},[0-9]{3}", number))
		return 0;
	if (matches("[0-9]*([.][0-9]+)?|[1-9][0-9]{0,2}(,[0-9]{3})+([.][0-9]+)?", number))
		return '.';

	return matches("([0-9]*|[1-9][0-9]{0,2}([.][0-9]{3})+),[0-9]+", number) ? ',' : 0;
}

static bool parse_reading(const char *text, struct reading *reading)
{
	char *number __free(string) = NULL;
	const char *start = text + strcspn(text, NUMERALS), *at;

	if (!*start)
		return false;
	if (start > text && strchr(".,", start[-1])) {
		/* The point of "No.5" may be no decimal one. */
		if (--start > text && !strchr(" +-", start[-1]))
			return false;
	}

	for (at = start; strspn(at + (*at == '.' || *at == ','), NUMERALS);)
		at += 1 + strspn(at + 1, NUMERALS);
	number = format("%.*s", (int)(at - start), start);
	reading->unit = at + strspn(at, " ");
	reading->point = decimal_point(number);
	reading->is_grouped = matches(".*[.,].*[.,].*", number);

	add_bytes(&reading->prefix, text, start - text);
	for (at = number; *at; at++)
		if (strchr(NUMERALS, *at))
			add_bytes(&reading->numerals, at, 1);
	at = strchr(number, reading->point ?: '.');
	reading->whole = reading->numerals.len - (at ? strlen(at + 1) : 0);

	return reading->point && !strpbrk(reading->unit, NUMERALS);
}

/* Numeral by numeral, so that no length is too much and a half goes away from zero. */
static struct content round_to(const struct reading *reading, size_t decimals)
{
	size_t at = reading->whole + decimals;
	bool carry = at < reading->numerals.len && reading->numerals.bytes[at] >= '5';
	struct content number = {};

	add_bytes(&number, reading->numerals.bytes, at);
	while (carry && at--) {
		carry = number.bytes[at] == '9';
		number.bytes[at] = carry ? '0' : number.bytes[at] + 1;
	}
	if (carry || !number.len)
		splice_text(&number, 0, 0, "%d", carry);
	if (decimals)
		splice_text(&number, number.len - decimals, 0, ".");

	return number;
}

static bool is_temperature(const char *unit)
{
	return matches("(°|º|˚) ?[CF]?|℃|℉", unit);
}

static bool try_unit(const struct reading *reading, size_t most, const char *unit,
		     struct line *line)
{
	size_t all = reading->numerals.len - reading->whole, decimals = all < most ? all : most;
	struct content exact __free(content) = round_to(reading, all);

	do {
		struct content number __free(content) = round_to(reading, decimals);
		double sent = strtod(exact.bytes, NULL), shown = strtod(number.bytes, NULL);
		struct line shorter = {};

		if (__builtin_fabs(shown - sent) > MAX_ERROR * sent &&
		    !is_temperature(reading->unit))
			return false;
		if (decimals)
			number.bytes[number.len - decimals - 1] = reading->point;

		add_to_line(&shorter, reading->prefix.bytes, reading->prefix.len);
		add_to_line(&shorter, number.bytes, number.len);
		add_to_line(&shorter, unit, strlen(unit));
		if (!shorter.too_long && !fit_line(&shorter, 0).scrolls) {
			*line = shorter;
			return true;
		}
	} while (decimals--);

	return false;
}

/* A text that is no reading, or cannot stand still and be true, stays as it is. */
void fit_reading(struct line *line, size_t most_decimals)
{
	char *copy __free(string) = format("%.*s", (int)line->len, line->bytes);
	struct reading reading = {};
	const char *unit;

	if (parse_reading(trim(copy), &reading) &&
	    (fit_line(line, 0).scrolls || reading.is_grouped ||
	     reading.numerals.len - reading.whole > most_decimals)) {
		unit = !strcmp(reading.unit, "℃") ? "°C" :
		       !strcmp(reading.unit, "℉") ? "°F" : reading.unit;
		/* A bare multiplier is part of the value. */
		if (!try_unit(&reading, most_decimals, unit, line) &&
		    !(is_temperature(unit) && try_unit(&reading, most_decimals, "°", line)) &&
		    !matches("[kKMGTP]i?|[mnu]|µ|μ", unit))
			try_unit(&reading, most_decimals, "", line);
	}

	free(reading.prefix.bytes);
	free(reading.numerals.bytes);
}
