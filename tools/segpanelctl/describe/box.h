/* SPDX-License-Identifier: GPL-2.0 */
/* The overlay for an OpenVFD box file. */

#ifndef DESCRIBE_BOX_H
#define DESCRIBE_BOX_H

#include "describe/description.h"
#include "describe/vfd-conf.h"

struct node *describe_box(const struct vfd_conf *conf, int gpio_offset);

#endif /* DESCRIBE_BOX_H */
