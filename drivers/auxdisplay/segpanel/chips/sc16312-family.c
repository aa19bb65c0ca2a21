// SPDX-License-Identifier: GPL-2.0
/* The SC16312 and the chips that speak its protocol. A new one is a row here. */

#include <kunit/visibility.h>

#include "chips/module.h"
#include "chips/sc16312.h"

#define MODE(code, grids, segments)	{ code, grids, GENMASK((segments) - 1, 0) }

/* Princeton's flowcharts begin with this wait. */
#define PRINCETON_POWER_ON_MS		200

#define SC16312_DIE									\
	.base.create = sc16312_create,							\
	.modes = {									\
		MODE(0, 4, 16), MODE(1, 5, 16), MODE(2, 6, 16), MODE(3, 7, 15),		\
		MODE(4, 8, 14), MODE(5, 9, 13), MODE(6, 10, 12), MODE(7, 11, 11),	\
	},										\
	.keys = { .rows = 4, .columns = 6, .bytes = 3, .pair_bits = 8, .odd_bit = 4 },	\
	.ram_bytes = 22,								\
	.grid_bytes = 2,								\
	.leds = 4,									\
	.switches = 4

static const struct sc16312_variant sc16312 = { SC16312_DIE };
static const struct sc16312_variant pt6312 = { SC16312_DIE, .power_on_ms = PRINCETON_POWER_ON_MS };

static const struct sc16312_variant bct72323 = {
	.base.create = sc16312_create,
	.modes = { MODE(0, 7, 8), MODE(1, 7, 9), MODE(2, 7, 10), MODE(3, 6, 11) },
	.keys = { .rows = 2, .columns = 10, .bytes = 3, .pair_bits = 4, .odd_bit = 2,
		  .takes_two_cycles = true },
	.ram_bytes = 14,
	.grid_bytes = 2,
	.is_bct72323 = true,
};

static const struct sc16312_variant pt6311 = {
	.base.create = sc16312_create,
	.modes = {
		MODE(0, 8, 20), MODE(8, 9, 19), MODE(9, 10, 18), MODE(10, 11, 17),
		MODE(11, 12, 16), MODE(12, 13, 15), MODE(13, 14, 14), MODE(14, 15, 13),
		MODE(15, 16, 12),
	},
	.keys = { .rows = 4, .columns = 12, .bytes = 6, .pair_bits = 8, .odd_bit = 4,
		  .takes_two_cycles = true },
	.power_on_ms = PRINCETON_POWER_ON_MS,
	.ram_bytes = 48,
	.grid_bytes = 3,
	.leds = 5,
	.switches = 4,
};

static const struct sc16312_variant pt6315 = {
	.base.create = sc16312_create,
	.modes = {
		MODE(0, 4, 24), MODE(1, 5, 23), MODE(2, 6, 22), MODE(3, 7, 21),
		MODE(4, 8, 20), MODE(5, 9, 19), MODE(6, 10, 18), MODE(7, 11, 17),
		MODE(8, 12, 16),
	},
	.keys = { .rows = 2, .columns = 16, .bytes = 4, .pair_bits = 4, .odd_bit = 2,
		  .takes_two_cycles = true },
	.power_on_ms = PRINCETON_POWER_ON_MS,
	.ram_bytes = 36,
	.grid_bytes = 3,
	.leds = 4,
};

static const struct sc16312_variant pt6961 = {
	.base.create = sc16312_create,
	.modes = { MODE(2, 6, 12), MODE(3, 7, 11) },
	.keys = { .rows = 3, .columns = 10, .bytes = 5, .pair_bits = 8, .odd_bit = 3,
		  .dont_care = 0xc0 },
	.power_on_ms = PRINCETON_POWER_ON_MS,
	.ram_bytes = 14,
	.grid_bytes = 2,
};

/* These are sold as each other, so each gets the loosest key mask of their sheets. */
#define TM1628_DIE									\
	.base.create = sc16312_create,							\
	.modes = { { 0, 4, 0x3bff }, { 1, 5, 0x1bff }, { 2, 6, 0x0bff }, MODE(3, 7, 10) }, \
	.keys = { .rows = 2, .columns = 10, .bytes = 5, .pair_bits = 8, .odd_bit = 3,	\
		  .dont_care = 0xe4, .takes_two_cycles = true },			\
	.ram_bytes = 14,								\
	.grid_bytes = 2

static const struct sc16312_variant tm1628 = { TM1628_DIE };
static const struct sc16312_variant pt6964 = { TM1628_DIE, .power_on_ms = PRINCETON_POWER_ON_MS };

static const struct sc16312_variant tm1616 = {
	.base.create = sc16312_create,
	.modes = { MODE(0, 4, 7) },
	.ram_bytes = 14,
	.grid_bytes = 2,
};

static const struct sc16312_variant tm1618 = {
	.base.create = sc16312_create,
	.modes = { MODE(0, 4, 8), MODE(1, 5, 7), MODE(2, 6, 6), MODE(3, 7, 5) },
	.keys = { .rows = 1, .columns = 5, .bytes = 3, .pair_bits = 8, .odd_bit = 3,
		  .first_bit = 1 },
	.ram_bytes = 14,
	.grid_bytes = 2,
	.high_segments = 5,
};

