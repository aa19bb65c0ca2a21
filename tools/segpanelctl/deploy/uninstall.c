// SPDX-License-Identifier: GPL-2.0
/* Takes out what install has put in. */

#include <libfdt.h>
#include <string.h>

#include "base/content.h"
#include "base/error.h"
#include "base/wait.h"
#include "deploy/board.h"
#include "deploy/change.h"
#include "deploy/install.h"
#include "deploy/kernel.h"
#include "deploy/names.h"
#include "deploy/outcome.h"
#include "deploy/running.h"
#include "deploy/systems.h"
#include "deploy/uninstall.h"
#include "deploy/unit.h"

/* For a panel that only the running kernel still has. */
static void add_applied(struct content *names)
{
	struct content applied __free(content) = list_applied();
	char *name, *rest = applied.bytes;

	while ((name = strsep(&rest, "\n"))) {
		char *layout __free(string) = format("%s" LAYOUT_SUFFIX, name);

		if (matches(PANEL_PREFIX "[^.]*", name) &&
		    !fdt_stringlist_contains(names->bytes, names->len, name) &&
		    !fdt_stringlist_contains(names->bytes, names->len, layout))
			add_bytes(names, name, strlen(name) + 1);
	}
}

void uninstall(const char *name)
{
	char *wanted __free(string) = format(PANEL_PREFIX "%s", name ?: "");
	struct content names __free(content) = list_installed();
	struct outcome outcome __free(outcome) = {};
	const char *overlay;

	add_applied(&names);
	hold_signals();
	outcome.is_live = board_is_running() && kernel_takes_overlays();

	for (overlay = names.bytes; overlay < names.bytes + names.len;
	     overlay += strlen(overlay) + 1) {
		char *panel __free(string) = panel_of(overlay);

		if (name ? strcmp(panel, wanted) : !starts_with(panel, wanted))
			continue;

		/* With a layout alone, the node is the board's own and stays. */
		if (can_change_kernel())
			take_down(panel, fdt_stringlist_contains(names.bytes, names.len, panel));

		set_applied_by_unit(panel, false);
		take_out(overlay);
		outcome.changed = true;
		outcome.doubt = outcome.doubt ?: doubt_boot_line(overlay, false);
	}

	if (!outcome.changed && name)
		die("no panel is installed as %s", name);

	keep_changes();
	keep_running();
	say_outcome(&outcome);
}
