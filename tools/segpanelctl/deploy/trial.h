/* SPDX-License-Identifier: GPL-2.0 */
/* Tries an overlay on a copy of the board's tree. */

#ifndef DEPLOY_TRIAL_H
#define DEPLOY_TRIAL_H

#include "base/content.h"
#include "deploy/verdict.h"

char *name_overlay(struct content dtbo);
struct verdict try_overlay(struct content dtbo, const char *overlay);

#endif /* DEPLOY_TRIAL_H */
