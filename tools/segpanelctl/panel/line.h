/* SPDX-License-Identifier: GPL-2.0 */
/* A line of text on its way to the glass. */

#ifndef PANEL_LINE_H
#define PANEL_LINE_H

#include "base/content.h"
#include "panel/panel.h"
#include "text/text.h"

/* Room for the longest line, and for blanks to pad it. */
struct line {
	u8 bytes[SEGPANEL_MAX_LINE + MAX_DIGITS];
	size_t len;
	bool too_long;
};

void add_to_line(struct line *line, const void *bytes, size_t len);
void add_glyph(struct line *line, u32 glyph);

/* fitting.c; all that follows is about the panel that this has loaded */
void load_fit_context(const struct panel *panel);
struct segpanel_fit fit_line(const struct line *line, int left_blanks);
int count_steps(const struct segpanel_fit *fit, size_t num_glyphs);
void hide_marks(const struct segpanel_fit *fit, char mark, struct line *hidden);
struct content line_as_written(const struct line *line, int left_blanks);
bool is_still_shown(const struct panel *panel, const struct line *line, int left_blanks);
void show_line(const struct panel *panel, const struct line *line, int left_blanks, int flags);

/* clean-text.c, transliterate.c */
void clean_text(const char *text, size_t len, struct line *line);
char *transliterate(const char *bytes, size_t len);

/* reading.c, shapes.c; each changes a line in place */
void fit_reading(struct line *line, size_t most_decimals);
const char *spell_shapes(struct line *line);
const char *draw_bar(struct line *line);

/* timed-display.c; with @for_ms, a line lies over the panel's own text for that long. */
struct timing {
	bool blink;
	bool once;
	long long for_ms;
};

void begin_display(const struct panel *panel, struct timing timing);
void display_line(const struct line *line, int left_blanks);
void await_input(void);
void end_display(void);

#endif /* PANEL_LINE_H */
