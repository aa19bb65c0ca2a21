/* SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause) */
/* Shorthands for the layouts of segment front panels. All numbers count from 0. */

#ifndef _DT_BINDINGS_AUXDISPLAY_SEGPANEL_H
#define _DT_BINDINGS_AUXDISPLAY_SEGPANEL_H

/* Both cells of a segment that the glass lacks. */
#define SEGPANEL_NONE	0xff

/* "segments" for a to g on seven neighbouring segment pins of one grid. */
#define SEGPANEL_ROW(grid, first)						\
	<(grid) (first)>, <(grid) ((first) + 1)>, <(grid) ((first) + 2)>,	\
	<(grid) ((first) + 3)>, <(grid) ((first) + 4)>, <(grid) ((first) + 5)>,	\
	<(grid) ((first) + 6)>

/* The same with the pins counting down from a, as the MAX7219's do from 6. */
#define SEGPANEL_REVERSED_ROW(grid, first)					\
	<(grid) (first)>, <(grid) ((first) - 1)>, <(grid) ((first) - 2)>,	\
	<(grid) ((first) - 3)>, <(grid) ((first) - 4)>, <(grid) ((first) - 5)>,	\
	<(grid) ((first) - 6)>

/* "segments" for a to g on the first seven grids of one segment pin. */
#define SEGPANEL_COLUMN(segment)						\
	<0 (segment)>, <1 (segment)>, <2 (segment)>, <3 (segment)>,		\
	<4 (segment)>, <5 (segment)>, <6 (segment)>

#endif /* _DT_BINDINGS_AUXDISPLAY_SEGPANEL_H */
