/* SPDX-License-Identifier: GPL-2.0 */
/* strftime(), alike on every C library. */

#ifndef BASE_TIME_FORMAT_H
#define BASE_TIME_FORMAT_H

#include <stdbool.h>
#include <time.h>

#include "base/content.h"

struct content format_time(const char *pattern, const struct tm *time, bool hours_12);

#endif /* BASE_TIME_FORMAT_H */
