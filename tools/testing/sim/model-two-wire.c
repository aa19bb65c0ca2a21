// SPDX-License-Identifier: GPL-2.0
/* START, STOP, bits and acknowledges, as a two-wire chip sees them. */

#include "model-two-wire.h"

static struct port *port_of(struct sim_chip *chip)
{
	return (struct port *)chip->state;
}

static void pull_low(struct sim_chip *chip, bool low)
{
	bool pulling = chip->taps[SIM_DOUT].next == SIM_LOW;

	if (low != pulling)
		sim_output(chip, SIM_DOUT, low ? SIM_LOW : SIM_FLOAT);
}

/* The next byte of the frame is the chip's. */
void sim_port_reply(struct sim_chip *chip, u8 byte)
{
	port_of(chip)->reply = byte;
	port_of(chip)->reply_waits = true;
}

static void data_moves(struct sim_chip *chip, bool level)
{
	const struct port_rules *rules = chip->model->part;
	struct port *port = port_of(chip);

	if (!sim_level(chip, SIM_CLOCK)) {
		if (port->in_frame && !chip->talking)
			sim_check_since(chip, "clock fall to data", port->fell_at, 1);
		return;
	}

	sim_check_since(chip, "clock to START or STOP", port->rose_at, rules->frame_edge);
	if (!level)
		sim_check_since(chip, "power-on to START", chip->times.power_on,
				chip->model->limits->power_on);

	/* A STOP has a clock of its own, which is no bit. */
	if (level && port->in_frame && port->clocks > 1)
		sim_breach(chip, "STOP after %u bits", port->clocks - 1);
	if (level && port->in_frame)
		chip->record.frames++;

	*port = (struct port){ .in_frame = !level, .started_at = sim_now(chip->board) };
	chip->talking = false;
	pull_low(chip, false);
}

static void clock_rises(struct sim_chip *chip)
{
	const struct port_rules *rules = chip->model->part;
	struct port *port = port_of(chip);
	bool bit = sim_level(chip, SIM_DATA);

	if (port->clocks++ < 8)
		port->byte = rules->msb_first ? port->byte << 1 | bit : port->byte >> 1 | bit << 7;
}

static void byte_ends(struct sim_chip *chip)
{
	const struct port_rules *rules = chip->model->part;
	struct port *port = port_of(chip);

	sim_check_since(chip, "eighth clock", port->rose_at, rules->last_pulse);
	chip->record.bytes++;
	if (!port->replying)
		rules->take_byte(chip, port->index, port->byte);
	port->index++;
	sim_show(chip);

	if (!rules->acks) {
		port->clocks = 0;
		return;
	}

	chip->talking = true;
	pull_low(chip, port->replying ? rules->acks_own_byte : !rules->leaves_ack_high);
}

static void clock_falls(struct sim_chip *chip)
{
	const struct port_rules *rules = chip->model->part;
	struct port *port = port_of(chip);

	sim_check_since(chip, "START to clock", port->started_at, rules->frame_edge);
	if (port->clocks == 8) {
		byte_ends(chip);
		return;
	}

	if (port->clocks == 9) {
		sim_check_since(chip, "ninth clock", port->rose_at, rules->ack_pulse);
		port->clocks = 0;
		port->replying = port->reply_waits;
		port->reply_waits = false;
	} else if (!port->replying) {
		chip->talking = false;
	}

	pull_low(chip, port->replying &&
		 !(port->reply >> (rules->msb_first ? 7 - port->clocks : port->clocks) & 1));
}

void sim_port_edge(struct sim_chip *chip, enum sim_pin pin, bool level)
{
	struct port *port = port_of(chip);

	if (pin == SIM_DATA)
		data_moves(chip, level);
	if (pin != SIM_CLOCK)
		return;

	if (port->in_frame && level)
		clock_rises(chip);
	else if (port->in_frame)
		clock_falls(chip);
	*(level ? &port->rose_at : &port->fell_at) = sim_now(chip->board);
}
