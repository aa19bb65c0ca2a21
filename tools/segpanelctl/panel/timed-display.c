// SPDX-License-Identifier: GPL-2.0
/* Shows lines over time. Whatever hides a text is an open file, and so ends with the program. */

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/segpanel.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <unistd.h>

#include "base/files.h"
#include "base/process.h"
#include "panel/line.h"

#define BLINK_MS	500
/* How long --once blinks a text that does not scroll, and shows one at the least. */
#define ONCE_BLINK_MS	(6 * BLINK_MS)
#define ONCE_LEAST_MS	1000
#define NEVER		LLONG_MAX

static const struct panel *panel;
static struct timing timing;

/* @cover has our line over the panel's own, until @ends; @blanker hides it for a blink. */
static struct {
	struct line line;
	int left_blanks;
	bool hidden;
	int cover;
	int blanker;
	long long next_blink;
	long long ends;
} shown = { .cover = -1, .blanker = -1, .next_blink = NEVER, .ends = NEVER };

void begin_display(const struct panel *on, struct timing how)
{
	panel = on;
	timing = how;
}

static void close_file(int *fd)
{
	if (*fd >= 0)
		close(*fd);
	*fd = -1;
}

/* Returns -1 if a signal ends the wait for the cover, or with O_NONBLOCK if it would wait. */
static int open_cover(int flags)
{
	int fd = open(panel->device, O_WRONLY | O_CLOEXEC | flags);

	if (fd >= 0 && !ioctl(fd, SEGPANEL_IOC_COVER))
		return fd;
	if (errno == ENOTTY)
		die("the driver that is loaded is older than this tool: load it again, or reboot");
	if (errno != EINTR && errno != EAGAIN)
		die_errno("write to", panel->device);

	close_file(&fd);

	return fd;
}

static void write_over(int fd, const struct line *line, int left_blanks)
{
	static const struct line empty;
	struct content text __free(content) = line_as_written(line ?: &empty, left_blanks);

	if (fd >= 0 && write(fd, text.bytes, text.len) < 0)
		die_errno("write to", panel->device);
}

static bool stands_still(void)
{
	return !fit_line(&shown.line, shown.left_blanks).scrolls;
}

/* Another program, such as a clock, has written over a text that is to blink. */
static void cover_other_writer(bool hidden)
{
	/* A message that waits gets its turn. A long text would start its scroll again. */
	if (hidden && stands_still())
		close_file(&shown.cover);
	if (shown.cover >= 0 || is_still_shown(panel, &shown.line, shown.left_blanks))
		return;

	shown.cover = open_cover(O_NONBLOCK);
	if (!stands_still())
		write_over(shown.cover, &shown.line, shown.left_blanks);
}

static void set_hidden(bool hidden)
{
	shown.hidden = hidden;
	close_file(&shown.blanker);
	if (shown.ends == NEVER)
		cover_other_writer(hidden);

	if (shown.cover >= 0 && stands_still()) {
		write_over(shown.cover, hidden ? NULL : &shown.line, shown.left_blanks);
	} else if (hidden && shown.cover >= 0) {
		/* Writing it again would restart the scroll, so O_EXCL blanks it. */
		shown.blanker = open(panel->device, O_WRONLY | O_CLOEXEC | O_EXCL);
	} else if (hidden) {
		shown.blanker = open_cover(O_NONBLOCK);
		write_over(shown.blanker, NULL, 0);
	}
}

static void uncover(void)
{
	close_file(&shown.cover);
	close_file(&shown.blanker);
	shown.hidden = false;
	shown.next_blink = NEVER;
	shown.ends = NEVER;
}

/* A signal ends the wait, and so does input on @fd. */
static void pass_time(long long end, int fd)
{
	long long now, until;

	while (!interrupted && (now = monotonic_ms()) < end) {
		until = MIN(end, MIN(shown.next_blink, shown.ends));

		if (now >= shown.ends) {
			uncover();
		} else if (now >= shown.next_blink) {
			set_hidden(!shown.hidden);
			shown.next_blink = now + BLINK_MS;
		} else if (readable(fd, until == NEVER ? -1 : until - now)) {
			return;
		}
	}
}

/* Blanks after the text keep its start from coming round again. Returns how long it takes. */
static long long prepare_one_pass(struct line *line)
{
	int i, step_ms = read_number(panel->sysfs, "linedisp/scroll_step_ms");
	struct segpanel_fit fit = fit_line(line, 0);
	size_t num_glyphs = fit.glyphs.len;

	if (!step_ms)
		die("the text is too long to stand still, and scroll_step_ms is 0");

	for (i = 0; i < panel->layout.num_digits + 3 && line->len < SEGPANEL_MAX_LINE; i++)
		line->bytes[line->len++] = ' ';
	fit = fit_line(line, 0);

	return (long long)count_steps(&fit, num_glyphs) * step_ms;
}

void display_line(const struct line *line, int left_blanks)
{
	long long now, ms = timing.for_ms;

	shown.line = *line;
	shown.left_blanks = left_blanks;
	if (!ms && timing.once && !stands_still())
		ms = prepare_one_pass(&shown.line);

	/* A short text for --once is covered too, or a clock would replace it unread. */
	if (shown.cover < 0 && (ms || timing.once))
		shown.cover = open_cover(ms ? 0 : O_NONBLOCK);
	if (interrupted)
		return;

	/* Under a stream, the blink keeps its beat. */
	if (!shown.hidden || !stands_still())
		write_over(shown.cover, &shown.line, left_blanks);
	if (!ms)
		show_line(panel, line, left_blanks, 0);

	now = monotonic_ms();
	shown.ends = ms ? now + ms : NEVER;
	if (timing.blink && shown.next_blink == NEVER && line->len)
		shown.next_blink = now + BLINK_MS;
	if (!timing.once)
		return;

	pass_time(now + (ms ?: timing.blink ? ONCE_BLINK_MS : ONCE_LEAST_MS), -1);
	uncover();
}

void await_input(void)
{
	pass_time(NEVER, STDIN_FILENO);
}

void end_display(void)
{
	if (shown.ends != NEVER || (shown.next_blink != NEVER && shown.line.len))
		pass_time(shown.ends, -1);
	uncover();
}
