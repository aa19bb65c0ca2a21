// SPDX-License-Identifier: GPL-2.0
/* The uPD16312 and all that descend from it, the BCT72323 among them. */

#include <linux/bitops.h>

#include "sim.h"

#define TDISP_NS	500000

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
 * @is_bct: it has the PANEL bit, and renews its key data every other frame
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

static struct state *state_of(struct sim_chip *chip)
{
	return (struct state *)chip->state;
}

static struct scan lines(unsigned int grids, unsigned int segments)
{
	return (struct scan){ grids, (1U << segments) - 1 };
}

/* 22 output pins, 16 of which can be segments. */
static struct scan scan_16312(unsigned int code)
{
	unsigned int grids = 4 + (code & 7);

	return lines(grids, min(16U, 22 - grids));
}

static struct scan scan_16311(unsigned int code)
{
	unsigned int grids = code & 8 ? 9 + (code & 7) : 8;

	return lines(grids, 28 - grids);
}

static struct scan scan_6315(unsigned int code)
{
	unsigned int grids = code & 8 ? 12 : 4 + (code & 7);

	return lines(grids, 28 - grids);
}

static struct scan scan_bct(unsigned int code)
{
	return lines((code & 3) == 3 ? 6 : 7, 8 + (code & 3));
}

static struct scan scan_6961(unsigned int code)
{
	return code & 2 ? lines(6 + (code & 1), 12 - (code & 1)) : lines(0, 0);
}

/* The LED parts give up SEG14, SEG13 and SEG12, in that order, for more grids. */
static struct scan shared_pins(unsigned int code, unsigned int fixed, unsigned int modes)
{
	struct scan scan = lines(4 + (code & 3), fixed);
	unsigned int seg;

	if ((code & 3) >= modes)
		return lines(0, 0);

	for (seg = 14 - (code & 3); seg > 11; seg--)
		scan.bits |= BIT(seg - 1);

	return scan;
}

static struct scan scan_1628(unsigned int code)
{
	return shared_pins(code, 10, 4);
}

static struct scan scan_1618(unsigned int code)
{
	return shared_pins(code, 5, 4);
}

static struct scan scan_1620(unsigned int code)
{
	struct scan scan = shared_pins(code, 8, 3);

	scan.bits &= ~BIT(11);

	return scan;
}

static struct scan scan_620(unsigned int code)
{
	switch (code & 3) {
	case 0:
		return (struct scan){ 4, 0x207f };
	case 1:
		return lines(5, 7);
	default:
		return lines(0, 0);
	}
}

static unsigned int nibble_per_ks(unsigned int k, unsigned int ks)
{
	return 4 * ks + k;
}

static unsigned int two_bits_per_ks(unsigned int k, unsigned int ks)
{
	return 2 * ks + k;
}

static unsigned int byte_per_two_ks(unsigned int k, unsigned int ks)
{
	return 8 * (ks >> 1) + (ks & 1 ? 3 : 0) + k;
}

static unsigned int only_k2(unsigned int k, unsigned int ks)
{
	return byte_per_two_ks(1, ks);
}

static unsigned int k3_first(unsigned int k, unsigned int ks)
{
	return nibble_per_ks(2 - k, ks);
}

static void start_scanning(struct sim_chip *chip)
{
	const struct part *part = chip->model->part;

	if (!chip->keys.period_ns)
		sim_scan_keys(chip, (state_of(chip)->scan.grids + 1) * TDISP_NS *
				    (part->is_bct ? 2 : 1));
}

static void power_on(struct sim_chip *chip, bool garbage)
{
	const struct part *part = chip->model->part;
	struct state *state = state_of(chip);
	unsigned int i;

	memset(state, 0, sizeof(*state));
	state->scan = part->scan ? part->scan(part->reset_mode) : lines(8, 10);
	state->phase = FINISHED;
	for (i = 0; i < part->ram; i++)
		state->ram[i] = sim_garbage(chip);
	chip->led_levels = part->leds_lit_at_reset ? 0 : BIT(part->leds) - 1;

	if (garbage) {
		state->control = 8 | (sim_garbage(chip) & 7);
		state->data_setting = sim_garbage(chip) & 0x27;
		chip->led_levels = sim_garbage(chip) & (BIT(part->leds) - 1);
		start_scanning(chip);
	}
}

static void set_mode(struct sim_chip *chip, u8 command)
{
	const struct part *part = chip->model->part;
	struct scan scan = part->scan ? part->scan(command & 15) : lines(0, 0);
	struct state *state = state_of(chip);

	if (!scan.grids) {
		sim_breach(chip, "no such mode: %#04x", command);
	} else if (scan.grids != state->scan.grids || scan.bits != state->scan.bits) {
		state->scan = scan;
		state->control &= ~8;
		sim_scan_keys(chip, 0);
	}
}

