/* SPDX-License-Identifier: GPL-2.0 */
/* Bits, and the kernel's short names for types. */

#ifndef KERNEL_BITS_H
#define KERNEL_BITS_H

#include <linux/types.h>
#include <stdbool.h>

#define u8	__u8
#define u16	__u16
#define u32	__u32
#define u64	__u64

#define BIT(n)			(1UL << (n))
#define BIT_ULL(n)		(1ULL << (n))
#define GENMASK(high, low)	(2 * BIT(high) - BIT(low))

#endif /* KERNEL_BITS_H */
