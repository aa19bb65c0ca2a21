// SPDX-License-Identifier: GPL-2.0
/* Ends the program with a message, also when memory runs out. */

#include <err.h>
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/error.h"

void die(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vwarnx(fmt, args);
	va_end(args);
	exit(1);
}

/* Output that could not be written is a failure too. */
void finish(int status)
{
	if (fflush(stdout) || ferror(stdout))
		die("cannot write the output: %s", strerror(errno));
	exit(status);
}

void *resize(void *memory, size_t size)
{
	memory = realloc(memory, size ?: 1);
	if (!memory)
		die("out of memory");

	return memory;
}

void *allocate(size_t size)
{
	return memset(resize(NULL, size), 0, size);
}
