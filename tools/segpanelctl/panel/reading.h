/* SPDX-License-Identifier: GPL-2.0 */
/* Makes a reading stand still. */

#ifndef PANEL_READING_H
#define PANEL_READING_H

#include "panel/fitting.h"

void fit_reading(struct line *line, size_t most_decimals);

#endif /* PANEL_READING_H */
