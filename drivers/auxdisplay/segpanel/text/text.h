/* SPDX-License-Identifier: GPL-2.0 */
/* From bytes to a line, from a line to glyphs, from glyphs to pin pairs. All pure. */

#ifndef _SEGPANEL_TEXT_H
#define _SEGPANEL_TEXT_H

#include <linux/errno.h>
#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>

#include "text/layout.h"

#define SEGPANEL_MAX_LINE	4095

/* A glyph is an ASCII code, which the fonts cover, or this. */
#define SEGPANEL_GLYPH_DEGREE	0x80

/* Not terminated: a NUL is a character like any other. */
struct segpanel_text {
	const u8 *bytes;
	size_t len;
};

struct segpanel_fonts {
	struct seg7_conversion_map *seg7;
	struct seg14_conversion_map *seg14;
};

extern const struct seg7_conversion_map segpanel_default_seg7;
extern const struct seg14_conversion_map segpanel_default_seg14;

static inline bool segpanel_ends_line(u8 byte)
{
	return byte == '\n' || byte == '\r' || byte == '\f';
}

int segpanel_last_line(struct segpanel_text stream, struct segpanel_text *line);
struct segpanel_text segpanel_drop_bom(struct segpanel_text line);
u8 segpanel_next_glyph(struct segpanel_text line, size_t *pos);

#define SEGPANEL_TEXT_FITS	(-1)

int segpanel_render(const struct segpanel_layout *layout, const struct segpanel_fonts *fonts,
		    struct segpanel_text line, size_t start, struct segpanel_frame *frame);

#endif /* _SEGPANEL_TEXT_H */
