/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Reaches one panel at a time, and the model behind it, through /dev
 * and /sys alone. A helper that cannot do its job fails the test on the spot.
 */

#ifndef HARNESS_PANEL_H
#define HARNESS_PANEL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define COUNT(array)	((int)(sizeof(array) / sizeof((array)[0])))
#define MAX_GRIDS	33

#ifndef __printf
#define __printf(fmt, first) __attribute__((__format__(printf, fmt, first)))
#endif

/* The directories of the panel in use. ROOT takes a full path. */
enum place { SIM, NODE, LINEDISP, BACKLIGHT, LEDS, DEVICE, ROOT };

struct words {
	uint64_t word[MAX_GRIDS];
	int count;
};

__printf(1, 2) _Noreturn void fail(const char *fmt, ...);
/* Strings from here and from get() last for the next few dozen calls. */
__printf(1, 2) const char *str(const char *fmt, ...);

void use(const char *label);
void assume(const char *label, int number);
void use_chip(const char *name);
void fresh(const char *label);
bool bound(void);
int try_bind(void);
void bind(void);
void unbind(void);
void check_breaches(void);

const char *path(enum place place, const char *name);
int get_bytes(enum place place, const char *name, void *buf, size_t size);
const char *get(enum place place, const char *name);
long long number(enum place place, const char *name);
int put_bytes(enum place place, const char *name, const void *buf, size_t len);
int put(enum place place, const char *name, const char *value);
__printf(3, 4) void set(enum place place, const char *name, const char *fmt, ...);

const char *device_name(void);
const char *node_path(void);
int open_node(int flags);
int send_bytes(int fd, const void *buf, size_t len);
int send_text(int fd, const char *text);
void show(const char *text);

struct words get_words(enum place place, const char *name);
void set_frame(const struct words *frame);
const char *glass(void);
const char *digits(void);
bool is_dark(enum place place, const char *name);
void clear_record(void);

void press(int row, int column);
void release(int row, int column);
int open_input(const char *parent);
int open_keys(void);
int open_gpio_chip(const char *parent);
const char *key_events(int fd);

void sleep_us(long us);
void sleep_ms(long ms);
long long now_us(void);
int run(const char *command);
uint32_t next_random(uint32_t *seed);

const char *modules_for_modalias(void);
int open_log(void);
int count_log(int fd, const char *text);
void suspend_briefly(void);

#endif /* HARNESS_PANEL_H */
