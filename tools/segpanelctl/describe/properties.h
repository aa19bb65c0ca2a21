/* SPDX-License-Identifier: GPL-2.0 */
/* A live node's properties as source. */

#ifndef DESCRIBE_PROPERTIES_H
#define DESCRIBE_PROPERTIES_H

void print_string(const char *text);
const char *plain_name(const char *name, const char *marks);
void print_properties(const char *node, const char *const *left_out);

#endif /* DESCRIBE_PROPERTIES_H */
