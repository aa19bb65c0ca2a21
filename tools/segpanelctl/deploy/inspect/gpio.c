// SPDX-License-Identifier: GPL-2.0
/* Asks the running kernel who has each GPIO line: by request, and in debugfs by pin mux. */

#include <fcntl.h>
#include <linux/gpio.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "base/files.h"
#include "deploy/boot/boot.h"
#include "deploy/inspect/inspect.h"

#define PINCTRL		"/sys/kernel/debug/pinctrl"
#define MAX_PINS	2048

/* The path in the tree of the node of the device at @sysfs, or NULL. */
static char *node_of(const char *sysfs)
{
	char *node __free(string) = resolve(sysfs, "of_node");

	return node && starts_with(node, TREE) ? format("%s", node + strlen(TREE)) : NULL;
}

static struct gpio_chip *read_chip(const char *sysfs, int fd)
{
	char *node __free(string) = node_of(sysfs), *place __free(string) = resolve(sysfs, NULL);
	struct gpiochip_info info;
	struct gpio_chip *chip;
	unsigned int i;

	if (!node || ioctl(fd, GPIO_GET_CHIPINFO_IOCTL, &info))
		return NULL;

	chip = allocate(sizeof(*chip));
	*chip = (struct gpio_chip){
		.device = format("%s", base_name(sysfs)),
		.label = format("%.*s", GPIO_MAX_NAME_SIZE, info.label),
		.node = format("%s", node),
		.is_expander = matches(".*/(i2c-|spi)[0-9]+/.*", place),
		.num_lines = info.lines,
		.lines = allocate(info.lines * sizeof(*chip->lines)),
	};
	for (i = 0; i < info.lines; i++) {
		struct gpio_v2_line_info line = { .offset = i };

		if (!ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, &line) &&
		    line.flags & GPIO_V2_LINE_FLAG_USED)
			chip->lines[i].consumer = !*line.consumer ? format("the kernel") :
				format("%.*s", GPIO_MAX_NAME_SIZE, line.consumer);
	}

	return chip;
}

static struct content load_in(const char *folder, const char *name)
{
	char *path __free(string) = format("%s/%s", folder, name);
	struct content text = load(path);

	add_bytes(&text, NULL, 0);

	return text;
}

/* From "0: pinctrl-bcm2835 GPIOS [512 - 565] PINS [0 - 53]". On a Pi, "pins" has no lines. */
static void map_pins(const char *folder, struct gpio_chip *chips, struct gpio_line **by_pin)
{
	struct content text __free(content) = load_in(folder, "gpio-ranges");
	unsigned int line, pin, last;
	struct gpio_chip *chip;
	const char *at;
	char label[64];

	for (at = text.bytes; *at; at = next_line(at)) {
		if (sscanf(at, "%u: %63s GPIOS [%*[^]]] PINS [%u - %u]", &line, label, &pin,
			   &last) != 4)
			continue;
		for (chip = chips; chip && strcmp(chip->label, label);)
			chip = chip->next;
		for (; chip && pin <= last && pin < MAX_PINS && line < chip->num_lines; pin++) {
			by_pin[pin] = &chip->lines[line++];
			chip->has_pins = true;
		}
	}
}

/* Each of these takes what follows "pin 65 (GPIOX_0)" in one of debugfs's files. */
static void take_function(struct gpio_line *line, const char *rest, const char *folder)
{
	const char *function = strstr(rest, " function ");

	if (!line->function && matches(".* function (alt[0-5]|gpio_in|gpio_out) in .*", rest)) {
		function += strlen(" function ");
		line->function = format("%.*s", (int)strcspn(function, " "), function);
	}
}

static void take_owner(struct gpio_line *line, const char *rest, const char *folder)
{
	char *owner __free(string) = NULL, *pattern __free(string) = NULL;
	glob_t devices __free(paths) = {};
	const char *name = after(rest, ": device ") ?: after(rest, ": "), *beyond;

	if (line->owner || !name || matches("(UNCLAIMED|.MUX UNCLAIMED|GPIO ).*", name))
		return;

	/* A controller's folder begins with its device's name. Not all mark their hogs. */
	owner = format("%.*s", (int)strcspn(name, " "), name);
	beyond = after(folder + strlen(PINCTRL "/"), owner);
	line->is_hogged = beyond && strchr("-/", *beyond);
	if (line->is_hogged)
		return;

	pattern = format("*/devices/%s", owner);
	devices = find("/sys/bus", pattern);
	line->owner = format("%s", owner);
	line->owner_node = devices.gl_pathc ? node_of(devices.gl_pathv[0]) : NULL;
}

/* With no @take, the file is a list of groups. */
static void read_pins(const char *folder, const char *file, struct gpio_line **by_pin,
		      void (*take)(struct gpio_line *line, const char *rest, const char *folder))
{
	struct content text __free(content) = load_in(folder, file);
	char *at, *rest = text.bytes, name[64];
	const char *group = "";
	unsigned int pin;

	while ((at = strsep(&rest, "\n"))) {
		int end = 0;

		group = after(at, "group: ") ?: group;
		if (sscanf(at, "pin %u (%63[^)])%n", &pin, name, &end) != 2 || pin >= MAX_PINS ||
		    !by_pin[pin])
			continue;
		if (!by_pin[pin]->pin)
			by_pin[pin]->pin = format("%s", name);
		if (take)
			take(by_pin[pin], at + end, folder);
		else
			add_bytes(&by_pin[pin]->groups, group, strlen(group) + 1);
	}
}

struct gpio_chip *inspect_gpio_chips(void)
{
	glob_t found __free(paths) = find("/sys/bus/gpio/devices", "gpiochip*");
	glob_t folders __free(paths) = find(PINCTRL, "*/");
	struct gpio_chip *chips = NULL, **next = &chips;
	size_t i;

	for (i = 0; i < found.gl_pathc; i++) {
		char *device __free(string) = format("/dev/%s", base_name(found.gl_pathv[i]));
		int fd = open(device, O_RDONLY | O_CLOEXEC);

		*next = read_chip(found.gl_pathv[i], fd);
		if (*next)
			next = &(*next)->next;
		close(fd);
	}

	for (i = 0; i < folders.gl_pathc; i++) {
		struct gpio_line *by_pin[MAX_PINS] = {};

		map_pins(folders.gl_pathv[i], chips, by_pin);
		read_pins(folders.gl_pathv[i], "pins", by_pin, take_function);
		read_pins(folders.gl_pathv[i], "pinmux-pins", by_pin, take_owner);
		read_pins(folders.gl_pathv[i], "pingroups", by_pin, NULL);
	}

	return chips;
}

void free_gpio_chips(struct gpio_chip *chip)
{
	struct gpio_line *line;

	if (!chip)
		return;
	free_gpio_chips(chip->next);
	for (line = chip->lines; line < chip->lines + chip->num_lines; line++) {
		free(line->consumer);
		free(line->pin);
		free(line->function);
		free(line->owner);
		free(line->owner_node);
		free_content(&line->groups);
	}
	free(chip->lines);
	free(chip->device);
	free(chip->label);
	free(chip->node);
	free(chip);
}
