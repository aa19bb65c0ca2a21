// SPDX-License-Identifier: GPL-2.0
/*
 * Gets an overlay into the running kernel first, since that may refuse it, and then into
 * the next boot: by the boot loader where we know how, and else by our unit.
 */

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "base/content.h"
#include "base/error.h"
#include "base/wait.h"
#include "deploy/board.h"
#include "deploy/change.h"
#include "deploy/compile.h"
#include "deploy/install.h"
#include "deploy/kernel.h"
#include "deploy/labels.h"
#include "deploy/names.h"
#include "deploy/outcome.h"
#include "deploy/replace.h"
#include "deploy/running.h"
#include "deploy/systems.h"
#include "deploy/trial.h"
#include "deploy/unit.h"
#include "deploy/verdict.h"
#include "describe/description.h"
#include "describe/flatten.h"
#include "describe/read-blob.h"
#include "describe/tree.h"
#include "describe/write.h"

#define DTB_MAGIC	"\xd0\x0d\xfe\xed"

bool can_change_kernel(void)
{
	return board_is_running() && !the_target()->dry_run && kernel_takes_overlays();
}

void check_can_change(const struct target *target)
{
	char *etc __free(string) = NULL;

	begin_changes(target);
	etc = in_root("/etc");
	if (!target->dry_run && access(etc, W_OK) && errno != ENOENT)
		die("cannot change %s: %s", etc,
		    errno == EACCES ? "run this with sudo" : strerror(errno));
	find_system();
}

void check_can_install(const struct target *target)
{
	check_can_change(target);
	if (!find_system() && !(kernel_takes_overlays() && (board_is_running() || has_unit())))
		die_of_unknown_system();
}

/* The same overlay has other bytes from another compiler, or with more parameters on offer. */
static struct content in_our_words(struct content dtbo)
{
	struct node *overlay __free(node) = is_valid_fdt(dtbo) ? read_blob(dtbo.bytes) : NULL;
	struct node *parameters = find_child(overlay, "__overrides__");

	free_node(&parameters);

	return overlay ? write_blob(overlay) : (struct content){};
}

static bool is_installed_as(const char *overlay, struct content dtbo)
{
	struct content installed __free(content) = load_installed(overlay);
	struct content old __free(content) = in_our_words(installed);
	struct content new __free(content) = in_our_words(dtbo);

	return content_equal(old, new);
}

/* Returns whether the boot loader is to apply it. */
static bool choose_loader(struct content dtbo)
{
	struct content board __free(content) = load_board();

	if (!lend_labels(&board, dtbo) && find_system())
		return true;
	if (!kernel_takes_overlays())
		die_of_unknown_system();

	return false;
}

/* The overlay is in place before any line names it. */
static void store(const char *overlay, struct content dtbo, struct content source, bool by_loader,
		  struct outcome *outcome)
{
	char *panel __free(string) = panel_of(overlay);

	if (!by_loader)
		outcome->changed |= set_booted(overlay, false);
	outcome->changed |= place_overlay(overlay, dtbo, source, by_loader);
	outcome->changed |= set_applied_by_unit(panel, !by_loader);
	if (by_loader)
		outcome->changed |= set_booted(overlay, true);

	if (by_loader || has_unit())
		outcome->doubt = doubt_boot_line(overlay, by_loader);
	else
		outcome->doubt = format("without systemd and our unit, have something run %s",
					"'segpanelctl apply' at each boot");

	outcome->is_live = board_is_running() && kernel_takes_overlays();
	keep_changes();
	keep_running();
	say_outcome(outcome);
}

static void install_blob(struct content dtbo, struct content source, bool unchecked)
{
	char *panel __free(string) = name_overlay(dtbo);
	char *layout __free(string) = format("%s" LAYOUT_SUFFIX, panel);
	struct outcome outcome __free(outcome) = { .unchecked = unchecked };
	char *running __free(string) = board_is_running() ? find_running(panel) : NULL;
	bool is_same = is_installed_as(panel, dtbo), by_loader = choose_loader(dtbo);
	struct content kept __free(content) = is_same ? load_installed(layout) : (struct content){};

	hold_signals();
	if (can_change_kernel() && !(is_same && running)) {
		outcome.sysfs = bring_up(panel, (struct content[]){ dtbo, kept }, 2, false);
		outcome.changed = true;
	}

	/* What map has found was for the old one. */
	if (!is_same && is_installed(layout))
		outcome.changed |= take_out(layout);
	store(panel, dtbo, source, by_loader, &outcome);
}

static void refuse_if_must(const struct verdict *verdict)
{
	if (verdict->refusal)
		die("%s", verdict->refusal);
	if (verdict->in_the_way)
		die("%s.\nThat is the board's own description of this display. %s",
		    verdict->in_the_way,
		    "With --replace, it is\nswitched off until 'segpanelctl uninstall'");
}

