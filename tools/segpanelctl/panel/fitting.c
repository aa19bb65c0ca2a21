// SPDX-License-Identifier: GPL-2.0
/* Foresees where a text will go, by running the driver's own text layer. */

#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "base/files.h"
#include "panel/line.h"

static const struct segpanel_layout *layout;
static struct seg7_conversion_map seg7;
static struct seg14_conversion_map seg14;
static const struct segpanel_fonts fonts = { &seg7, &seg14 };

void load_fit_context(const struct panel *panel)
{
	if (!panel->layout.num_digits)
		die("%s has no digits; 'segpanelctl map' finds them", panel->device);

	layout = to_driver_layout(&panel->layout);

	/* The kernel's own line display has a file for only one of them. */
	if (read_file(panel->sysfs, "linedisp/map_seg7", &seg7, sizeof(seg7)) < 0)
		segpanel_default_font7(&seg7);
	if (read_file(panel->sysfs, "linedisp/map_seg14", &seg14, sizeof(seg14)) < 0)
		segpanel_default_font14(&seg14);
}

/* The result lasts until the next call. */
struct segpanel_fit fit_line(const struct line *line, int left_blanks)
{
	static u32 glyphs[MAX_DIGITS + sizeof(line->bytes)];
	size_t len = segpanel_decode((struct segpanel_text){ line->bytes, line->len },
				     glyphs + left_blanks);
	int i;

	for (i = 0; i < left_blanks; i++)
		glyphs[i] = ' ';

	return segpanel_fit(layout, &fonts, (struct segpanel_glyphs){ glyphs, left_blanks + len });
}

/* How many scroll steps take the first @num_glyphs off the glass. */
int count_steps(const struct segpanel_fit *fit, size_t num_glyphs)
{
	struct segpanel_frame frame;
	size_t start = 0;
	int steps = 0;

	do {
		start = segpanel_render(layout, &fonts, fit, start, &frame);
		steps++;
	} while (start && start < num_glyphs);

	return steps;
}

void add_to_line(struct line *line, const void *bytes, size_t len)
{
	line->too_long |= line->len + len > SEGPANEL_MAX_LINE;
	if (line->too_long)
		return;

	memcpy(line->bytes + line->len, bytes, len);
	line->len += len;
}

/* As UTF-8, which for a shape has three or four bytes. */
void add_glyph(struct line *line, u32 glyph)
{
	u8 bytes[] = { 0xf0 | glyph >> 18, 0x80 | (glyph >> 12 & 0x3f), 0x80 | (glyph >> 6 & 0x3f),
		       0x80 | (glyph & 0x3f) };

	if (glyph == SEGPANEL_GLYPH_DEGREE) {
		add_to_line(line, "°", strlen("°"));
	} else if (segpanel_is_large_shape(glyph)) {
		add_to_line(line, bytes, 4);
	} else if (segpanel_is_small_shape(glyph)) {
		bytes[1] |= 0xe0;
		add_to_line(line, bytes + 1, 3);
	} else {
		add_to_line(line, &(u8){ glyph }, 1);
	}
}

/* A line that lights the same digits as @fit, which must stand still, but no @mark. */
void hide_marks(const struct segpanel_fit *fit, char mark, struct line *hidden)
{
	size_t i, pos = 0;
	unsigned int digit;

	memset(hidden->bytes, ' ', fit->first);
	hidden->len = fit->first;

	for (digit = fit->first; digit < fit->end; digit++) {
		size_t from = pos;

		segpanel_take_cell(&layout->digits[digit], fit->glyphs, &pos, fit->fallbacks);
		for (i = from; i < pos; i++) {
			u32 glyph = fit->glyphs.codes[i];

			if (i == from || (glyph != (u8)mark && glyph != ' '))
				add_glyph(hidden, glyph == (u8)mark ? ' ' : glyph);
		}
	}
}

/* Its text once it is on the glass, as reading the device node gives it. */
struct content line_as_written(const struct line *line, int left_blanks)
{
	struct content text = {};

	add_text(&text, "%*s", left_blanks, "");
	add_bytes(&text, line->bytes, line->len);
	add_bytes(&text, "\n", 1);

	return text;
}

/* With O_NONBLOCK it outlasts a bus error: the driver keeps the text, and retries. */
void show_line(const struct panel *panel, const struct line *line, int left_blanks, int flags)
{
	struct content text __free(content) = line_as_written(line, left_blanks);
	int fd = open(panel->device, O_WRONLY | O_CLOEXEC | flags);

	if (fd < 0 || write(fd, text.bytes, text.len) < 0)
		die_errno("write to", panel->device);
	close(fd);
}

/* Whether nobody has written another since. */
bool is_still_shown(const struct panel *panel, const struct line *line, int left_blanks)
{
	struct content text __free(content) = line_as_written(line, left_blanks);
	char now[SEGPANEL_MAX_LINE + 1];
	int len = read_file(panel->device, NULL, now, sizeof(now));

	return len >= 0 && content_equal(text, (struct content){ now, len });
}
