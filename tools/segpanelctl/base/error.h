/* SPDX-License-Identifier: GPL-2.0 */
/* Ends the program with a message. */

#ifndef BASE_ERROR_H
#define BASE_ERROR_H

#define COUNT(array)	((int)(sizeof(array) / sizeof((array)[0])))

#ifndef __printf
#define __printf(fmt, first) __attribute__((__format__(printf, fmt, first)))
#endif

__printf(1, 2) _Noreturn void die(const char *fmt, ...);

#endif /* BASE_ERROR_H */
