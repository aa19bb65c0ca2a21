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

/* A panel called NAME is the overlay "panel-NAME"; what map has found is "panel-NAME-map". */
#define PANEL_PREFIX	"panel-"
#define SHIPPED_PREFIX	"segpanel-"
#define LAYOUT_SUFFIX	"-map"

/* In a file's flags: it is a device or the like, and was not read. */
#define FILE_SPECIAL	1

/* What the running kernel says of one line; any part may be missing. */
struct gpio_line {
	char *consumer;		/* who has requested it */
	char *pin;		/* the name of its pin */
	char *function;		/* what a Broadcom pin is set to, such as alt0 */
	char *owner;		/* the device that has muxed the pin */
	char *owner_node;	/* the path of that device's node */
	bool is_hogged;		/* the pin controller has muxed it, for nobody */
	struct content groups;	/* the names of its pin groups, each with a NUL */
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

/* How the boot loader takes overlays. It is LOADER_NONE if we know of no way. */
struct loader {
	enum { LOADER_NONE, LOADER_PI, LOADER_U_BOOT } kind;
	const char *configs[2];	/* the file that names them; any from which updates write it anew */
	struct entry *folders;	/* name prefixes: the one that boots, then those that updates use */
	char *model;		/* a Pi's compatible, if known, for the filters of config.txt */
	char *doubt;		/* why the first folder may be the wrong one, or NULL */
	bool is_full;		/* the first folder's disk has no room to write a config */
};

/* One system, at one moment. */
struct system {
	const char *root;		/* where it is mounted; NULL for this machine */
	bool is_running;		/* @tree is this machine's, so its kernel has been asked */
	bool takes_overlays;		/* its kernel does, at run time */
	struct content tree;		/* with all that has been applied; no bytes if unknown */
	struct content booted_tree;	/* as the loader gave it; valid if anything is @applied */
	char *tree_file;		/* where the loader takes the tree from, or NULL */
	struct loader loader;
	const char *unit;		/* the path of our unit, if it is installed */
	bool has_systemd;
	struct entry *files;		/* those that install may read or change, by path */
	struct entry *applied;		/* our blobs in the running kernel, oldest first */
	struct entry *panels;		/* running panels' folders in sysfs, by overlay name */
	struct gpio_chip *gpio_chips;	/* the running kernel's */
};

/* names.c */
char *overlay_for_node(const char *node);
bool is_node_of(const char *panel, const void *fdt, int node);
char *panel_in(struct content dtbo);
char *overlay_in_folder(const char *path, const char *folder);
struct content installed_overlay(const struct entry *files, const char *overlay);
char *panel_of(const struct entry *files, const char *overlay);

#endif /* DEPLOY_SYSTEM_H */
