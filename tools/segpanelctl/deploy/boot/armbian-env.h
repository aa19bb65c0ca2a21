/* SPDX-License-Identifier: GPL-2.0 */
/* Armbian's and DietPi's variables for U-Boot. */

#ifndef DEPLOY_ARMBIAN_ENV_H
#define DEPLOY_ARMBIAN_ENV_H

#include <stdbool.h>

#include "base/content.h"

char *env_setting(const char *env, const char *start);
void edit_armbian_env(struct content *env, const char *overlay, bool booted);

#endif /* DEPLOY_ARMBIAN_ENV_H */
