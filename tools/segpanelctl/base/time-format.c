// SPDX-License-Identifier: GPL-2.0
/* strftime() with the GNU conversions that musl lacks: %k, %l, %P, and the flags ^ and #. */

#include <ctype.h>
#include <string.h>

#include "base/content.h"

#define MAX_FIELD	256

/* Within @flags are also the width and the modifiers E and O. */
static void add_field(struct content *text, const char *flags, char conversion,
		      const struct tm *time)
{
	const char *padding = strchr("kl", conversion) ? "_" : "", *flag;
	bool to_lower = conversion == 'P' || (strchr(flags, '#') && strchr("pZ", conversion));
	bool to_upper = strchr(flags, '^') || (strchr(flags, '#') && strchr("aAbBh", conversion));
	char field[MAX_FIELD], *spec __free(string) = NULL;
	size_t i, len;

	/* musl takes one flag, so the last one goes alone. */
	for (flag = flags; *flag && strchr("_-0^#", *flag); flag++)
		if (!strchr("^#", *flag))
			padding = flag;
	spec = format("%%%.1s%s%c", padding, flag,
		      conversion == 'k' ? 'H' : conversion == 'l' ? 'I' :
		      conversion == 'P' ? 'p' : conversion);

	len = strftime(field, sizeof(field), spec, time);
	for (i = 0; i < len; i++)
		field[i] = to_lower ? tolower((unsigned char)field[i]) :
			   to_upper ? toupper((unsigned char)field[i]) : field[i];
	add_bytes(text, field, len);
}

/* With @hours_12, every hour is one of 12. What is no conversion stays as it is. */
struct content format_time(const char *pattern, const struct tm *time, bool hours_12)
{
	struct content text = {};
	size_t len;

	add_bytes(&text, NULL, 0);
	for (; *pattern; pattern += len) {
		size_t num_flags = *pattern == '%' ? strspn(pattern + 1, "_-^#0123456789EO") : 0;
		char conversion = *pattern == '%' ? pattern[1 + num_flags] : '\0',
		     *flags __free(string) = format("%.*s", (int)num_flags, pattern + 1);

		len = 1 + num_flags + !!conversion;
		if (!conversion ||
		    !strchr("aAbBcCdDeFgGhHIjklmMnpPrRsStTuUVwWxXyYzZ%", conversion)) {
			add_bytes(&text, pattern, len);
		} else if (!hours_12 || !strchr("HkRTX", conversion)) {
			add_field(&text, flags, conversion, time);
		} else {
			add_field(&text, flags, conversion == 'k' ? 'l' : 'I', time);
			if (strchr("RTX", conversion))
				add_text(&text, ":%02d", time->tm_min);
			if (strchr("TX", conversion))
				add_text(&text, ":%02d", time->tm_sec);
		}
	}

	return text;
}