static void load_keys(struct sim_chip *chip)
{
	const struct part *part = chip->model->part;
	struct state *state = state_of(chip);
	unsigned int k, ks;

	sim_catch_up_keys(chip);
	state->reply = 0;
	state->reply_bits = 8 * part->key_bytes;
	for (k = 0; k < part->k; k++)
		for (ks = 0; ks < part->ks; ks++)
			if (chip->keys.scanned[k] & BIT(ks))
				state->reply |= BIT_ULL(part->key_bit(k, ks));
}

static enum phase set_data(struct sim_chip *chip, u8 command)
{
	const struct part *part = chip->model->part;
	struct state *state = state_of(chip);
	unsigned int access = command & 3;

	state->data_setting = command;
	if (command & 8)
		sim_breach(chip, "test mode: %#04x", command);
	if (command & 4 && part->increments_only)
		sim_breach(chip, "undocumented fixed address mode");

	if (access == 0)
		return RAM_DATA;
	if (access == 1 && part->leds)
		return LED_DATA;
	if (access == 2 && part->k) {
		load_keys(chip);
		return READING;
	}
	if (access == 3 && part->has_switches) {
		state->reply = chip->switches & 15;
		state->reply_bits = 8;
		return READING;
	}

	sim_breach(chip, "reserved data command: %#04x", command);

	return FINISHED;
}

static enum phase take_command(struct sim_chip *chip, u8 command)
{
	struct state *state = state_of(chip);

	switch (command >> 6) {
	case 0:
		set_mode(chip, command);
		return FINISHED;
	case 1:
		return set_data(chip, command);
	case 2:
		state->control = command & 15;
		if (command & 8)
			start_scanning(chip);
		return FINISHED;
	default:
		state->address = command & 63;
		return RAM_DATA;
	}
}

static void take_byte(struct sim_chip *chip, u8 byte)
{
	const struct part *part = chip->model->part;
	struct state *state = state_of(chip);

	switch (state->phase) {
	case COMMAND:
		state->phase = take_command(chip, byte);
		break;
	case RAM_DATA:
		if (state->data_setting & 3)
			sim_breach(chip, "RAM data without a write command");
		else if (state->address >= part->ram)
			sim_breach(chip, "write beyond the RAM: %#04x", state->address);
		else
			state->ram[state->address] = byte;
		state->address += !(state->data_setting & 4);
		break;
	case LED_DATA:
		chip->led_levels = byte & (BIT(part->leds) - 1);
		state->phase = FINISHED;
		break;
	default:
		sim_breach(chip, "stray byte: %#04x", byte);
	}
}

static void give_bit(struct sim_chip *chip)
{
	const struct part *part = chip->model->part;
	struct state *state = state_of(chip);

	if (!state->bits)
		sim_check_since(chip, "wait before reading", chip->times.clock_rise, part->wait_ns);
	if (state->bits >= state->reply_bits) {
		sim_breach(chip, "read beyond the data");
		return;
	}

	/* Open drain. */
	sim_output(chip, SIM_DOUT, state->reply >> state->bits++ & 1 ? SIM_FLOAT : SIM_LOW);
}

static void edge(struct sim_chip *chip, enum sim_pin pin, bool level)
{
	struct state *state = state_of(chip);

	if (pin == SIM_SELECT) {
		/* Either edge starts the interface afresh, and drops a part of a byte. */
		state->phase = COMMAND;
		state->bits = 0;
		sim_output(chip, SIM_DOUT, SIM_FLOAT);
		sim_show(chip);
	}
	if (pin != SIM_CLOCK || !sim_selected(chip))
		return;

	if (state->phase == READING) {
		if (!level)
			give_bit(chip);
	} else if (level) {
		state->byte = state->byte >> 1 | sim_level(chip, SIM_DATA) << 7;
		state->bits = (state->bits + 1) % 8;
		if (!state->bits)
			take_byte(chip, state->byte);
	}
}

static u32 ram_bit(struct sim_chip *chip, unsigned int grid, unsigned int bit)
{
	const struct part *part = chip->model->part;
	struct state *state = state_of(chip);

	/* PANEL clear: common anode. */
	if (part->is_bct && !(state->data_setting & 0x20) && bit < 7)
		swap(grid, bit);

	return state->ram[grid * part->stride + bit / 8] >> bit % 8 & 1;
}

static void look(struct sim_chip *chip, struct sim_glass *glass)
{
	static const u8 sixteenths[] = { 1, 2, 4, 10, 11, 12, 13, 14 };
	const struct part *part = chip->model->part;
	struct state *state = state_of(chip);
	unsigned long bits = state->scan.bits;
	unsigned int grid, bit;

	glass->grids = state->scan.grids ?: 1;
	if (state->control & 8)
		glass->duty = SIM_FULL_DUTY / 16 * sixteenths[state->control & 7];

	for_each_set_bit(bit, &bits, 24) {
		unsigned int pin = part->packed_pins ? hweight32(part->packed_pins % BIT(bit)) :
						       bit;

		for (grid = 0; grid < state->scan.grids; grid++)
			glass->lit[grid] |= ram_bit(chip, grid, bit) << pin;
	}
}

