// SPDX-License-Identifier: GPL-2.0
/* Says what an install or an uninstall has come to, and no more than is true. */

#include <stdio.h>
#include <string.h>

#include "base/content.h"
#include "base/error.h"
#include "base/files.h"
#include "base/wait.h"
#include "deploy/board.h"
#include "deploy/change.h"
#include "deploy/outcome.h"
#include "describe/tree.h"

/* A chip may be waiting for its power-on time, or have missed its first frames. */
#define ANSWER_MS	400
#define POLL_MS		20

static bool is_silent(const char *sysfs)
{
	long long end = monotonic_ms() + ANSWER_MS;

	while (!file_matches(sysfs, "presence", "present") && monotonic_ms() < end)
		readable(-1, POLL_MS);

	return file_matches(sysfs, "presence", "silent");
}

static void say_panel(const char *sysfs, bool is_sure)
{
	bool silent = is_silent(sysfs);

	printf("%s/dev/%s is there", is_sure && !silent ? "Done. " : "", base_name(sysfs));
	if (silent)
		puts(", but the chip does not answer: check its supply, lines and pull-ups.");
	else if (file_matches(sysfs, "presence", "present"))
		puts(", and the chip answers.");
	else
		puts(". This chip gives no answer, so look at 'segpanelctl test'.");
}

void say_outcome(const struct outcome *outcome)
{
	if (outcome->changed && outcome->unchecked)
		puts("No running kernel could be asked who has the pins. Only the device tree was\n"
		     "checked, and on some SoCs, such as Amlogic's, that cannot tell.");

	if (!outcome->changed)
		puts("Nothing had to change.");
	else if (the_target()->dry_run)
		puts(outcome->is_live ? "would change the running kernel" : "would need a reboot");
	else if (outcome->sysfs)
		say_panel(outcome->sysfs, !outcome->doubt);
	else if (!outcome->doubt)
		puts(outcome->is_live ? "Done." : "Done. Reboot for it to take effect.");

	if (outcome->doubt)
		printf("The next boot is not certain: %s.\n", outcome->doubt);
}

void free_outcome(struct outcome *outcome)
{
	free_string(&outcome->sysfs);
	free_string(&outcome->doubt);
}

/* Not every U-Boot applies overlays, but any loads a tree that has one merged in. */
void die_of_unknown_system(void)
{
	struct content board __free(content) = board_is_running() ? load_board() : find_board();
	char *file __free(string) = boot_tree_file();
	bool has_labels = !board.bytes || node_at(board.bytes, "/__symbols__") >= 0;

	die("neither this system's boot loader nor its kernel takes an overlay from us, so\n"
	    "nothing was changed. The kernel needs CONFIG_OF_OVERLAY and our module\n"
	    "segpanel-overlay, and must not be locked down. By hand:\n"
	    "  1. Get panel.dts from %s.\n"
	    "  2. dtc -@ -o panel.dtbo panel.dts\n"
	    "  3. Keep a copy of %s, and merge the overlay into it:\n"
	    "     fdtoverlay -i %s -o %s panel.dtbo\n"
	    "  4. Reboot; and do all this again after each kernel update.",
	    has_labels ? "'install --print', or from 'map' or 'import' alone" :
	    "'install --print', with controllers named as gpiodetect\n"
	    "     does; or from 'map' alone. This tree has no labels for any other",
	    file ?: "the tree that the boot loader loads", file ?: "TREE", file ?: "TREE");
}
