/* SPDX-License-Identifier: GPL-2.0 */
/* An OpenVFD box file, and the overlay for it. */

#ifndef DESCRIBE_VFD_H
#define DESCRIBE_VFD_H

#include "describe/description.h"
#include "panel/glass.h"

enum { VFD_CLOCK, VFD_DATA, VFD_STROBE, VFD_CHARS, VFD_DOT_BITS, VFD_TYPE, VFD_CHIP, VFD_KEYS };

/* The numbers of vfd_display_type. */
enum { TYPE, RESERVED, FLAGS, CONTROLLER };

/* @line is 0 for a key that the file lacks. */
struct setting {
	int line;
	int numbers[8];
	int count;
	const char *text;
};

struct vfd_conf {
	const char *file;
	struct content text;
	struct setting settings[VFD_KEYS];
	/* Its warnings have been given. */
	bool quiet;
};

void read_vfd_conf(struct vfd_conf *conf, const char *file);
void free_vfd_conf(struct vfd_conf *conf);
__printf(3, 4) _Noreturn void refuse(const struct vfd_conf *conf, int key, const char *fmt, ...);
__printf(3, 4) void warn_about_key(const struct vfd_conf *conf, int key, const char *fmt, ...);

enum { FD628, FD620, TM1618, FD650, HBS658, FD655, FD6551 };

struct controller {
	const char *compatible;
	int grids;
	int segments;
	bool has_strobe;
	/* OpenVFD drives it with its code for the FD628, and else with that for the FD650. */
	bool like_fd628;
};

const struct controller *find_controller(const struct vfd_conf *conf);

/* vfd-glass.c */
void lay_out_glass(const struct vfd_conf *conf, struct layout *layout);

/* box.c */
bool can_be_off_by_one(const struct vfd_conf *conf);
struct node *describe_box(const struct vfd_conf *conf, int gpio_offset);

#endif /* DESCRIBE_VFD_H */
