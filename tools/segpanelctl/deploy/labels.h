/* SPDX-License-Identifier: GPL-2.0 */
/* Lets an overlay name a GPIO controller that has no label in the board's tree. */

#ifndef DEPLOY_LABELS_H
#define DEPLOY_LABELS_H

#include <stdbool.h>

#include "base/content.h"
#include "describe/description.h"

void settle_labels(struct node *overlay, const void *board, bool for_any_loader);
bool lend_labels(struct content *board, struct content overlay);

#endif /* DEPLOY_LABELS_H */
