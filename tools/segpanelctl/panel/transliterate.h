/* SPDX-License-Identifier: GPL-2.0 */
/* Spells other scripts and symbols in ASCII. */

#ifndef PANEL_TRANSLITERATE_H
#define PANEL_TRANSLITERATE_H

#include <stddef.h>

char *transliterate(const char *bytes, size_t len);

#endif /* PANEL_TRANSLITERATE_H */