struct verdict try_description(struct node *overlay)
{
	struct content board __free(content) = load_board();
	struct content dtbo __free(content) = {};
	char *panel __free(string) = NULL;

	settle_labels(overlay, board.bytes, false);
	dtbo = write_blob(overlay);
	panel = name_overlay(dtbo);

	return try_overlay(dtbo, panel);
}

/* Adds what it has to switch off, or refuses it. Returns whether some pin is unchecked. */
static bool clear_the_way(struct node *overlay)
{
	struct content dtbo __free(content) = write_blob(overlay);
	char *panel __free(string) = name_overlay(dtbo);
	struct content old __free(content) = load_installed(panel);
	struct verdict verdict __free(verdict) = {};

	go_on_replacing(overlay, old);
	verdict = try_description(overlay);
	if (!verdict.refusal && verdict.in_the_way && the_target()->replace) {
		replace_nodes(overlay, verdict.replaceable);
		free_verdict(&verdict);
		verdict = try_description(overlay);
	}
	refuse_if_must(&verdict);

	return verdict.unchecked;
}

void install_description(struct node *overlay, const char *maker)
{
	bool unchecked = clear_the_way(overlay);
	struct content source __free(content) = write_source(overlay, maker);
	struct content dtbo __free(content) = write_blob(overlay);

	install_blob(dtbo, source, unchecked);
}

/* Its bytes stay as they are, unless it has something to switch off. */
static void install_compiled(struct content given, struct content source)
{
	char *panel __free(string) = name_overlay(given);
	struct node *overlay __free(node) = read_blob(given.bytes);
	struct content before __free(content) = write_blob(overlay);
	bool unchecked = clear_the_way(overlay);
	struct content after __free(content) = write_blob(overlay);

	install_blob(content_equal(before, after) ? given : after, source, unchecked);
}

void install_file(const char *file)
{
	struct content given __free(content) = load(file);
	struct content compiled __free(content) = {};

	if (!given.bytes)
		die("there is no file %s", file);

	if (starts_with(given.bytes, DTB_MAGIC)) {
		install_compiled(given, (struct content){});
	} else {
		compiled = run_dtc(file, &given);
		install_compiled(compiled, given);
	}
}

/*
 * For the running panel at @path. A layout has no wiring of its own where it can
 * do without, since that would override a later one.
 */
bool layout_needs_wiring(const char *path)
{
	char *panel __free(string) = overlay_for_node(base_name(path));
	char *plain __free(string) = plain_node_name(path);
	struct content dtbo __free(content) = load_installed(panel);
	struct content board __free(content) = {};
	struct node *tree __free(node) = NULL;
	const char *chip;

	if (!is_valid_fdt(dtbo))
		return find_system();

	board = load_board();
	lend_labels(&board, dtbo);
	tree = flatten(&dtbo, 1, board.bytes);
	chip = first_string(make_path(tree, plain), "compatible") ?: "";
	if (!the_target()->root &&
	    strcmp(chip, get_string(board.bytes, node_at(board.bytes, path), "compatible")))
		die("%s has been installed anew, and this is still the old one: reboot first",
		    panel);

	return false;
}

void install_layout(const struct node *overlay)
{
	struct content source __free(content) = write_source(overlay, "map");
	struct content dtbo __free(content) = write_blob(overlay);
	char *panel __free(string) = name_overlay(dtbo);
	char *layout __free(string) = format("%s" LAYOUT_SUFFIX, panel);
	struct outcome outcome __free(outcome) = {};

	hold_signals();
	if (can_change_kernel()) {
		outcome.sysfs = bring_up_layout(panel, dtbo);
		outcome.changed = true;
	}
	store(layout, dtbo, source, find_system() && !is_applied_by_unit(panel), &outcome);
}

/* Its pins are checked again, since a kernel update may have brought another tree. */
void apply_panel(const char *panel)
{
	char *name __free(string) = format("%s" LAYOUT_SUFFIX, panel);
	struct content applied __free(content) = load_applied(panel);
	struct content dtbo __free(content) = load_installed(panel);
	struct content layout __free(content) = load_installed(name);
	struct outcome outcome __free(outcome) = { .changed = !applied.bytes };
	struct verdict verdict __free(verdict) = {};

	if ((dtbo.bytes && !is_valid_fdt(dtbo)) || (layout.bytes && !is_valid_fdt(layout)))
		die("the files of %s are damaged: install it again", panel);
	if (outcome.changed && dtbo.bytes)
		verdict = try_overlay(dtbo, panel);
	refuse_if_must(&verdict);

	hold_signals();
	if (outcome.changed)
		outcome.sysfs = bring_up(panel, (struct content[]){ dtbo, layout }, 2, !dtbo.bytes);
	outcome.unchecked = verdict.unchecked;
	keep_running();
	say_outcome(&outcome);
}
