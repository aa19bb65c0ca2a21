/* SPDX-License-Identifier: GPL-2.0 */
/* The SC16312 family: what sets one member apart, and the pure encoders. */

#ifndef _SC16312_H
#define _SC16312_H

#include "chips/chip.h"
#include "chips/ram.h"

#define SC16312_MAX_RAM		48
#define SC16312_MAX_MODES	9

/* A list of these ends at the first with no grids. */
struct sc16312_mode {
	u8 code;
	u8 grids;
	u32 segments;
};

/**
 * struct sc16312_keys - where key (K, KS) is in the reply to a key read
 * @rows: K inputs
 * @columns: KS outputs
 * @bytes: length of the reply
 * @pair_bits: bits from one KS to the next but one
 * @odd_bit: bits from an even KS to the next
 * @first_bit: bit of the first K within its KS
 * @dont_care: bits of each byte that may hold anything
 * @takes_two_cycles: one scan lasts two display cycles
 * @reversed: further Ks are below it, not above
 */
struct sc16312_keys {
	u8 rows;
	u8 columns;
	u8 bytes;
	u8 pair_bits;
	u8 odd_bit;
	u8 first_bit;
	u8 dont_care;
	bool takes_two_cycles;
	bool reversed;
};

/**
 * struct sc16312_variant - one member of the family
 * @base: its match data
 * @modes: scan modes
 * @keys: key matrix
 * @ram_bytes: size of the display RAM
 * @grid_bytes: RAM for one grid
 * @high_segments: segments from this one up sit six bits higher in RAM; 0 if none do
 * @leds: lines of the LED port
 * @switches: lines of the switch port
 * @power_on_ms: wait after VDD comes on
 * @has_no_mode_command: it has one mode, and no command for it
 * @is_bct72323: it has the PANEL bit
 */
struct sc16312_variant {
	struct segpanel_variant base;
	struct sc16312_mode modes[SC16312_MAX_MODES];
	struct sc16312_keys keys;
	u8 ram_bytes;
	u8 grid_bytes;
	u8 high_segments;
	u8 leds;
	u8 switches;
	u8 power_on_ms;
	bool has_no_mode_command;
	bool is_bct72323;
};

struct segpanel_chip *sc16312_create(struct device *dev, const struct segpanel_variant *base);

void sc16312_encode_ram(const struct sc16312_variant *variant, const struct segpanel_frame *frame,
			u8 *ram);
u64 sc16312_decode_keys(const struct sc16312_keys *keys, const u8 *reply);

extern const struct of_device_id sc16312_of_match[];

#endif /* _SC16312_H */
