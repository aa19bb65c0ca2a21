/* SPDX-License-Identifier: GPL-2.0 */
/* Foresees where a text will go, by running the driver's own text layer. */

#ifndef FITTING_H
#define FITTING_H

#include <stdbool.h>
#include <stddef.h>

#include "base/content.h"
#include "panel/glass.h"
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

/* The other functions are about this panel. */
void load_fit_context(const struct panel *panel);
struct segpanel_fit fit_line(const struct line *line, int left_blanks);
int count_steps(const struct segpanel_fit *fit, size_t num_glyphs);
void hide_marks(const struct segpanel_fit *fit, char mark, struct line *hidden);
struct content line_as_written(const struct line *line, int left_blanks);
bool is_still_shown(const struct panel *panel, const struct line *line, int left_blanks);
void queue_line(const struct panel *panel, const struct line *line);
void show_line(const struct panel *panel, const struct line *line, int left_blanks);

#endif /* FITTING_H */
