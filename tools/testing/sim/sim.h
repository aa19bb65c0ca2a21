/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A board of numbered lines. The host reaches them as GPIOs, PWMs, interrupts
 * and bus controllers; models of chips hang on them, and see nothing else.
 */

#ifndef _SIM_H
#define _SIM_H

#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/list.h>
#include <linux/spinlock.h>
#include <linux/types.h>

#include "compat.h"

#define SIM_MAX_LINES	512
#define SIM_MAX_SLOW	16
#define SIM_MAX_GRIDS	16
#define SIM_KEY_ROWS	5
/* Duties are parts per million. */
#define SIM_FULL_DUTY	1000000U

enum sim_pin {
	SIM_CLOCK,
	SIM_DATA,
	SIM_SELECT,
	SIM_DOUT,
	SIM_DIM,
	SIM_BLANK,
	SIM_INT,
	SIM_VDD,
	SIM_VEE,
	SIM_FILAMENT,
	SIM_PINS
};

enum sim_drive {
	SIM_FLOAT,
	SIM_LOW,
	SIM_HIGH,
};

/* Behind a one-way buffer, a line is out of reach of the chip's pull-up. */
enum sim_rest {
	SIM_AS_PULLED,
	SIM_FALLS,
	SIM_KEEPS_LEVEL,
};

/* How a line may move slowly. What a chip drives moves at once. */
enum sim_lag {
	SIM_HOST_FALL,
	SIM_HOST_RISE,
	SIM_PULLED_RISE,
	SIM_LAGS
};

/**
 * struct sim_line - one wire
 * @taps: the chip pins on it
 * @host: how the host drives it
 * @pwm_duty: the share of time for which a driven SIM_HIGH is high
 * @pulled_up: its level while nothing drives it
 * @rests: what it does while nothing drives it, if not that
 * @is_output: the host's GPIO has no other direction
 * @level: its level now
 * @lag_ns: the time that each kind of move takes
 * @due_at: when the move that is under way ends, or 0
 * @due_to_host: the host began that move
 * @valid_at: a chip's output has not settled before this time
 * @irq_type: its trigger, as an interrupt
 * @irq_unmasked: the host listens
 * @irq_edge: an edge waits to be delivered
 */
struct sim_line {
	struct list_head taps;
	enum sim_drive host;
	u32 pwm_duty;
	bool pulled_up;
	enum sim_rest rests;
	bool is_output;
	bool level;
	u32 lag_ns[SIM_LAGS];
	u64 due_at;
	bool due_to_host;
	u64 valid_at;
	unsigned int irq_type;
	bool irq_unmasked;
	bool irq_edge;
};

struct sim_board {
	struct device *dev;
	/* Guards all lines and chips. Raw, since the interrupt core calls in. */
	raw_spinlock_t lock;
	struct sim_line *lines;
	u32 num_lines;
	u32 line_delay_ns;
	u32 clock_tick_ns;
	u32 host_rise_divisor;
	struct sim_line *slow[SIM_MAX_SLOW];
	unsigned int num_slow;
	struct hrtimer lag_timer;
	u64 replaying_at;
	struct irq_domain *irq_domain;
	struct hrtimer irq_timer;
};

/* A pin on a line. A model asks for @next; it takes effect once all chips have seen the edge. */
struct sim_tap {
	struct list_head link;
	struct sim_chip *chip;
	struct sim_line *line;
	enum sim_drive drive;
	enum sim_drive next;
};

/* What a person would see. */
struct sim_glass {
	u64 lit[SIM_MAX_GRIDS];
	unsigned int grids;
	u32 duty;
};

/* A datasheet's minimum times, in nanoseconds, and its longest output delay. */
struct sim_limits {
	u32 clock_period;
	u32 clock_pulse;
	u32 data_setup;
	u32 data_hold;
	u32 select_setup;
	u32 select_hold;
	u32 select_width;
	u32 select_gap;
	u32 power_on;
	u32 power_off;
	u32 output_delay;
};

/**
 * struct sim_model - a kind of chip
 * @name: what the "model" property calls it
 * @limits: its timing
 * @part: whatever else sets it apart within its model file
 * @state_size: size of a chip's @state
 * @high_when_open: a bit for each pin that rests high; supplies with no line are on
 * @low_at_power_on: a bit for each pin that, if the host has it, must be low as VDD comes on
 * @select_level: the level of the select pin while bits shift
 * @init: optional; read the model's own properties
 * @power_on: take the power-on state; with @garbage, take any state
 * @edge: an input changed; may call sim_show()
 * @look: describe the glass, in a zeroed @glass
 * @key_changed: optional; a key moved
 * @timer: optional; the time set with sim_set_timer() has come
 */
struct sim_model {
	const char *name;
	const struct sim_limits *limits;
	const void *part;
	size_t state_size;
	unsigned int high_when_open;
	unsigned int low_at_power_on;
	bool select_level;
	int (*init)(struct sim_chip *chip);
	void (*power_on)(struct sim_chip *chip, bool garbage);
	void (*edge)(struct sim_chip *chip, enum sim_pin pin, bool level);
	void (*look)(struct sim_chip *chip, struct sim_glass *glass);
	void (*key_changed)(struct sim_chip *chip);
	void (*timer)(struct sim_chip *chip);
};

/* When each thing last happened, in nanoseconds; 0 is never. */
struct sim_times {
	u64 clock_edge;
	u64 clock_rise;
	u64 data_edge;
	u64 select;
	u64 deselect;
	u64 power_on;
	u64 power_off;
};

