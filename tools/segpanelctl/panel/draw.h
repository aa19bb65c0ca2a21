/* SPDX-License-Identifier: GPL-2.0 */
/* Drawings of a glass. The demo uses these too. */

#ifndef PANEL_DRAW_H
#define PANEL_DRAW_H

#include <stdio.h>

#include "panel/glass.h"

#define DIGIT_ROWS	5
#define DIGIT_COLUMNS	6

void draw_digit_row(FILE *out, const struct layout *layout, const struct frame *frame, int row);
int draw_icons(FILE *out, const struct layout *layout, const struct frame *frame);
void draw_glass(FILE *out, const struct layout *layout, const struct frame *frame);
void describe_pair(FILE *out, const struct layout *layout, int pair);
const char *named_segments(int num_segments);

#endif /* PANEL_DRAW_H */
