/* SPDX-License-Identifier: GPL-2.0 */
/* Switches the board's own description of the display off, from within our overlay. */

#ifndef DEPLOY_REPLACE_H
#define DEPLOY_REPLACE_H

#include "base/content.h"
#include "describe/description.h"

void replace_nodes(struct node *overlay, struct content paths);
void go_on_replacing(struct node *overlay, struct content old);

#endif /* DEPLOY_REPLACE_H */
