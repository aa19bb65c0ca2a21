// SPDX-License-Identifier: GPL-2.0
/* Lists of named contents. Each entry owns copies of what it is given. */

#include <stdlib.h>
#include <string.h>

#include "base/list.h"

struct entry *add_entry(struct entry **list, const char *name, struct content content)
{
	while (*list)
		list = &(*list)->next;
	*list = allocate(sizeof(**list));
	**list = (struct entry){ format("%s", name), copy_content(content) };

	return *list;
}

struct entry *find_entry(const struct entry *list, const char *name)
{
	while (list && strcmp(list->name, name))
		list = list->next;

	return (struct entry *)list;
}

/* It stays the list's. It has no bytes if there is no such entry. */
struct content content_of(const struct entry *list, const char *name)
{
	list = find_entry(list, name);

	return list ? list->content : NO_CONTENT;
}

void remove_entry(struct entry **list, const char *name)
{
	struct entry *gone = find_entry(*list, name);

	if (!gone)
		return;
	while (*list != gone)
		list = &(*list)->next;
	*list = gone->next;
	free_content(&gone->content);
	free(gone->name);
	free(gone);
}

struct entry *copy_entries(const struct entry *list)
{
	struct entry *copy = NULL;

	for (; list; list = list->next)
		add_entry(&copy, list->name, list->content)->flags = list->flags;

	return copy;
}

void free_entries(struct entry **list)
{
	while (*list)
		remove_entry(list, (*list)->name);
}
