/* SPDX-License-Identifier: GPL-2.0 */
/* The unit that applies a panel at boot, where the boot loader does not. */

#ifndef DEPLOY_UNIT_H
#define DEPLOY_UNIT_H

#include <glob.h>
#include <stdbool.h>

bool has_unit(void);
bool is_applied_by_unit(const char *panel);
bool set_applied_by_unit(const char *panel, bool applied);
glob_t find_unit_marks(void);

#endif /* DEPLOY_UNIT_H */
