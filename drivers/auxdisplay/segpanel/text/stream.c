// SPDX-License-Identifier: GPL-2.0
/* Finds the line to show in a stream of bytes. */

#include <kunit/visibility.h>
#include <linux/errno.h>

#include "text/text.h"

static bool segpanel_starts_with(struct segpanel_text text, const char *prefix)
{
	return text.len >= strlen(prefix) && !memcmp(text.bytes, prefix, strlen(prefix));
}

static bool segpanel_has_utf16_bom(struct segpanel_text line)
{
	return segpanel_starts_with(line, "\xff\xfe") || segpanel_starts_with(line, "\xfe\xff");
}

/* Without a byte-order mark, UTF-16 shows by a NUL in exactly every other byte. */
static bool segpanel_looks_utf16(struct segpanel_text stream)
{
	size_t i;

	for (i = 1; i < stream.len; i++)
		if (!stream.bytes[i] == !stream.bytes[i - 1])
			return false;

	return stream.len >= 4;
}

/**
 * segpanel_last_line() - find the line that a stream leaves on the glass
 * @stream: bytes that begin at the start of a line
 * @line: the last line, finished or not, without its ending
 *
 * The bytes from @line to the end of @stream are all the state there is: with
 * more appended, they parse as the whole stream would.
 *
 * Return: 0, -EMSGSIZE if any line is too long, or -EILSEQ for UTF-16.
 */
int segpanel_last_line(struct segpanel_text stream, struct segpanel_text *line)
{
	const u8 *next = stream.bytes, *end = next + stream.len;

	if (segpanel_looks_utf16(stream))
		return -EILSEQ;

	do {
		line->bytes = next;
		while (next < end && !segpanel_ends_line(*next))
			next++;
		line->len = next - line->bytes;

		if (segpanel_has_utf16_bom(*line))
			return -EILSEQ;
		if (line->len > SEGPANEL_MAX_LINE)
			return -EMSGSIZE;
		if (next == end)
			break;

		if (*next == '\f')
			*line = (struct segpanel_text){ next, 0 };
		else if (*next == '\r' && next + 1 < end && next[1] == '\n')
			next++;
	} while (++next < end);

	return 0;
}
EXPORT_SYMBOL_IF_KUNIT(segpanel_last_line);

struct segpanel_text segpanel_drop_bom(struct segpanel_text line)
{
	static const char bom[] = "\xef\xbb\xbf";

	if (!segpanel_starts_with(line, bom))
		return line;

	return (struct segpanel_text){ line.bytes + strlen(bom), line.len - strlen(bom) };
}
