/* SPDX-License-Identifier: GPL-2.0 WITH Linux-syscall-note */
/* What programs may ask of /dev/auxdisplay. ABI/testing/sysfs-class-misc-segpanel has the rules. */

#ifndef _UAPI_LINUX_SEGPANEL_H
#define _UAPI_LINUX_SEGPANEL_H

#include <linux/ioctl.h>

/* What is written to this file lies over the panel's own text, until the file is closed. */
#define SEGPANEL_IOC_COVER	_IO(0xb9, 0x50)

#endif /* _UAPI_LINUX_SEGPANEL_H */