/* All that writing to "clear" zeroes. */
struct sim_record {
	u64 frames;
	u64 bits;
	u64 bytes;
	u64 changes;
	u64 faults;
	u64 power_ups;
	u64 setups;
	u64 cleared_at;
	u64 changed_at;
	u64 came_on[SIM_MAX_GRIDS];
};

/* The matrix, and what the chip's last scan saw of it: a word a row. */
struct sim_keys {
	u16 pressed[SIM_KEY_ROWS];
	u16 scanned[SIM_KEY_ROWS];
	u32 period_ns;
	u64 next_scan;
	u64 moved_at;
	struct hrtimer finger;
	u32 finger_row;
	u32 finger_column;
	u32 finger_down;
	u32 finger_hold_us;
};

/* After @skip good transfers, @count fail: before the select, or if @midway inside it. */
struct sim_fault {
	u32 skip;
	u32 count;
	u32 midway;
};

struct sim_chip {
	struct device dev;
	struct sim_board *board;
	const struct sim_model *model;
	struct sim_tap taps[SIM_PINS];
	struct hrtimer timer;
	bool absent;
	bool stale_glass;
	/* Set by a model while it takes no data from its data pin. */
	bool talking;
	u32 seed;

	struct sim_times times;
	struct sim_glass glass;
	struct sim_record record;
	struct sim_keys keys;
	struct sim_fault fault;
	u32 breaches;
	char first_breach[96];

	/* Inputs and outputs that are no line of the board. */
	u32 millivolts;
	u32 lamp_duty;
	u32 switches;
	u32 led_levels;

	u64 state[];
};

extern const struct sim_model sim_16312_models[];
extern const struct sim_model sim_1637_models[];
extern const struct sim_model sim_1650_models[];
extern const struct sim_model sim_7219_models[];
extern const struct sim_model sim_ds8187_models[];
extern const struct sim_model sim_latch_models[];
extern const struct sim_model sim_oki_models[];

/* For models. The board's lock is held. */
bool sim_level(const struct sim_chip *chip, enum sim_pin pin);
u32 sim_pin_duty(const struct sim_chip *chip, enum sim_pin pin);
void sim_output(struct sim_chip *chip, enum sim_pin pin, enum sim_drive drive);
__printf(2, 3) void sim_breach(struct sim_chip *chip, const char *fmt, ...);
void sim_check_since(struct sim_chip *chip, const char *what, u64 then, u32 least_ns);
u64 sim_garbage(struct sim_chip *chip);
void sim_scan_keys(struct sim_chip *chip, u32 period_ns);
void sim_catch_up_keys(struct sim_chip *chip);
void sim_set_timer(struct sim_chip *chip, u32 ns);
int sim_read_pla(struct sim_chip *chip, u32 *bit_of_pin, unsigned int pins);

static inline bool sim_selected(const struct sim_chip *chip)
{
	return sim_level(chip, SIM_SELECT) == chip->model->select_level;
}

static inline bool sim_alive(const struct sim_chip *chip)
{
	return sim_level(chip, SIM_VDD) && !chip->absent;
}

static inline enum sim_drive sim_push_pull(bool level)
{
	return level ? SIM_HIGH : SIM_LOW;
}

/* The glass may have changed. */
static inline void sim_show(struct sim_chip *chip)
{
	chip->stale_glass = true;
}

/* Inside the simulator, with the lock held. */
u64 sim_now(const struct sim_board *board);
void sim_catch_up_lines(struct sim_board *board);
void sim_delay_edge(struct sim_board *board, struct sim_line *line, u32 ns, bool by_host);
bool sim_host_sees_high(const struct sim_board *board, const struct sim_line *line);
void sim_pass_edge(struct sim_board *board, struct sim_line *line, bool by_host);
void sim_rest(struct sim_line *line);
void sim_settle(struct sim_chip *chip);
void sim_chip_edge(struct sim_chip *chip, enum sim_pin pin, bool level, bool by_host);
void sim_chip_observe(struct sim_chip *chip);
void sim_chip_reset(struct sim_chip *chip, bool garbage);
void sim_move_key(struct sim_chip *chip, unsigned int row, unsigned int column, bool down);
void sim_check_edge(struct sim_chip *chip, enum sim_pin pin, bool level);
void sim_irq_edge(struct sim_board *board, struct sim_line *line);

/* A chip's two timers. These take the lock. */
enum hrtimer_restart sim_timer_fires(struct hrtimer *timer);
enum hrtimer_restart sim_key_timer_fires(struct hrtimer *timer);

/* The host's side of a line. These take the lock. */
void sim_host_drive(struct sim_board *board, unsigned int line, enum sim_drive drive, u32 duty);
bool sim_host_sample(struct sim_board *board, unsigned int line);
void sim_host_breach(struct sim_board *board, unsigned int line, const char *what);
void sim_host_sets_up(struct sim_board *board, unsigned int line);
bool sim_host_fails(struct sim_board *board, unsigned int line, bool midway);

static inline void sim_host_set(struct sim_board *board, unsigned int line, bool level)
{
	sim_host_drive(board, line, sim_push_pull(level), SIM_FULL_DUTY);
}

extern struct class sim_class;
extern struct platform_driver sim_i2c_driver;
extern struct platform_driver sim_spi_driver;
extern struct spi_driver sim_neighbour_driver;
extern const struct attribute_group *sim_overlay_groups[];

int sim_read_line(struct sim_board *board, const struct fwnode_handle *node, const char *name);
int sim_add_chip(struct sim_board *board, struct fwnode_handle *node);
int sim_add_gpio(struct sim_board *board);
int sim_add_irq(struct sim_board *board);
int sim_add_lag(struct sim_board *board);
int sim_add_pwm(struct sim_board *board);

#endif /* _SIM_H */
