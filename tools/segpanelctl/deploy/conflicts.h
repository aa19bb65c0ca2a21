/* SPDX-License-Identifier: GPL-2.0 */
/* Other users of a new panel's pins and bus. */

#ifndef DEPLOY_CONFLICTS_H
#define DEPLOY_CONFLICTS_H

#include "deploy/verdict.h"

void find_conflicts(const void *merged, const void *running, struct verdict *verdict);

#endif /* DEPLOY_CONFLICTS_H */
