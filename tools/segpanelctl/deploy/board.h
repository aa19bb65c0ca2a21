/* SPDX-License-Identifier: GPL-2.0 */
/* The device tree of the system that is being changed. */

#ifndef DEPLOY_BOARD_H
#define DEPLOY_BOARD_H

#include "base/content.h"

struct content load_board(void);

#endif /* DEPLOY_BOARD_H */
