/* SPDX-License-Identifier: GPL-2.0 */
/* Gets an overlay into the running kernel and the next boot, or out of them. */

#ifndef DEPLOY_INSTALL_H
#define DEPLOY_INSTALL_H

#include <stdbool.h>

#include "deploy/change.h"
#include "deploy/verdict.h"
#include "describe/description.h"

void check_can_change(const struct target *target);
void check_can_install(const struct target *target);
bool can_change_kernel(void);
void install_file(const char *file);
struct verdict try_description(struct node *overlay);
void install_description(struct node *overlay, const char *maker);

bool layout_needs_wiring(const char *path);
void install_layout(const struct node *overlay);
void apply_panel(const char *panel);

#endif /* DEPLOY_INSTALL_H */
