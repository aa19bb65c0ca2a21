// SPDX-License-Identifier: GPL-2.0
/* Reads what a person says is lit: segments, digits or marks. */

#include <ctype.h>
#include <string.h>

#include "commands/map/map.h"

/* "g" stands for g1 and g2, and so on. */
const char *parse_segments(const char *answer, void *result)
{
	struct search *search = result;
	int i, count = search->num_targets;

	memset(search->lit, 0, sizeof(search->lit));
	while (*(answer += strspn(answer, " ,\t"))) {
		size_t len = isdigit((unsigned char)answer[1]) ? 2 : 1;
		bool known = false;

		for (i = 0; i < count; i++) {
			if (!strncasecmp(segment_name(count, i), answer, len)) {
				search->lit[i] = true;
				known = true;
			}
		}
		if (!known)
			return "Use only the names in the drawing.";
		answer += len;
	}

	return NULL;
}

/* With fewer than ten digits, "134" is three numbers. Returns the position, or -1. */
static int take_number(const char **answer, int num_digits)
{
	int number = 0;

	while (isdigit((unsigned char)**answer) && number < MAX_DIGITS) {
		number = 10 * number + *(*answer)++ - '0';
		if (num_digits < 10)
			break;
	}

	return number <= num_digits ? number - 1 : -1;
}

const char *parse_numbers(const char *answer, void *result)
{
	struct search *search = result;

	memset(search->lit, 0, sizeof(search->lit));
	while (*(answer += strspn(answer, " ,\t"))) {
		int position = take_number(&answer, search->layout->num_digits);

		if (position < 0)
			return "Give digits by their numbers, from 1 on the left.";
		search->lit[position] = true;
	}

	return NULL;
}

const char *parse_marks(const char *answer, void *result)
{
	struct search *search = result;

	memset(search->lit, 0, sizeof(search->lit));
	while (*(answer += strspn(answer, " ,\t"))) {
		int position = take_number(&answer, search->layout->num_digits);
		bool *lit;

		if (position < 0 || !*answer || !strchr(".:^_*", *answer))
			return "Give each as a digit's number and then its mark, such as 2: or 3.";

		lit = &search->lit[MARKS * position];
		for (; *answer && strchr(".:^_*", *answer); answer++) {
			lit[DOT] |= *answer == '.';
			lit[HUB] |= *answer == '*';
			lit[UPPER] |= *answer == ':' || *answer == '^';
			lit[LOWER] |= *answer == ':' || *answer == '_';
		}
	}

	return NULL;
}
