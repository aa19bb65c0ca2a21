// SPDX-License-Identifier: GPL-2.0
/* segpanelctl map: the scan mode, digits, marks, icons and keys, then the overlay. */

#include <string.h>
#include <unistd.h>

#include "base/files.h"
#include "base/process.h"
#include "commands/common.h"
#include "commands/map/map.h"
#include "describe/tree.h"

struct config {
	const char *device;
	struct target target;
	const char *state;
	bool install;
};

static struct mapping mapping;

/* A file of format 1 is about one scan mode, and names it by its mask. */
static void choose_format(const char *state, const char *found_heading)
{
	const char *node = mapping.panel.node + strlen(TREE), *mode = forced_mode(&mapping.panel);

	char *chip __free(string) = read_text(mapping.panel.node, "compatible");
	char *old __free(string) = format("segpanelctl map 1: %.1000s ", node);
	char *heading __free(string) = NULL;

	if (found_heading && starts_with(found_heading, old) &&
	    use_mode_with_mask(&mapping.panel, found_heading + strlen(old))) {
		mapping.format = 1;
		heading = format("%s", found_heading);
	} else {
		mapping.format = 2;
		/* With a forced mode the first question is another. */
		heading = format("segpanelctl map 2: %.1000s %.64s%s%s", node, chip ?: "",
				 *mode ? "/" : "", mode);
	}

	if (found_heading && strcmp(found_heading, heading))
		die("%s holds no answers about this panel; remove it, or see --state", state);
	start_dialog(heading);
}

/* An undo comes back here, and the answers that are left are played again. */
static void ask_all(const char *state)
{
	static jmp_buf start_over;

	choose_format(state, open_dialog(&mapping.panel, state, &start_over));
	setjmp(start_over);

	memset(&mapping.explored, 0, sizeof(mapping.explored));
	mapping.found.layout.num_icons = 0;
	if (mapping.format > 1)
		find_mode(&mapping);

	mapping.unknown = mapping.panel.mask;
	ask_overview(&mapping);
	map_digits(&mapping);
	map_marks(&mapping);
	map_icons(&mapping, false);
	/* A glass with no icon so far is not worth the questions. */
	while (mapping.format > 1 && mapping.found.layout.num_icons && find_further_mode(&mapping))
		map_icons(&mapping, true);

	mapping.found.num_keys = map_keys(&mapping.panel, mapping.found.keys);
	mapping.found.num_grids = grids_to_force(&mapping);
}

static struct node *describe_result(bool wired)
{
	struct content tree __free(content) = load_tree(TREE);

	return describe_mapped(tree.bytes, node_at(tree.bytes, mapping.panel.node + strlen(TREE)),
			       &mapping.found, wired);
}

static int run_map(char **words)
{
	char *state __free(string) = NULL, *again __free(string) = NULL;
	struct node *overlay __free(node) = NULL;
	const struct map_result *found = &mapping.found;
	struct panel *panel = &mapping.panel;
	struct config config = {};
	bool is_whole, wired = true;

	parse_options(&map_command, words, &config);
	open_panel(panel, config.device);
	state = config.state ? format("%s", config.state) :
			       format("%s.answers", base_name(panel->device));
	again = is_special(state) ? format("map again") : format("remove %s and map again", state);

	if (config.install) {
		struct system system __free(system) = inspect_for_install(&config.target);

		wired = layout_needs_wiring(&system, panel->node + strlen(TREE));
	}

	take_panel_exclusively(panel);
	read_modes(panel);
	if (isatty(STDIN_FILENO) && access(state, F_OK))
		check_oki_frame(panel, stderr, 0);
	if (interrupted)
		return 128 + interrupted;

	ask_all(state);
	if (!found->layout.num_digits && !found->layout.num_icons && !found->num_keys)
		die("nothing was found: check the supplies and the wiring, then %s", again);

	fprintf(stderr, "\nFound %d digits, %d icons and %d keys.\n", found->layout.num_digits,
		found->layout.num_icons, found->num_keys);
	is_whole = !report_lacks(&mapping);
	overlay = describe_result(wired || !is_whole);
	if (!is_whole) {
		print_overlay(overlay, "map");
		fflush(stdout);
		die("that overlay is incomplete: %s; or, if the\n"
		    "glass really lacks those parts, give it to 'segpanelctl install'", again);
	}

	if (config.install) {
		struct system system __free(system) = inspect_for_install(&config.target);

		release_panel();
		run_plan(plan_layout(&system, overlay), &config.target);
	} else {
		print_overlay(overlay, "map");
	}

	return 0;
}

const struct command map_command = {
	.name = "map",
	.summary = "find out which pin lights what, and print an overlay",
	.example = "sudo segpanelctl map --install",
	.options = (const struct option_spec[]){
		DEVICE_OPTION(),
		{ "install", NULL, "install the overlay instead", FIELD(install) },
		{ "state", "FILE", "keep the answers there, to resume from",
		  FIELD(state) },
		TARGET_OPTIONS,
		{}
	},
	.run = run_map,
};
