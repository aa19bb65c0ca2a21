/* SPDX-License-Identifier: GPL-2.0 */
/* What sets the uPD16312's descendants apart, and the one protocol that they all speak. */

#ifndef _SIM_MODEL_16312_H
#define _SIM_MODEL_16312_H

#include "sim.h"

/* A scan: how many grids, and which bits of a grid's RAM reach a pin. No grids: no such mode. */
struct scan {
	unsigned int grids;
	u32 bits;
};

/**
 * struct part - one die
 * @scan: decodes the low bits of a mode command; NULL if there is no such command
 * @key_bit: the place of a key in the read data
 * @reset_mode: the mode at power-on
 * @ram: bytes of display RAM
 * @stride: bytes for one grid
 * @k: key inputs
 * @ks: key sources
 * @key_bytes: length of the read data
 * @leds: LED outputs
 * @leds_lit_at_reset: they start low
 * @has_switches: it has SW inputs
 * @packed_pins: its segment pins are numbered on over the gap in these RAM bits
 * @wait_ns: from a read command to the data's first clock
 * @loose_bits: bits of each key byte for which its sheet promises nothing
 * @two_frame_scan: it renews its key data every other frame
 * @is_bct: it has the PANEL bit
 * @increments_only: it documents no fixed-address mode
 */
struct part {
	struct scan (*scan)(unsigned int code);
	unsigned int (*key_bit)(unsigned int k, unsigned int ks);
	u8 reset_mode;
	u8 ram, stride;
	u8 k, ks, key_bytes;
	u8 leds;
	bool leds_lit_at_reset;
	bool has_switches;
	u32 packed_pins;
	u32 wait_ns;
	u8 loose_bits;
	bool two_frame_scan;
	bool is_bct;
	bool increments_only;
};

enum phase { COMMAND, RAM_DATA, LED_DATA, READING, FINISHED };

struct state {
	struct scan scan;
	u8 ram[48];
	u8 data_setting;
	u8 control;
	u8 address;
	enum phase phase;
	u8 byte;
	unsigned int bits;
	u64 reply;
	unsigned int reply_bits;
};

static inline struct scan lines(unsigned int grids, unsigned int segments)
{
	return (struct scan){ grids, (1U << segments) - 1 };
}

void sim_16312_power_on(struct sim_chip *chip, bool garbage);
void sim_16312_edge(struct sim_chip *chip, enum sim_pin pin, bool level);
void sim_16312_look(struct sim_chip *chip, struct sim_glass *glass);

#endif /* _SIM_MODEL_16312_H */
