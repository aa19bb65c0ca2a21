/* SPDX-License-Identifier: GPL-2.0 */
/* From bytes to a line, to glyphs, to a fit, to pin pairs. All pure; segpanelctl links it too. */

#ifndef _SEGPANEL_TEXT_H
#define _SEGPANEL_TEXT_H

#include <linux/errno.h>
#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>

#include "text/layout.h"

#define SEGPANEL_MAX_LINE	4095

/* A glyph is an ASCII code, which the fonts cover, the degree sign, or a shape. */
#define SEGPANEL_GLYPH_DEGREE	0x80

/*
 * A shape is a private-use character: one of these, plus a bit for each segment in the
 * fonts' order. In a large one, two more bits make a2 and d2 differ from a1 and d1.
 */
#define SEGPANEL_SMALL_SHAPES	0xe000
#define SEGPANEL_LARGE_SHAPES	0xf0000

/* Added to a letter near a numeral, where it must not pass for one. */
#define SEGPANEL_BESIDE_NUMERAL	0x100

/* Not terminated: a NUL is a character like any other. */
struct segpanel_text {
	const u8 *bytes;
	size_t len;
};

struct segpanel_glyphs {
	const u32 *codes;
	size_t len;
};

struct segpanel_fonts {
	struct seg7_conversion_map *seg7;
	struct seg14_conversion_map *seg14;
};

/* Blanks between the end of a scrolling text and its start, unless it ends in its own. */
#define SEGPANEL_SCROLL_GAP	2

/* Fallbacks that let a text stand still, tried in the order of their numbers. */
enum segpanel_fallback {
	/* A dot stands in for a colon. */
	SEGPANEL_DOT_FOR_COLON = BIT(0),
	/* A mark that the digit before it lacks takes a digit of its own. */
	SEGPANEL_LOOSE_MARKS = BIT(1),
	/* A dark colon stands in for a blank. */
	SEGPANEL_COLON_FOR_BLANK = BIT(2),
};

/**
 * struct segpanel_fit - where a text goes
 * @glyphs: those to show, without the blanks that a text can spare to stand still
 * @first: its first digit
 * @end: the digit after its last
 * @fallbacks: what it took to make it stand still
 * @scrolls: it cannot; @glyphs goes round, with @gap blanks after it
 * @gap: see @scrolls
 */
struct segpanel_fit {
	struct segpanel_glyphs glyphs;
	unsigned int first;
	unsigned int end;
	unsigned int fallbacks;
	bool scrolls;
	unsigned int gap;
};

#define SEGPANEL_MARK_DOT	BIT(0)
#define SEGPANEL_MARK_COLON	BIT(1)

/* What one digit shows. @glyph is a blank if the first thing there is a real mark. */
struct segpanel_cell {
	u32 glyph;
	u8 marks;
};

/* Text that is being typed, with @after bytes to the right of the cursor. */
struct segpanel_terminal {
	u8 *bytes;
	size_t len;
	size_t after;
};

/* What a program's buffer lets out when it is full, which ends anywhere in a line. */
static inline bool segpanel_is_block(size_t len)
{
	return len && len % 1024 == 0;
}

static inline bool segpanel_ends_line(u8 byte)
{
	return byte == '\n' || byte == '\r' || byte == '\f';
}

static inline bool segpanel_is_small_shape(u32 glyph)
{
	return glyph >> 7 == SEGPANEL_SMALL_SHAPES >> 7;
}

static inline bool segpanel_is_large_shape(u32 glyph)
{
	return glyph >> 16 == SEGPANEL_LARGE_SHAPES >> 16;
}

static inline bool segpanel_is_numeral(u32 glyph)
{
	return glyph >= '0' && glyph <= '9';
}

/* stream.c */
int segpanel_last_line(struct segpanel_text stream, struct segpanel_text *line);
struct segpanel_text segpanel_drop_bom(struct segpanel_text line);

/* terminal.c */
void segpanel_type(struct segpanel_terminal *term, u8 byte);

/* glyph.c */
size_t segpanel_decode(struct segpanel_text line, u32 *glyphs);

/* font.c */
void segpanel_default_font7(struct seg7_conversion_map *font);
void segpanel_default_font14(struct seg14_conversion_map *font);
int segpanel_shape(const struct segpanel_digit *digit, const struct segpanel_fonts *fonts,
		   u32 glyph);
bool segpanel_looks_like_numeral(u32 glyph);
bool segpanel_has_all_segments(const struct segpanel_digit *digit);
bool segpanel_crosses_hub(const struct segpanel_digit *digit, unsigned long shape);

/* fit.c */
struct segpanel_cell segpanel_take_cell(const struct segpanel_digit *digit,
					struct segpanel_glyphs glyphs, size_t *pos,
					unsigned int fallbacks);
struct segpanel_fit segpanel_fit(const struct segpanel_layout *layout,
				 const struct segpanel_fonts *fonts, struct segpanel_glyphs glyphs);
bool segpanel_keep_scroll_position(struct segpanel_glyphs from, struct segpanel_glyphs to,
				   size_t *place);

/* render.c */
size_t segpanel_render(const struct segpanel_layout *layout, const struct segpanel_fonts *fonts,
		       const struct segpanel_fit *fit, size_t start, struct segpanel_frame *frame);

#endif /* _SEGPANEL_TEXT_H */
