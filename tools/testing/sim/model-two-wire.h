/* SPDX-License-Identifier: GPL-2.0 */
/* The serial interface that the two-wire chips have in common. */

#ifndef _MODEL_TWO_WIRE_H
#define _MODEL_TWO_WIRE_H

#include "sim.h"

/**
 * struct port_rules - what one chip's datasheet says of its interface
 * @take_byte: byte number @index of a frame has come; may call sim_port_reply()
 * @msb_first: the bit order
 * @acks: it has a ninth clock, and pulls the line low for it
 * @leaves_ack_high: or has that clock, and does not
 * @acks_own_byte: also after a byte that it has sent
 * @ack_pulse: least time for which the ninth clock is high
 * @last_pulse: the same for the eighth
 * @frame_edge: least time between a START or a STOP and the clock's edges around it
 */
struct port_rules {
	void (*take_byte)(struct sim_chip *chip, unsigned int index, u8 byte);
	bool msb_first;
	bool acks;
	bool leaves_ack_high;
	bool acks_own_byte;
	u32 ack_pulse;
	u32 last_pulse;
	u32 frame_edge;
};

/* A model's part begins with the rules, and its state with this. */
struct port {
	bool in_frame;
	unsigned int clocks;
	unsigned int index;
	u8 byte;
	bool reply_waits;
	bool replying;
	u8 reply;
	u64 started_at;
	u64 rose_at;
	u64 fell_at;
};

#define SIM_TWO_WIRE_PULL_UPS	(BIT(SIM_CLOCK) | BIT(SIM_DATA))

void sim_port_edge(struct sim_chip *chip, enum sim_pin pin, bool level);
void sim_port_reply(struct sim_chip *chip, u8 byte);

#endif /* _MODEL_TWO_WIRE_H */
