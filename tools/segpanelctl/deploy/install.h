/* SPDX-License-Identifier: GPL-2.0 */
/* Puts an overlay where the system boots it, and takes it out. */

#ifndef DEPLOY_INSTALL_H
#define DEPLOY_INSTALL_H

#include <stdbool.h>

#include "base/content.h"
#include "deploy/change.h"

#define MAX_OVERLAY_NAME	48

void check_can_install(const struct target *target);
void install_file(const char *file, bool is_layout);
void install_source(struct content source);
void install_printed(void (*print)(void), bool is_layout);
void uninstall(const char *name, bool shipped);
void copy_shipped(const char *folder);

#endif /* DEPLOY_INSTALL_H */
