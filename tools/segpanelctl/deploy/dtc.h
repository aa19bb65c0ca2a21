/* SPDX-License-Identifier: GPL-2.0 */
/* The device tree compiler's tools. */

#ifndef DEPLOY_DTC_H
#define DEPLOY_DTC_H

#include <stdbool.h>

const char *scratch_file(const char *name);
bool run_tool(const char *first, ...);
const char *running_tree(void);

#endif /* DEPLOY_DTC_H */
