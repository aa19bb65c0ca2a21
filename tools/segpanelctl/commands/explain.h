/* SPDX-License-Identifier: GPL-2.0 */
/* Says why a device tree node has no panel. */

#ifndef COMMANDS_EXPLAIN_H
#define COMMANDS_EXPLAIN_H

int explain_nodes(void);

#endif /* COMMANDS_EXPLAIN_H */
