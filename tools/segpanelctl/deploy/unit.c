// SPDX-License-Identifier: GPL-2.0
/* The unit that applies a panel at boot. An empty file says which panels are its. */

#include <glob.h>

#include "base/content.h"
#include "base/error.h"
#include "base/files.h"
#include "deploy/change.h"
#include "deploy/names.h"
#include "deploy/unit.h"

#define UNIT	"segpanel-overlays.service"
#define LINK	"/etc/systemd/system/sysinit.target.wants/" UNIT
#define MARKS	"/etc/segpanel/apply-at-boot"

static const char *find_unit(void)
{
	static const char *const places[] = {
		"/usr/local/lib/systemd/system/" UNIT, "/usr/lib/systemd/system/" UNIT,
		"/lib/systemd/system/" UNIT,
	};
	int i;

	for (i = 0; i < COUNT(places); i++)
		if (root_has(places[i]))
			return places[i];

	return NULL;
}

/* And something to run it. */
bool has_unit(void)
{
	return find_unit() && (the_target()->root || root_has("/run/systemd/system"));
}

glob_t find_unit_marks(void)
{
	char *folder __free(string) = in_root(MARKS);

	return find(folder, PANEL_PREFIX "*");
}

bool is_applied_by_unit(const char *panel)
{
	char *mark __free(string) = format(MARKS "/%s", panel);

	return root_has(mark);
}

/* Returns whether that is a change. The unit is on for as long as it has a panel. */
bool set_applied_by_unit(const char *panel, bool applied)
{
	char *mark __free(string) = format(MARKS "/%s", panel);
	glob_t marks __free(paths) = find_unit_marks();
	bool changed = false;

	if (applied) {
		changed = put_file(mark, (struct content){ "" }, 0644);
		return (find_unit() && put_link(LINK, find_unit())) || changed;
	}

	if (marks.gl_pathc == is_applied_by_unit(panel))
		changed = remove_file(LINK);

	return remove_file(mark) || changed;
}
