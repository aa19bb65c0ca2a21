// SPDX-License-Identifier: GPL-2.0
/* Reads who has a pin from debugfs, where every SoC's pin controller has the same files. */

#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "base/content.h"
#include "base/error.h"
#include "base/files.h"
#include "deploy/lines.h"
#include "deploy/pinmux.h"

#define PINCTRL	"/sys/kernel/debug/pinctrl"

static struct content load_in(const char *folder, const char *name)
{
	char *path __free(string) = format("%s/%s", folder, name);
	struct content text = load(path);

	add_bytes(&text, NULL, 0);

	return text;
}

/* From lines such as "pin 65 (GPIOX_0) 65:periphs-banks ...". Returns the pin, or -1. */
static int find_pin(const char *folder, const char *chip_label, unsigned int line,
		    struct pin_use *use)
{
	struct content text __free(content) = load_in(folder, "pins");
	char name[64], label[64];
	unsigned int offset;
	const char *at;
	int pin;

	for (at = text.bytes; *at; at = next_line(at)) {
		if (sscanf(at, "pin %d (%63[^)\n]) %u:%63s", &pin, name, &offset, label) != 4 ||
		    strcmp(label, chip_label))
			continue;

		use->has_pins = true;
		if (offset == line) {
			use->name = format("%s", name);
			return pin;
		}
	}

	return -1;
}

/* After "pin 65 (GPIOX_0): " comes the owner, which a strict controller calls "device NAME". */
static char *find_owner(const char *folder, int pin)
{
	struct content text __free(content) = load_in(folder, "pinmux-pins");
	char *start __free(string) = format("\npin %d (", pin);
	const char *line = strstr(text.bytes, start), *owner = line ? strstr(line, "): ") : NULL;

	if (!owner || matches(".: (UNCLAIMED|.MUX UNCLAIMED|GPIO ).*", owner))
		return NULL;

	owner = after(owner, "): device ") ?: after(owner, "): ");

	return format("%.*s", (int)strcspn(owner, "\n "), owner);
}

static void find_groups(const char *folder, int pin, struct content *groups)
{
	struct content text __free(content) = load_in(folder, "pingroups");
	char *member __free(string) = format("pin %d (", pin);
	const char *at, *group = "";

	for (at = text.bytes; *at; at = next_line(at)) {
		group = after(at, "group: ") ?: group;
		if (after(at, member)) {
			add_bytes(groups, group, strcspn(group, "\n"));
			add_bytes(groups, "", 1);
		}
	}
}

struct pin_use find_pin_use(const char *chip_label, unsigned int line)
{
	glob_t folders __free(paths) = find(PINCTRL, "*/");
	struct pin_use use = { .readable = !access(PINCTRL, R_OK) };
	size_t i;
	int pin;

	for (i = 0; i < folders.gl_pathc && !use.name; i++) {
		pin = find_pin(folders.gl_pathv[i], chip_label, line, &use);
		if (pin >= 0) {
			use.owner = find_owner(folders.gl_pathv[i], pin);
			find_groups(folders.gl_pathv[i], pin, &use.groups);
		}
	}

	return use;
}

void free_pin_use(struct pin_use *use)
{
	free_string(&use->name);
	free_string(&use->owner);
	free_content(&use->groups);
}
