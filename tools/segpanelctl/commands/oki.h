/* SPDX-License-Identifier: GPL-2.0 */
/* Checks where an OKI chip takes its mode code. */

#ifndef COMMANDS_OKI_H
#define COMMANDS_OKI_H

#include <stdio.h>

#include "panel/panel.h"

void check_oki_frame(const struct panel *panel, FILE *out, int ms);

#endif /* COMMANDS_OKI_H */
