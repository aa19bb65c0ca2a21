/* SPDX-License-Identifier: GPL-2.0 */
/* Asks the running kernel who has a line. */

#ifndef DEPLOY_OWNERS_H
#define DEPLOY_OWNERS_H

#include "deploy/claims.h"
#include "deploy/verdict.h"

void ask_kernel(const struct claim *ours, const void *merged, const void *running,
		struct verdict *verdict);

#endif /* DEPLOY_OWNERS_H */
