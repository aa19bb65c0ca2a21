/* SPDX-License-Identifier: GPL-2.0 */
/* The overlays that the running kernel has from us, by name. */

#ifndef DEPLOY_KERNEL_H
#define DEPLOY_KERNEL_H

#include <stdbool.h>

#include "base/content.h"

bool kernel_takes_overlays(void);
struct content list_applied(void);
struct content load_applied(const char *name);
int apply_in_kernel(const char *name, struct content blob);
int remove_from_kernel(const char *name);

#endif /* DEPLOY_KERNEL_H */
