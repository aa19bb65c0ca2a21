/* SPDX-License-Identifier: GPL-2.0 */
/* Key codes by name. */

#ifndef PANEL_KEYNAMES_H
#define PANEL_KEYNAMES_H

int key_code(const char *name);
const char *key_name(int code);

#endif /* PANEL_KEYNAMES_H */
