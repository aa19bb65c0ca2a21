/* SPDX-License-Identifier: GPL-2.0 */
/* Shapes and bars. Each changes a line in place. */

#ifndef PANEL_SHAPES_H
#define PANEL_SHAPES_H

#include "panel/fitting.h"

const char *spell_shapes(struct line *line);
const char *draw_bar(struct line *line);

#endif /* PANEL_SHAPES_H */