static const struct sc16312_variant tm1620 = {
	.base.create = sc16312_create,
	.modes = { { 0, 4, 0x30ff }, { 1, 5, 0x10ff }, MODE(2, 6, 8) },
	.ram_bytes = 12,
	.grid_bytes = 2,
};

/* It has no SEG1, and so no KS1 either. */
static const struct sc16312_variant tm1630 = {
	.base.create = sc16312_create,
	.modes = { { 0, 4, 0x20fe }, { 3, 5, 0x00fe } },
	.keys = { .rows = 1, .columns = 8, .bytes = 4, .pair_bits = 8, .odd_bit = 3,
		  .first_bit = 1, .dont_care = 0x2d, .takes_two_cycles = true },
	.ram_bytes = 10,
	.grid_bytes = 2,
};

static const struct sc16312_variant tm1638 = {
	.base.create = sc16312_create,
	.modes = { MODE(0, 8, 10) },
	.keys = { .rows = 3, .columns = 8, .bytes = 4, .pair_bits = 8, .odd_bit = 4,
		  .first_bit = 2, .dont_care = 0x88, .reversed = true },
	.ram_bytes = 16,
	.grid_bytes = 2,
	.has_no_mode_command = true,
};

static const struct sc16312_variant fd620 = {
	.base.create = sc16312_create,
	.modes = { MODE(0, 4, 8), MODE(1, 5, 7) },
	.keys = { .rows = 1, .columns = 7, .bytes = 4, .pair_bits = 8, .odd_bit = 3 },
	.ram_bytes = 10,
	.grid_bytes = 2,
	.high_segments = 7,
};

const struct of_device_id sc16312_of_match[] = {
	{ .compatible = "bct,bct72323", .data = &bct72323 },
	{ .compatible = "fdhisi,fd620", .data = &fd620 },
	{ .compatible = "fdhisi,fd628", .data = &tm1628 },
	{ .compatible = "holtek,ht16512", .data = &sc16312 },
	{ .compatible = "holtek,ht16515", .data = &pt6315 },
	{ .compatible = "nec,upd16311", .data = &pt6311 },
	{ .compatible = "nec,upd16312", .data = &sc16312 },
	{ .compatible = "princeton,pt6311", .data = &pt6311 },
	{ .compatible = "princeton,pt6312", .data = &pt6312 },
	{ .compatible = "princeton,pt6315", .data = &pt6315 },
	{ .compatible = "princeton,pt6961", .data = &pt6961 },
	{ .compatible = "princeton,pt6964", .data = &pt6964 },
	{ .compatible = "silan,sc16312", .data = &sc16312 },
	{ .compatible = "titanmec,tm1616", .data = &tm1616 },
	{ .compatible = "titanmec,tm1618", .data = &tm1618 },
	{ .compatible = "titanmec,tm1620", .data = &tm1620 },
	{ .compatible = "titanmec,tm1628", .data = &tm1628 },
	{ .compatible = "titanmec,tm1630", .data = &tm1630 },
	{ .compatible = "titanmec,tm1638", .data = &tm1638 },
	{ .compatible = "titanmec,tm1668", .data = &tm1628 },
	{ .compatible = "wxicore,aip1618", .data = &tm1618 },
	{ .compatible = "wxicore,aip1628", .data = &tm1628 },
	{ }
};
MODULE_DEVICE_TABLE(of, sc16312_of_match);
EXPORT_SYMBOL_IF_KUNIT(sc16312_of_match);

/* Clones too: an SPI device autoloads by its first compatible alone. */
static const struct spi_device_id sc16312_spi_ids[] __maybe_unused = {
	{ .name = "aip1618" },
	{ .name = "aip1628" },
	{ .name = "bct72323" },
	{ .name = "fd620" },
	{ .name = "fd628" },
	{ .name = "ht16512" },
	{ .name = "ht16515" },
	{ .name = "pt6311" },
	{ .name = "pt6312" },
	{ .name = "pt6315" },
	{ .name = "pt6961" },
	{ .name = "pt6964" },
	{ .name = "sc16312" },
	{ .name = "tm1616" },
	{ .name = "tm1618" },
	{ .name = "tm1620" },
	{ .name = "tm1628" },
	{ .name = "tm1630" },
	{ .name = "tm1638" },
	{ .name = "tm1668" },
	{ .name = "upd16311" },
	{ .name = "upd16312" },
	{ }
};
MODULE_DEVICE_TABLE(spi, sc16312_spi_ids);

module_segpanel_select_drivers(sc16312);

MODULE_ALIAS("bct72323");
MODULE_AUTHOR("the segpanel developers");
MODULE_DESCRIPTION("SC16312, BCT72323 and related display controllers");
MODULE_LICENSE("GPL");
MODULE_IMPORT_NS("SEGPANEL");
