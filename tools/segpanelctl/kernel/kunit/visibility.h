/* SPDX-License-Identifier: GPL-2.0 */
/* This folder stands in for the few kernel headers that the driver's text layer needs. */

#define EXPORT_SYMBOL_IF_KUNIT(symbol)
