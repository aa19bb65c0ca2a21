/* SPDX-License-Identifier: GPL-2.0 */
/* A Raspberry Pi's config.txt. */

#ifndef DEPLOY_PI_CONFIG_H
#define DEPLOY_PI_CONFIG_H

#include <stdbool.h>

#include "base/content.h"

char *pi_setting(const char *config, const char *name);
bool pi_config_may_override(const char *config, const char *overlay);
void edit_pi_config(struct content *config, const char *overlay, bool booted);

#endif /* DEPLOY_PI_CONFIG_H */
