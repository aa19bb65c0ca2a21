/* SPDX-License-Identifier: GPL-2.0 */
/* The device tree of the system that is being changed. */

#ifndef DEPLOY_BOARD_H
#define DEPLOY_BOARD_H

#include <stdbool.h>

#include "base/content.h"

struct content find_board(void);
struct content load_board(void);
bool board_is_running(void);
char *boot_tree_file(void);

#endif /* DEPLOY_BOARD_H */
