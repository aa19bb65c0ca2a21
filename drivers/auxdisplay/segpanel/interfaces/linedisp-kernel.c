// SPDX-License-Identifier: GPL-2.0
/*
 * The linedisp files, from the kernel's own line display core. That core cuts
 * text into bytes and cannot be handed any, so only its files are used: the
 * panel takes each new message whole, and lays it out and scrolls it itself.
 */

#include <linux/preempt.h>

#include "../../line-display.h"
#include "interfaces/interfaces.h"

/**
 * struct segpanel_linedisp - the glue
 * @linedisp: the kernel's line display
 * @panel: its panel
 * @seg7: serves 7-segment digits if @linedisp has the other font
 * @message: the last message taken, to compare addresses only
 * @listening: registration, with its boot message, is over
 */
struct segpanel_linedisp {
	struct linedisp linedisp;
	struct segpanel *panel;
	struct seg7_conversion_map seg7;
	const void *message;
	bool listening;
};

static struct segpanel_linedisp *to_glue(struct linedisp *linedisp)
{
	return container_of(linedisp, struct segpanel_linedisp, linedisp);
}

static int segpanel_linedisp_map_type(struct linedisp *linedisp)
{
	const struct segpanel_layout *layout = &segpanel_info(to_glue(linedisp)->panel)->layout;
	unsigned int i;

	for (i = 0; i < layout->num_digits; i++)
		if (layout->digits[i].num_segments != 7)
			return LINEDISP_MAP_SEG14;

	return LINEDISP_MAP_SEG7;
}

static void segpanel_linedisp_update(struct linedisp *linedisp)
{
	struct segpanel_linedisp *self = to_glue(linedisp);
	struct segpanel_text line, stream = { "", 0 };

	/* The line display core's scroll timer calls this with an unchanged message. */
	if (!in_task())
		return;

	/* A new message is allocated before the old one is freed, so its address differs. */
	if (linedisp->message && linedisp->message == self->message) {
		segpanel_restyle(self->panel);
		return;
	}

	self->message = linedisp->message;
	if (!smp_load_acquire(&self->listening)) /* pairs with the end of registration */
		return;

	if (linedisp->message)
		stream = (struct segpanel_text){ linedisp->message, linedisp->message_len };
	if (segpanel_find_line(self->panel, stream, &line))
		return;
	if (segpanel_set_text(self->panel, line, GFP_ATOMIC))
		return;

	segpanel_flush_later(self->panel);
}

static const struct linedisp_ops segpanel_linedisp_ops = {
	.get_map_type = segpanel_linedisp_map_type,
	.update = segpanel_linedisp_update,
};

static void segpanel_linedisp_remove(void *data)
{
	struct segpanel_linedisp *self = data;

	/* Its font must last until the panel has let go of it. */
	get_device(&self->linedisp.dev);
	linedisp_unregister(&self->linedisp);
	segpanel_set_style(self->panel, NULL);
	put_device(&self->linedisp.dev);
}

struct device *segpanel_add_linedisp(struct segpanel *panel)
{
	const struct segpanel_info *info = segpanel_info(panel);
	struct segpanel_linedisp *self;
	struct segpanel_style style = {};
	struct linedisp_map *map;
	int err;

	self = devm_kzalloc(info->dev, sizeof(*self), GFP_KERNEL);
	if (!self)
		return ERR_PTR(-ENOMEM);

	self->panel = panel;

	err = linedisp_register(&self->linedisp, info->dev, info->layout.num_digits,
				&segpanel_linedisp_ops);
	if (err)
		return ERR_PTR(err);

	map = self->linedisp.map;
	style.fonts.seg7 = map->type == LINEDISP_MAP_SEG7 ? &map->map.seg7 : &self->seg7;
	segpanel_default_font7(style.fonts.seg7);
	style.fonts.seg14 = &map->map.seg14;
	if (map->type == LINEDISP_MAP_SEG14)
		segpanel_default_font14(style.fonts.seg14);
	style.scroll_jiffies = &self->linedisp.scroll_rate;
	segpanel_set_style(panel, &style);

	/* Publishes the style to segpanel_linedisp_update(). */
	smp_store_release(&self->listening, true);

	err = devm_add_action_or_reset(info->dev, segpanel_linedisp_remove, self);

	return err ? ERR_PTR(err) : &self->linedisp.dev;
}

MODULE_IMPORT_NS("LINEDISP");
