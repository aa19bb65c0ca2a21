/* SPDX-License-Identifier: GPL-2.0 */
/* Has dtc compile a person's own source file. */

#ifndef DESCRIBE_COMPILE_H
#define DESCRIBE_COMPILE_H

#include "base/content.h"

struct content run_dtc(const char *file, struct content *source);

#endif /* DESCRIBE_COMPILE_H */
