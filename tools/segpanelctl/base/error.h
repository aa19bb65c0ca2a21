/* SPDX-License-Identifier: GPL-2.0 */
/* Errors, and memory that is given back at the end of a scope. */

#ifndef BASE_ERROR_H
#define BASE_ERROR_H

#include <stddef.h>

#define COUNT(array)	((int)(sizeof(array) / sizeof((array)[0])))

#ifndef __printf
#define __printf(fmt, first) __attribute__((__format__(printf, fmt, first)))
#endif

/* A variable with __free(kind) owns what it holds: free_kind() gets it when its scope ends. */
#define __free(kind)	__attribute__((__cleanup__(free_##kind)))

__printf(1, 2) _Noreturn void die(const char *fmt, ...);
_Noreturn void finish(int status);
void *resize(void *memory, size_t size);
void *allocate(size_t size);

#endif /* BASE_ERROR_H */
