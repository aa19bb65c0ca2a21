// SPDX-License-Identifier: GPL-2.0
/* Finds the error of a failed probe in the kernel's log. */

#include <string.h>
#include <sys/klog.h>

#include "base/content.h"
#include "panel/panel.h"

#define SYSLOG_ACTION_READ_ALL	3

/* The driver's errors name the node, as in "/soc/display/digits/digit@0: ...". */
char *find_probe_error(const char *path)
{
	const char *match, *reason = NULL;
	static char log[1 << 20];

	/* It stays empty if it may not be read. */
	if (!*log)
		klogctl(SYSLOG_ACTION_READ_ALL, log, sizeof(log) - 1);
	for (match = log; (match = strstr(match, path)); match++)
		if (match > log && match[-1] == ' ' && strspn(match + strlen(path), "/:"))
			reason = match;

	if (reason)
		return format("the probe failed:\n  %.*s", (int)strcspn(reason, "\n"), reason);

	return format("the probe failed, or waits for a GPIO, PWM or supply; see 'sudo dmesg'");
}
