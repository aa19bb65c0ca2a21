/* SPDX-License-Identifier: GPL-2.0 */
/* Changes a panel in the running kernel. Until that is kept, the end of the program undoes it. */

#ifndef DEPLOY_RUNNING_H
#define DEPLOY_RUNNING_H

#include <stdbool.h>

#include "base/content.h"

/* A panel NAME has up to two overlays there: NAME, and before it this one, to make way. */
#define OFF_SUFFIX	".off"

/* These two return the new panel's folder in sysfs. */
char *bring_up(const char *panel, const struct content *overlays, int count, bool keep_wiring);
char *bring_up_layout(const char *panel, struct content layout);
void take_down(const char *panel, bool also_from_boot);
char *find_running(const char *panel);
void keep_running(void);

#endif /* DEPLOY_RUNNING_H */
