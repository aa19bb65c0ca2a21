/* SPDX-License-Identifier: GPL-2.0 */
/* Paths in a system that is mounted somewhere. */

#ifndef DEPLOY_ROOT_H
#define DEPLOY_ROOT_H

#include <stdbool.h>

char *path_in_root(const char *root, const char *path, bool follow_last);

#endif /* DEPLOY_ROOT_H */
