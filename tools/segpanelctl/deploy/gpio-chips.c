// SPDX-License-Identifier: GPL-2.0
/* Asks the running kernel about its GPIO controllers, and requests no line. */

#include <ctype.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/gpio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "base/content.h"
#include "base/error.h"
#include "base/files.h"
#include "deploy/board.h"
#include "deploy/gpio-chips.h"

static struct gpio_chip *chips;
static int num_chips = -1;

static bool ask(const char *device, unsigned long request, void *answer)
{
	char *path __free(string) = format("/dev/%s", device);
	int fd = open(path, O_RDONLY | O_CLOEXEC);
	bool answered = fd >= 0 && !ioctl(fd, request, answer);

	if (fd >= 0)
		close(fd);

	return answered;
}

static void find_chips(void)
{
	glob_t found __free(paths) = {};
	size_t i;

	if (num_chips >= 0)
		return;

	num_chips = 0;
	if (board_is_running())
		found = find("/sys/bus/gpio/devices", "gpiochip*");
	chips = allocate(found.gl_pathc * sizeof(*chips));

	for (i = 0; i < found.gl_pathc; i++) {
		char *node __free(string) = resolve(found.gl_pathv[i], "of_node");
		const char *device = base_name(found.gl_pathv[i]);
		struct gpiochip_info info;

		if (node && starts_with(node, TREE) && ask(device, GPIO_GET_CHIPINFO_IOCTL, &info))
			chips[num_chips++] = (struct gpio_chip){
				format("%s", device),
				format("%.*s", GPIO_MAX_NAME_SIZE, info.label),
				format("%s", node + strlen(TREE)), info.lines
			};
	}
}

/* These two return NULL if there is none, or none that may be asked. */
const struct gpio_chip *gpio_chip_at(const char *node)
{
	int i;

	find_chips();
	for (i = 0; i < num_chips; i++)
		if (!strcmp(chips[i].node, node))
			return &chips[i];

	return NULL;
}

/* Its name, as far as a label in an overlay can hold that. */
char *label_for_chip(const struct gpio_chip *chip)
{
	char *c, *label = format("%s%s", isalpha((unsigned char)*chip->label) ? "" : "_",
				 chip->label);

	for (c = label; *c; c++)
		*c = isalnum((unsigned char)*c) ? *c : '_';

	return label;
}

/* By either name that gpiodetect gives, by label_for_chip(), or by the usual label of its node. */
const struct gpio_chip *gpio_chip_called(const char *name)
{
	static const char *const usual[][2] = {
		{ "gpio", "periphs-banks|pinctrl-(bcm2835|bcm2711|rp1)" },
		{ "rp1_gpio", "pinctrl-rp1" },
		{ "gpio_ao", "aobus-banks" },
		{ "pio", "300b000[.]pinctrl" },
	};
	int i, j;

	find_chips();
	for (i = 0; i < num_chips; i++) {
		char *label __free(string) = label_for_chip(&chips[i]);

		for (j = 0; j < COUNT(usual); j++)
			if (!strcmp(name, usual[j][0]) && matches(usual[j][1], chips[i].label))
				return &chips[i];
		if (!strcmp(name, chips[i].device) || !strcmp(name, chips[i].label) ||
		    !strcmp(name, label))
			return &chips[i];
	}

	return NULL;
}

/* NULL if nobody has requested it. */
char *requester_of(const struct gpio_chip *chip, unsigned int line)
{
	struct gpio_v2_line_info info = { .offset = line };

	if (!ask(chip->device, GPIO_V2_GET_LINEINFO_IOCTL, &info) ||
	    !(info.flags & GPIO_V2_LINE_FLAG_USED))
		return NULL;

	return format("%.*s", GPIO_MAX_NAME_SIZE, *info.consumer ? info.consumer : "the kernel");
}