static const struct sim_limits usual_limits = {
	.clock_period = 1000, .clock_pulse = 400, .data_setup = 100, .data_hold = 100,
	.select_hold = 1000, .select_gap = 1000, .output_delay = 300,
};

static const struct sim_limits wide_pulse_limits = {
	.clock_period = 1000, .clock_pulse = 500, .data_setup = 100, .data_hold = 100,
	.select_hold = 1000, .select_gap = 1000, .output_delay = 300,
};

static const struct sim_limits bct_limits = {
	.clock_pulse = 500, .data_setup = 20, .data_hold = 20,
	.select_setup = 20, .select_hold = 20, .select_gap = 1000, .output_delay = 300,
};

static const struct part die_16312 = {
	scan_16312, nibble_per_ks, .reset_mode = 7, .ram = 22, .stride = 2,
	.k = 4, .ks = 6, .key_bytes = 3, .leds = 4, .has_switches = true, .wait_ns = 1000,
};

static const struct part die_bct = {
	scan_bct, two_bits_per_ks, .reset_mode = 1, .ram = 14, .stride = 2,
	.k = 2, .ks = 10, .key_bytes = 3, .wait_ns = 1000, .is_bct = true,
};

static const struct part die_16311 = {
	scan_16311, nibble_per_ks, .reset_mode = 15, .ram = 48, .stride = 3,
	.k = 4, .ks = 12, .key_bytes = 6, .leds = 5, .has_switches = true, .wait_ns = 2000,
};

static const struct part die_6315 = {
	scan_6315, two_bits_per_ks, .reset_mode = 8, .ram = 36, .stride = 3,
	.k = 2, .ks = 16, .key_bytes = 4, .leds = 4, .leds_lit_at_reset = true, .wait_ns = 2000,
};

static const struct part die_6961 = {
	scan_6961, byte_per_two_ks, .reset_mode = 3, .ram = 14, .stride = 2,
	.k = 3, .ks = 10, .key_bytes = 5, .wait_ns = 2000,
};

static const struct part die_1628 = {
	scan_1628, byte_per_two_ks, .reset_mode = 3, .ram = 14, .stride = 2,
	.k = 2, .ks = 10, .key_bytes = 5, .wait_ns = 2000,
};

static const struct part die_628 = {
	scan_1628, byte_per_two_ks, .reset_mode = 3, .ram = 14, .stride = 2,
	.k = 2, .ks = 10, .key_bytes = 5, .wait_ns = 2000, .increments_only = true,
};

static const struct part die_1618 = {
	scan_1618, only_k2, .reset_mode = 3, .ram = 14, .stride = 2,
	.k = 1, .ks = 5, .key_bytes = 3, .packed_pins = 0x381f, .wait_ns = 2000,
};

static const struct part die_1620 = {
	scan_1620, .reset_mode = 2, .ram = 12, .stride = 2,
};

static const struct part die_1638 = {
	NULL, k3_first, .ram = 16, .stride = 2, .k = 3, .ks = 8, .key_bytes = 4, .wait_ns = 2000,
};

static const struct part die_620 = {
	scan_620, byte_per_two_ks, .reset_mode = 1, .ram = 10, .stride = 2,
	.k = 1, .ks = 7, .key_bytes = 4, .packed_pins = 0x207f, .wait_ns = 2000,
};

#define MODEL(model_name, die, timing) {				\
	.name = model_name, .part = &(die), .limits = &(timing),	\
	.state_size = sizeof(struct state),				\
	.high_when_open = BIT(SIM_SELECT) | BIT(SIM_DOUT),		\
	.power_on = power_on, .edge = edge, .look = look,		\
}

const struct sim_model sim_16312_models[] = {
	MODEL("sc16312", die_16312, usual_limits),
	MODEL("pt6312", die_16312, usual_limits),
	MODEL("upd16312", die_16312, usual_limits),
	MODEL("ht16512", die_16312, usual_limits),
	MODEL("bct72323", die_bct, bct_limits),
	MODEL("pt6311", die_16311, usual_limits),
	MODEL("upd16311", die_16311, usual_limits),
	MODEL("pt6315", die_6315, usual_limits),
	MODEL("ht16515", die_6315, usual_limits),
	MODEL("pt6961", die_6961, usual_limits),
	MODEL("pt6964", die_1628, usual_limits),
	MODEL("tm1628", die_1628, usual_limits),
	MODEL("aip1628", die_1628, usual_limits),
	MODEL("fd628", die_628, wide_pulse_limits),
	MODEL("tm1618", die_1618, usual_limits),
	MODEL("aip1618", die_1618, usual_limits),
	MODEL("tm1620", die_1620, usual_limits),
	MODEL("tm1638", die_1638, usual_limits),
	MODEL("fd620", die_620, usual_limits),
	{ }
};
