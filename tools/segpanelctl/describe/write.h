/* SPDX-License-Identifier: GPL-2.0 */
/* An overlay as source, which needs no cpp, or as the blob that dtc -@ would make of that. */

#ifndef DESCRIBE_WRITE_H
#define DESCRIBE_WRITE_H

#include "base/content.h"
#include "describe/description.h"

struct content write_source(const struct node *root, const char *maker);
struct content write_blob(const struct node *root);
struct content write_value(const struct property *property, const struct node *root);

#endif /* DESCRIBE_WRITE_H */
