/* SPDX-License-Identifier: GPL-2.0 */
/* Where this system boots overlays from. */

#ifndef DEPLOY_SYSTEMS_H
#define DEPLOY_SYSTEMS_H

#include <glob.h>
#include <stdbool.h>

#include "base/content.h"

bool find_system(void);
bool system_is_pi(void);
char *boot_setting(const char *start);
char *doubt_boot_line(const char *overlay, bool booted);

bool is_installed(const char *overlay);
struct content load_installed(const char *overlay);
glob_t find_installed(void);
struct content list_installed(void);

bool place_overlay(const char *overlay, struct content dtbo, struct content source,
		   bool for_loader);
bool take_out(const char *overlay);
bool remove_overlay(const char *overlay);
bool set_booted(const char *overlay, bool booted);

#endif /* DEPLOY_SYSTEMS_H */
