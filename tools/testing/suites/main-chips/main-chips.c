// SPDX-License-Identifier: GPL-2.0
/* The five chips. */

#include "chip-tests.h"

static const struct part sc16312 = { "sc16312", "ffff ffff ffff ffff", 8, 4, 6 };
static const struct part bct72323 = { "sc16312", "7ff 7ff 7ff 7ff 7ff 7ff", 8, 2, 10 };
static const struct part msc1200 = { "msc120x", "3fffffff 3fffffff", 2032, 5, 6 };
static const struct part msc1201 = { "msc120x", "3fffffff 3fffffff", 2032 };
static const struct part ds8187 = { "ds8187", "1ffffffff", 1 };

CHIP(sc16312_gpio, sc16312);
CHIP(sc16312_gpio4, sc16312);
CHIP(sc16312_spi, sc16312);
CHIP(sc16312_spi4, sc16312);
CHIP(bct72323_gpio, bct72323);
CHIP(bct72323_gpio4, bct72323);
CHIP(bct72323_spi, bct72323);
CHIP(bct72323_spi4, bct72323);
CHIP(msc1200_gpio, msc1200);
CHIP(msc1200_gpio4, msc1200);
CHIP(msc1200_spi, msc1200);
CHIP(msc1200_spi4, msc1200);
CHIP(msc1200v_gpio, msc1200);
CHIP(msc1200v_gpio4, msc1200);
CHIP(msc1200v_spi, msc1200);
CHIP(msc1200v_spi4, msc1200);
CHIP(msc1201_gpio, msc1201);
CHIP(msc1201_gpio4, msc1201);
CHIP(msc1201_spi, msc1201);
CHIP(msc1201_spi4, msc1201);
CHIP(ds8187_gpio, ds8187);
CHIP(ds8187_gpio4, ds8187);
CHIP(ds8187_spi, ds8187);
CHIP(ds8187_spi4, ds8187);

TEST_HARNESS_MAIN
