/* SPDX-License-Identifier: GPL-2.0 */
/* Shows lines over time: blinking, once, or for a while. */

#ifndef PANEL_TIMED_DISPLAY_H
#define PANEL_TIMED_DISPLAY_H

#include <stdbool.h>

#include "panel/fitting.h"
#include "panel/panel.h"

/* With @for_ms, a line lies over the panel's own text for that long. */
struct timing {
	bool blink;
	bool once;
	long long for_ms;
};

void begin_display(const struct panel *panel, struct timing timing);
void display_line(const struct line *line, int left_blanks);
void await_input(void);
void end_display(void);

#endif /* PANEL_TIMED_DISPLAY_H */
