/* SPDX-License-Identifier: GPL-2.0 */
/*
 * All that install knows of a system. inspect/ reads it once, plan/ works out a list of
 * actions from it alone, and apply/ carries them out.
 */

#ifndef DEPLOY_SYSTEM_H
#define DEPLOY_SYSTEM_H

#include "base/list.h"

#define ORIGINALS	"/etc/segpanel/overlays/"
#define UNIT_PANELS	"/etc/segpanel/apply-at-boot/"
#define UNIT		"segpanel-overlays.service"
#define UNIT_LINK	"/etc/systemd/system/sysinit.target.wants/" UNIT
#define KERNEL_HOOK	"/etc/kernel/postinst.d/zzzz-segpanel"
#define BACKUP_SUFFIX	".segpanel-old"
#define OVERLAY_DEVICE	"/dev/segpanel-overlay"
/* The kernel gives no blob back, so each is kept here. */
#define APPLIED		"/run/segpanel/"

/* In a file's flags: it is a device or the like, and was not read. */
#define FILE_SPECIAL	1

/**
 * struct gpio_line - what the running kernel says of one line; any part may be missing
 * @consumer: who has requested it
 * @pin: the name of its pin
 * @function: what a Broadcom pin is set to, such as alt0
 * @owner: the device that has muxed the pin
 * @owner_node: the path of that device's node
 * @is_hogged: the pin controller has muxed it, for nobody
 * @groups: the names of the pin groups that it is in, each with a NUL
 */
struct gpio_line {
	char *consumer;
	char *pin;
	char *function;
	char *owner;
	char *owner_node;
	bool is_hogged;
	struct content groups;
};

/* @device and @label are gpiodetect's two names. With @has_pins, a pin controller told of it. */
struct gpio_chip {
	char *device;
	char *label;
	char *node;
	bool is_expander;
	bool has_pins;
	unsigned int num_lines;
	struct gpio_line *lines;
	struct gpio_chip *next;
};

/**
 * struct loader - how the boot loader takes overlays
 * @kind: LOADER_NONE if we know of no way
 * @configs: the file that names them; and one from which updates write that anew, or NULL
 * @folders: prefixes for an overlay's name: the one that boots, then those that updates use
 * @model: a Raspberry Pi's compatible, if known, for the filters of config.txt
 * @doubt: why the first folder may be the wrong one, or NULL
 * @is_full: the first folder's disk has no room to write a config
 */
struct loader {
	enum { LOADER_NONE, LOADER_PI, LOADER_U_BOOT } kind;
	const char *configs[2];
	struct entry *folders;
	char *model;
	char *doubt;
	bool is_full;
};

/**
 * struct system - one system, at one moment
 * @root: where it is mounted; NULL for this machine
 * @is_running: @tree is this machine's own, so its kernel has been asked
 * @takes_overlays: its kernel does, at run time
 * @tree: its device tree with all that has been applied; no bytes if it cannot be told
 * @booted_tree: the same as the boot loader gave it; valid if anything is @applied
 * @tree_file: where the boot loader takes the tree from, or NULL
 * @loader: see there
 * @unit: the path of our unit, if it is installed
 * @has_systemd: something runs that unit
 * @files: those that install may read or change and that exist, by their paths in the system
 * @applied: the blobs that we have given the running kernel, by name, oldest first
 * @panels: the running panels' folders in sysfs, by the names of their overlays
 * @gpio_chips: the running kernel's
 */
struct system {
	const char *root;
	bool is_running;
	bool takes_overlays;
	struct content tree;
	struct content booted_tree;
	char *tree_file;
	struct loader loader;
	const char *unit;
	bool has_systemd;
	struct entry *files;
	struct entry *applied;
	struct entry *panels;
	struct gpio_chip *gpio_chips;
};

static inline bool is_live(const struct system *system)
{
	return system->is_running && system->takes_overlays;
}

#endif /* DEPLOY_SYSTEM_H */
