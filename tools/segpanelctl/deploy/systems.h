/* SPDX-License-Identifier: GPL-2.0 */
/* Where this system boots overlays from. */

#ifndef DEPLOY_SYSTEMS_H
#define DEPLOY_SYSTEMS_H

#include <glob.h>
#include <stdbool.h>

#include "base/content.h"

bool find_system(void);
bool system_is_pi(void);
_Noreturn void die_of_unknown_system(void);
bool is_installed(const char *overlay);
struct content load_installed(const char *overlay);
glob_t find_installed(void);
bool place_overlay(const char *overlay, struct content dtbo, struct content source);
bool remove_overlay(const char *overlay);
bool set_booted(const char *overlay, bool booted);

#endif /* DEPLOY_SYSTEMS_H */
