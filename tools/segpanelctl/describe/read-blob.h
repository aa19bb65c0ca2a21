/* SPDX-License-Identifier: GPL-2.0 */
/* From a compiled overlay to a description. */

#ifndef DESCRIBE_READ_BLOB_H
#define DESCRIBE_READ_BLOB_H

#include "describe/description.h"

void add_value(struct property *property, const char *bytes, int len);
struct node *read_blob(const void *fdt);

#endif /* DESCRIBE_READ_BLOB_H */
