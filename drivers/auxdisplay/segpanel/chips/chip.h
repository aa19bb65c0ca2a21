/* SPDX-License-Identifier: GPL-2.0 */
/* What a chip driver gives to the segpanel core, and gets from it. */

#ifndef _SEGPANEL_CHIP_H
#define _SEGPANEL_CHIP_H

#include <linux/device.h>
#include <linux/mod_devicetable.h>
#include <linux/types.h>

#include "buses/bus.h"
#include "chips/frame.h"

enum segpanel_dimming {
	SEGPANEL_DIMMING_DIGITAL,
	SEGPANEL_DIMMING_ANALOG,
	SEGPANEL_DIMMING_LAMP_PWM,
	SEGPANEL_DIMMING_DAYLIGHT,
	SEGPANEL_DIMMING_COUNT
};

/**
 * struct segpanel_state - all that a chip is told
 * @frame: what is lit
 * @brightness: 0 is dark, whatever the dimming source
 * @dimming: what decides the duty
 * @outputs: levels of the chip's output port
 */
struct segpanel_state {
	struct segpanel_frame frame;
	unsigned int brightness;
	enum segpanel_dimming dimming;
	u8 outputs;
};

/**
 * enum segpanel_sync - how much of a state to send
 * @SEGPANEL_SYNC_CHANGES: the chip holds the last state; send the difference
 * @SEGPANEL_SYNC_ALL: it may not; send all, but never blink a chip that does
 * @SEGPANEL_SYNC_FRESH: it holds anything; send all, and let none of that light
 */
enum segpanel_sync {
	SEGPANEL_SYNC_CHANGES,
	SEGPANEL_SYNC_ALL,
	SEGPANEL_SYNC_FRESH,
};

/* A key scan with bits set that no key can set. */
#define SEGPANEL_KEYS_IMPOSSIBLE	U64_MAX

struct segpanel_chip;

/**
 * struct segpanel_chip_ops - chip operations; those on the bus never overlap
 * @get_mode: describe scan mode @index in a zeroed @mode
 * @update: make the chip hold @want; @sent is the last state that it took whole
 * @read_keys: set bit (row * key_columns + column) for each key that is down;
 *	with @acknowledge, also let the interrupt line fall
 * @read_inputs: read the levels of the input port
 * @power_down: optional; set its pins as they must be while VDD is off, and as it comes on
 */
struct segpanel_chip_ops {
	void (*get_mode)(const struct segpanel_chip *chip, unsigned int index,
			 struct segpanel_mode *mode);
	int (*update)(struct segpanel_chip *chip, const struct segpanel_state *want,
		      const struct segpanel_state *sent, enum segpanel_sync sync);
	int (*read_keys)(struct segpanel_chip *chip, bool acknowledge, u64 *down);
	int (*read_inputs)(struct segpanel_chip *chip, u8 *levels);
	void (*power_down)(struct segpanel_chip *chip);
};

/**
 * struct segpanel_chip - a chip, or a chain of them, as it is wired
 * @ops: its operations
 * @protocol: its rules for the wire
 * @num_modes: scan modes to choose from
 * @max_brightness: the highest that @ops can show
 * @dimming_sources: a bit for each &enum segpanel_dimming that the wiring allows
 * @power_on_us: wait between switching VDD on and the first frame
 * @power_off_us: least time for which VDD stays off
 * @key_rows: rows of the key matrix, 0 if it has none
 * @key_columns: columns of the key matrix
 * @key_scan_us: the chip samples its keys once in this time ...
 * @key_scan_us_per_grid: ... plus this for each scanned grid
 * @poll_ms: the default time between key reads, where they are too slow for the usual
 * @num_outputs: lines of the output port
 * @num_inputs: lines of the input port
 * @has_interrupt: it can signal key changes
 * @dark_by_blank_frame: its dimming cannot go dark, or would stop its keys
 * @bus: set by the core
 * @mode: index of the scan mode, set by the core
 */
struct segpanel_chip {
	const struct segpanel_chip_ops *ops;
	const struct segpanel_protocol *protocol;
	unsigned int num_modes;
	unsigned int max_brightness;
	unsigned int dimming_sources;
	unsigned int power_on_us;
	unsigned int power_off_us;
	unsigned int key_rows;
	unsigned int key_columns;
	unsigned int key_scan_us;
	unsigned int key_scan_us_per_grid;
	unsigned int poll_ms;
	unsigned int num_outputs;
	unsigned int num_inputs;
	bool has_interrupt;
	bool dark_by_blank_frame;

	struct segpanel_bus *bus;
	unsigned int mode;
};

/**
 * struct segpanel_variant - the match data of a compatible
 * @create: read the chip's own properties; allocates with devres, sends nothing
 */
struct segpanel_variant {
	struct segpanel_chip *(*create)(struct device *dev,
					const struct segpanel_variant *variant);
};

#endif /* _SEGPANEL_CHIP_H */
