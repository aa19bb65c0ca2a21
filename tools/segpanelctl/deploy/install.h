/* SPDX-License-Identifier: GPL-2.0 */
/* Puts an overlay where the system boots it, and takes it out. */

#ifndef DEPLOY_INSTALL_H
#define DEPLOY_INSTALL_H

#include <stdbool.h>

#include "deploy/change.h"
#include "describe/description.h"

void check_can_install(const struct target *target);
void install_file(const char *file);
void install_description(const struct node *overlay, const char *maker, bool is_layout);
void uninstall(const char *name, bool shipped);
void copy_shipped(const char *folder);

#endif /* DEPLOY_INSTALL_H */
