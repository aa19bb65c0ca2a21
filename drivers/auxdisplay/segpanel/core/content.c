// SPDX-License-Identifier: GPL-2.0
/* Holds what the glass is to show, and scrolls it. */

#include <linux/bitmap.h>
#include <linux/cleanup.h>
#include <linux/jiffies.h>
#include <linux/slab.h>

#include "core/internal.h"

static void segpanel_draw(struct segpanel_content *content)
{
	const struct segpanel *panel = content->panel;

	content->next = segpanel_render(&panel->info.layout, &panel->style.fonts, &content->fit,
					content->start, &content->frame);
}

/* For a new text or a new font. */
static void segpanel_refit(struct segpanel_content *content)
{
	const struct segpanel *panel = content->panel;

	content->fit = segpanel_fit(&panel->info.layout, &panel->style.fonts, content->glyphs);
	if (!content->fit.scrolls)
		content->start = 0;
	segpanel_draw(content);
}

static void segpanel_clear_text(struct segpanel_content *content)
{
	content->len = 0;
	content->glyphs.len = 0;
	content->fit = (struct segpanel_fit){};
	content->start = 0;
	cancel_delayed_work(&content->scroll);
}

static unsigned int segpanel_scroll_step(const struct segpanel_content *content)
{
	return content->fit.scrolls ? READ_ONCE(*content->panel->style.scroll_jiffies) : 0;
}

/* Steps are counted from @last, so that the timer's lateness does not add up. */
static void segpanel_schedule_scroll(struct segpanel_content *content, unsigned long last)
{
	unsigned int step = segpanel_scroll_step(content);
	unsigned long now = jiffies;

	if (!step) {
		cancel_delayed_work(&content->scroll);
		return;
	}

	content->due = time_after(last + step, now) ? last + step : now + step;
	mod_delayed_work(system_freezable_wq, &content->scroll, content->due - now);
}

/* For the scroll timer. Returns whether there is something new to show. */
bool segpanel_scroll_advance(struct segpanel_content *content)
{
	guard(spinlock)(&content->panel->lock);

	/* New text may have come between the timer and here. */
	if (!segpanel_scroll_step(content) || time_before(jiffies, content->due))
		return false;

	content->start = content->next;
	segpanel_draw(content);
	segpanel_schedule_scroll(content, content->due);

	return true;
}

/* segpanel_last_line(), with a hint for the one refusal that errno cannot explain. */
int segpanel_find_line(struct segpanel *panel, struct segpanel_text stream,
		       struct segpanel_text *line)
{
	int err = segpanel_last_line(stream, line);

	if (err == -EILSEQ)
		dev_warn_ratelimited(panel->info.dev, "refused UTF-16 text: send UTF-8\n");

	return err;
}

static int segpanel_put_text(struct segpanel_content *content, struct segpanel_text line, gfp_t gfp)
{
	struct segpanel *panel = content->panel;
	struct segpanel_text text = segpanel_drop_bom(line);
	struct segpanel_glyphs glyphs = { .len = segpanel_decode(text, NULL) };
	bool goes_on;

	u32 *memory __free(kfree) = kmalloc(glyphs.len * sizeof(*memory) + text.len + 1, gfp);

	if (!memory)
		return -ENOMEM;

	segpanel_decode(text, memory);
	glyphs.codes = memory;
	text.bytes = memcpy(memory + glyphs.len, text.bytes, text.len);

	guard(spinlock)(&panel->lock);

	/* A program that rewrites a long text, or its numbers, must not keep it from scrolling. */
	goes_on = content->fit.scrolls &&
		  segpanel_keep_scroll_position(content->glyphs, glyphs, &content->start);
	if (!goes_on)
		content->start = 0;

	swap(content->memory, memory);
	content->text = text.bytes;
	content->len = text.len;
	content->glyphs = glyphs;
	content->is_raw = false;
	panel->covered |= content == &panel->cover;
	segpanel_refit(content);

	if (!goes_on || !content->fit.scrolls)
		segpanel_schedule_scroll(content, jiffies);

	return 0;
}

int segpanel_set_text(struct segpanel *panel, struct segpanel_text line, gfp_t gfp)
{
	return segpanel_put_text(&panel->own, line, gfp);
}

