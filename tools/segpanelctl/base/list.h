/* SPDX-License-Identifier: GPL-2.0 */
/* Lists of named contents, in the order in which they were added. */

#ifndef BASE_LIST_H
#define BASE_LIST_H

#include "base/content.h"

struct entry {
	char *name;
	struct content content;
	int flags;
	struct entry *next;
};

#define for_each_entry(entry, list)	for (entry = (list); entry; entry = entry->next)

struct entry *add_entry(struct entry **list, const char *name, struct content content);
struct entry *find_entry(const struct entry *list, const char *name);
struct content content_of(const struct entry *list, const char *name);
void remove_entry(struct entry **list, const char *name);
struct entry *copy_entries(const struct entry *list);
void free_entries(struct entry **list);

#endif /* BASE_LIST_H */
