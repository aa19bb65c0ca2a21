/* SPDX-License-Identifier: GPL-2.0 */
/* Boot configurations. Each edit returns whether it has changed the text. */

#ifndef DEPLOY_CONFIG_H
#define DEPLOY_CONFIG_H

#include <stdbool.h>

#include "base/content.h"

char *pi_setting(const char *config, const char *name);
bool edit_pi_config(struct content *config, const char *overlay, bool booted);
bool edit_armbian_env(struct content *env, const char *overlay, bool booted);

#endif /* DEPLOY_CONFIG_H */