/* The panel's own text or frame goes on underneath. */
int segpanel_cover(struct segpanel *panel, struct segpanel_text line)
{
	return segpanel_put_text(&panel->cover, line, GFP_KERNEL);
}

void segpanel_uncover(struct segpanel *panel)
{
	guard(spinlock)(&panel->lock);

	panel->covered = false;
	segpanel_clear_text(&panel->cover);
}

/* Copies the panel's own text, and a newline if that fits too. */
size_t segpanel_get_text(struct segpanel *panel, char *buf, size_t size)
{
	size_t len;

	guard(spinlock)(&panel->lock);

	len = min(size, panel->own.len);
	if (len)
		memcpy(buf, panel->own.text, len);
	if (len < size)
		buf[len++] = '\n';

	return len;
}

/* The digits and the icons together, as far as the scan mode has their pins. */
void segpanel_get_frame(struct segpanel *panel, struct segpanel_frame *frame)
{
	const struct segpanel_layout *layout = &panel->info.layout;
	unsigned int i;

	guard(spinlock)(&panel->lock);

	if (panel->exclusive) {
		*frame = panel->exclusive->frame;
	} else {
		*frame = panel->covered ? panel->cover.frame : panel->own.frame;
		for_each_set_bit(i, panel->icons, layout->num_icons)
			segpanel_light(frame, layout->icons[i]);
	}

	for (i = 0; i < SEGPANEL_MAX_GRIDS; i++)
		frame->grid[i] &= layout->mode.pins.grid[i];
}

void segpanel_set_frame(struct segpanel *panel, const struct segpanel_frame *frame)
{
	struct segpanel_content *content = &panel->own;

	guard(spinlock)(&panel->lock);

	if (panel->exclusive) {
		panel->exclusive->frame = *frame;
		return;
	}

	content->frame = *frame;
	content->is_raw = true;
	segpanel_clear_text(content);
}

/* With no @style the text goes too, since nothing could draw it. */
void segpanel_set_style(struct segpanel *panel, const struct segpanel_style *style)
{
	guard(spinlock)(&panel->lock);

	if (style) {
		panel->style = *style;
	} else {
		segpanel_clear_text(&panel->own);
		segpanel_clear_text(&panel->cover);
	}
}

/* Reads or writes a font that the style points at. */
void segpanel_copy_font(struct segpanel *panel, void *to, const void *from, size_t size)
{
	guard(spinlock)(&panel->lock);

	memcpy(to, from, size);
}

/* Applies a change to the values that the style points at. */
void segpanel_restyle(struct segpanel *panel)
{
	guard(spinlock)(&panel->lock);

	if (!panel->own.is_raw)
		segpanel_refit(&panel->own);
	segpanel_refit(&panel->cover);
	segpanel_schedule_scroll(&panel->own, jiffies);
	segpanel_schedule_scroll(&panel->cover, jiffies);
}

/* For any context. */
void segpanel_set_icon(struct segpanel *panel, unsigned int index, bool lit)
{
	assign_bit(index, panel->icons, lit);
}

void segpanel_set_output(struct segpanel *panel, unsigned int line, bool level)
{
	assign_bit(line, &panel->outputs, level);
}

bool segpanel_get_output(const struct segpanel *panel, unsigned int line)
{
	return test_bit(line, &panel->outputs);
}

static void segpanel_content_release(void *data)
{
	struct segpanel_content *content = data;

	cancel_delayed_work_sync(&content->scroll);
	kfree(content->memory);
}

static int segpanel_add_layer(struct segpanel *panel, struct segpanel_content *content,
			      work_func_t scroll)
{
	content->panel = panel;
	INIT_DELAYED_WORK(&content->scroll, scroll);

	return devm_add_action_or_reset(panel->info.dev, segpanel_content_release, content);
}

int segpanel_content_init(struct segpanel *panel, work_func_t scroll)
{
	panel->icons = devm_bitmap_zalloc(panel->info.dev, panel->info.layout.num_icons + 1,
					  GFP_KERNEL);
	if (!panel->icons)
		return -ENOMEM;

	/* The ports light their LEDs when low. */
	panel->outputs = U8_MAX;
	spin_lock_init(&panel->lock);

	return segpanel_add_layer(panel, &panel->own, scroll) ?:
	       segpanel_add_layer(panel, &panel->cover, scroll);
}
