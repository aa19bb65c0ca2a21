// SPDX-License-Identifier: GPL-2.0
/* Refuses a command line. */

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "commands/command.h"

#define EXIT_USAGE	2

void usage_error(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	fputs("segpanelctl: ", stderr);
	vfprintf(stderr, fmt, args);
	fputs("\nTry 'segpanelctl --help'.\n", stderr);
	va_end(args);
	exit(EXIT_USAGE);
}
