/* SPDX-License-Identifier: GPL-2.0 */
/* What programs may ask of /dev/auxdisplay. ABI/testing/sysfs-class-misc-segpanel has the rules. */

#ifndef _SEGPANEL_IOCTL_H
#define _SEGPANEL_IOCTL_H

#include <linux/ioctl.h>

#define SEGPANEL_IOC_COVER	_IO(0xb9, 0x50)

#endif /* _SEGPANEL_IOCTL_H */
