/* SPDX-License-Identifier: GPL-2.0 */
/* Makes terminal text fit for glass. */

#ifndef PANEL_CLEAN_TEXT_H
#define PANEL_CLEAN_TEXT_H

#include <stddef.h>

#include "panel/fitting.h"

void clean_text(const char *text, size_t len, struct line *line);

#endif /* PANEL_CLEAN_TEXT_H */
