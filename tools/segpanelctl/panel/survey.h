/* SPDX-License-Identifier: GPL-2.0 */
/* A glass as the driver's text layer sees it. */

#ifndef PANEL_SURVEY_H
#define PANEL_SURVEY_H

#include <stdbool.h>

#include "panel/glass.h"
#include "text/text.h"

struct segpanel_layout *survey_glass(const struct layout *glass);
void see_as_driver(struct layout *glass, bool flipped);

#endif /* PANEL_SURVEY_H */
