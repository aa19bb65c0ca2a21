/* SPDX-License-Identifier: GPL-2.0 */
/* The pairs that OpenVFD lights for a box file. */

#ifndef DESCRIBE_VFD_GLASS_H
#define DESCRIBE_VFD_GLASS_H

#include "describe/vfd-conf.h"
#include "panel/glass.h"

void lay_out_glass(const struct vfd_conf *conf, struct layout *layout);

#endif /* DESCRIBE_VFD_GLASS_H */
