// SPDX-License-Identifier: GPL-2.0
/* The uPD16312 and all that descend from it, the BCT72323 among them, each from its sheet. */

#include <linux/bitops.h>

#include "model-16312.h"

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

static struct scan scan_1616(unsigned int code)
{
	return code ? lines(0, 0) : lines(4, 7);
}

/* SEG2 to SEG8, and SEG14 unless that pin is GRID5. */
static struct scan scan_1630(unsigned int code)
{
	if (code == 1 || code == 2)
		return lines(0, 0);

	return (struct scan){ code ? 5 : 4, GENMASK(7, 1) | (code ? 0 : BIT(13)) };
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

static const struct sim_limits usual_limits = {
	.clock_period = 1000, .clock_pulse = 400, .data_setup = 100, .data_hold = 100,
	.select_hold = 1000, .select_gap = 1000, .output_delay = 300,
};

/* Their flowcharts begin with a wait. */
static const struct sim_limits princeton_limits = {
	.clock_period = 1000, .clock_pulse = 400, .data_setup = 100, .data_hold = 100,
	.select_hold = 1000, .select_gap = 1000, .output_delay = 300, .power_on = 200000000,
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
	.k = 2, .ks = 10, .key_bytes = 3, .wait_ns = 1000, .is_bct = true, .two_frame_scan = true,
};

static const struct part die_16311 = {
	scan_16311, nibble_per_ks, .reset_mode = 15, .ram = 48, .stride = 3,
	.k = 4, .ks = 12, .key_bytes = 6, .leds = 5, .has_switches = true, .wait_ns = 2000,
	.two_frame_scan = true,
};

static const struct part die_6315 = {
	scan_6315, two_bits_per_ks, .reset_mode = 8, .ram = 36, .stride = 3,
	.k = 2, .ks = 16, .key_bytes = 4, .leds = 4, .leds_lit_at_reset = true, .wait_ns = 2000,
	.two_frame_scan = true,
};

static const struct part die_6961 = {
	scan_6961, byte_per_two_ks, .reset_mode = 3, .ram = 14, .stride = 2,
	.k = 3, .ks = 10, .key_bytes = 5, .wait_ns = 2000, .loose_bits = 0xc0,
};

static const struct part die_6964 = {
	scan_1628, byte_per_two_ks, .reset_mode = 3, .ram = 14, .stride = 2,
	.k = 2, .ks = 10, .key_bytes = 5, .wait_ns = 1000, .loose_bits = 0xc0,
};

static const struct part die_1628 = {
	scan_1628, byte_per_two_ks, .reset_mode = 3, .ram = 14, .stride = 2,
	.k = 2, .ks = 10, .key_bytes = 5, .wait_ns = 2000, .loose_bits = 0x24,
	.two_frame_scan = true,
};

static const struct part die_628 = {
	scan_1628, byte_per_two_ks, .reset_mode = 3, .ram = 14, .stride = 2,
	.k = 2, .ks = 10, .key_bytes = 5, .wait_ns = 2000, .increments_only = true,
	.loose_bits = 0xe4, .two_frame_scan = true,
};

static const struct part die_1618 = {
	scan_1618, only_k2, .reset_mode = 3, .ram = 14, .stride = 2,
	.k = 1, .ks = 5, .key_bytes = 3, .packed_pins = 0x381f, .wait_ns = 2000,
};

static const struct part die_1616 = {
	scan_1616, .ram = 14, .stride = 2,
};

static const struct part die_1630 = {
	scan_1630, only_k2, .reset_mode = 3, .ram = 10, .stride = 2,
	.k = 1, .ks = 8, .key_bytes = 4, .wait_ns = 2000, .loose_bits = 0x2d,
	.two_frame_scan = true,
};

static const struct part die_1620 = {
	scan_1620, .reset_mode = 2, .ram = 12, .stride = 2,
};

static const struct part die_1638 = {
	NULL, k3_first, .ram = 16, .stride = 2, .k = 3, .ks = 8, .key_bytes = 4, .wait_ns = 2000,
	.loose_bits = 0x88,
};

static const struct part die_620 = {
	scan_620, byte_per_two_ks, .reset_mode = 1, .ram = 10, .stride = 2,
	.k = 1, .ks = 7, .key_bytes = 4, .packed_pins = 0x207f, .wait_ns = 2000,
};

#define MODEL(model_name, die, timing) {				\
	.name = model_name, .part = &(die), .limits = &(timing),	\
	.state_size = sizeof(struct state),				\
	.high_when_open = BIT(SIM_SELECT) | BIT(SIM_DOUT),		\
	.power_on = sim_16312_power_on,					\
	.edge = sim_16312_edge, .look = sim_16312_look,			\
}

const struct sim_model sim_16312_models[] = {
	MODEL("sc16312", die_16312, usual_limits),
	MODEL("pt6312", die_16312, usual_limits),
	MODEL("upd16312", die_16312, usual_limits),
	MODEL("ht16512", die_16312, usual_limits),
	MODEL("bct72323", die_bct, bct_limits),
	MODEL("pt6311", die_16311, princeton_limits),
	MODEL("upd16311", die_16311, usual_limits),
	MODEL("pt6315", die_6315, princeton_limits),
	MODEL("ht16515", die_6315, usual_limits),
	MODEL("pt6961", die_6961, princeton_limits),
	MODEL("pt6964", die_6964, princeton_limits),
	MODEL("tm1628", die_1628, usual_limits),
	MODEL("tm1668", die_1628, usual_limits),
	MODEL("aip1628", die_1628, usual_limits),
	MODEL("fd628", die_628, wide_pulse_limits),
	MODEL("tm1618", die_1618, usual_limits),
	MODEL("aip1618", die_1618, usual_limits),
	MODEL("tm1616", die_1616, usual_limits),
	MODEL("tm1630", die_1630, wide_pulse_limits),
	MODEL("tm1620", die_1620, usual_limits),
	MODEL("tm1638", die_1638, usual_limits),
	MODEL("fd620", die_620, usual_limits),
	{ }
};
