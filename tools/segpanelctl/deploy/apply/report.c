// SPDX-License-Identifier: GPL-2.0
/* Says what a plan has come to, and no more than is true. */

#include "base/files.h"
#include "base/process.h"
#include "deploy/apply/apply.h"
#include "deploy/inspect/inspect.h"
#include "panel/panel.h"

/* A chip may be waiting for its power-on time, or have missed its first frames. */
#define ANSWER_MS	400
#define POLL_MS		20

static void report_panel(const char *sysfs, bool is_sure)
{
	char *fault __free(string) = NULL;
	long long end = monotonic_ms() + ANSWER_MS;

	while (!file_matches(sysfs, "presence", "present") && monotonic_ms() < end)
		readable(-1, POLL_MS);
	fault = find_fault(sysfs);

	printf("%s/dev/%s is there", is_sure && !fault ? "Done. " : "", base_name(sysfs));
	if (fault)
		printf(", but %s.\n", fault);
	else if (file_matches(sysfs, "presence", "present"))
		puts(", and the chip answers.");
	else
		puts(". This chip gives no answer, so look at 'segpanelctl test'.");
}

void report_plan(const struct plan *plan, bool dry_run)
{
	struct entry *running __free(entries) = NULL;
	const struct entry *action = plan->actions;

	while (action && action->flags != ACTION_AWAIT)
		action = action->next;
	if (action && !dry_run)
		running = list_running_panels();

	if (plan->actions && plan->unchecked.bytes)
		fputs(plan->unchecked.bytes, stdout);
	if (!plan->actions)
		puts("Nothing had to change.");
	else if (dry_run)
		puts(plan->needs_reboot ? "would need a reboot" :
					  "would change the running kernel");
	else if (action)
		report_panel(content_of(running, action->name).bytes ?: "auxdisplay", !plan->doubt);
	else if (!plan->doubt)
		puts(plan->needs_reboot ? "Done. Reboot for it to take effect." : "Done.");
	if (plan->doubt)
		printf("The next boot is not certain: %s.\n", plan->doubt);
}
