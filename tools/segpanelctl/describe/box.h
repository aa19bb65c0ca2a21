/* SPDX-License-Identifier: GPL-2.0 */
/* The overlay for an OpenVFD box file. */

#ifndef DESCRIBE_BOX_H
#define DESCRIBE_BOX_H

#include <stdbool.h>

#include "describe/description.h"
#include "describe/vfd-conf.h"

bool can_be_off_by_one(const struct vfd_conf *conf);
struct node *describe_box(const struct vfd_conf *conf, int gpio_offset);

#endif /* DESCRIBE_BOX_H */
