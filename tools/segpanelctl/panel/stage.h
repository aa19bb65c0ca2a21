/* SPDX-License-Identifier: GPL-2.0 */
/* Shows lines over time: blinking, once, or for a while. */

#ifndef PANEL_STAGE_H
#define PANEL_STAGE_H

#include <stdbool.h>

#include "panel/fitting.h"
#include "panel/panel.h"

/* With @for_ms, a line lies over the panel's own text for that long. */
struct manner {
	bool blink;
	bool once;
	long long for_ms;
};

void open_stage(const struct panel *panel, struct manner manner);
void present(const struct line *line, int left_blanks);
void await_input(void);
void close_stage(void);

#endif /* PANEL_STAGE_H */
