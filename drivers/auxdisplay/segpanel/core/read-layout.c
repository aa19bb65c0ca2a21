// SPDX-License-Identifier: GPL-2.0
/* Reads the "digits" and "leds" nodes into a layout, and fits a scan mode to it. */

#include <linux/bitops.h>
#include <linux/cleanup.h>
#include <linux/slab.h>

#include "core/internal.h"
#include "core/scan-mode.h"
#include "firmware/property.h"

/**
 * struct segpanel_reader - the state of one reading
 * @dev: the panel
 * @layout: the result
 * @allowed: pairs that exist in some scan mode
 * @used: pairs named so far
 * @num_grids: grids in @allowed
 * @colon_icon: the icon whose function is "colon"
 * @modes: the scan modes, for messages
 */
struct segpanel_reader {
	struct device *dev;
	struct segpanel_layout *layout;
	struct segpanel_frame allowed;
	struct segpanel_frame used;
	unsigned int num_grids;
	struct segpanel_pair colon_icon;
	char modes[80];
};

static int segpanel_check_pair(struct segpanel_reader *reader, const struct fwnode_handle *node,
			       const char *name, u32 grid, u32 segment)
{
	unsigned long segments[BITS_TO_LONGS(64)];

	if (grid >= reader->num_grids)
		return segpanel_bad_property(reader->dev, node, name,
					     "has <%u %u>; allowed: grids 0-%u",
					     grid, segment, reader->num_grids - 1);

	bitmap_from_u64(segments, reader->allowed.grid[grid]);
	if (segment >= 64 || !test_bit(segment, segments))
		return segpanel_bad_property(reader->dev, node, name,
					     "has <%u %u>; allowed: segments %*pbl",
					     grid, segment, 64, segments);

	return 0;
}

/* @counts has a bit for each allowed number of pairs. Returns the number read. */
static int segpanel_read_pairs(struct segpanel_reader *reader, const struct fwnode_handle *node,
			       const char *name, unsigned long counts, struct segpanel_pair *pairs)
{
	int i, err, cells = segpanel_count_cells(node, name);
	u32 numbers[2 * SEGPANEL_MAX_SEGMENTS];

	if (counts & BIT(0) && !fwnode_property_present(node, name))
		return 0;

	counts &= ~BIT(0);
	if (cells % 2 || cells > ARRAY_SIZE(numbers) || !(counts & BIT(cells / 2)) ||
	    fwnode_property_read_u32_array(node, name, numbers, cells))
		return segpanel_bad_property(reader->dev, node, name,
					     "has %d cells; allowed: %*pbl pairs",
					     cells, SEGPANEL_MAX_SEGMENTS + 1, &counts);

	for (i = 0; i < cells / 2; i++) {
		u32 grid = numbers[2 * i], segment = numbers[2 * i + 1];

		if (grid != SEGPANEL_NO_PIN || segment != SEGPANEL_NO_PIN) {
			err = segpanel_check_pair(reader, node, name, grid, segment);
			if (err)
				return err;
		}
		pairs[i] = (struct segpanel_pair){ grid, segment };
		segpanel_light(&reader->used, pairs[i]);
	}

	return cells / 2;
}

struct segpanel_rank {
	u32 reg;
	u32 lower;
};

static int segpanel_count_lower(void *context, struct fwnode_handle *node)
{
	struct segpanel_rank *rank = context;
	u32 reg;

	if (!fwnode_property_read_u32(node, "reg", &reg) && reg < rank->reg)
		rank->lower++;

	return 0;
}

/* The TM16xx schema lets the numbers have gaps. */
static u32 segpanel_position(struct device *dev, u32 reg)
{
	struct segpanel_rank rank = { reg };

	if (!segpanel_is_tm16xx_node(dev))
		return reg;

	segpanel_visit_children(dev, "digits", segpanel_count_lower, &rank);

	return rank.lower;
}

static int segpanel_read_digit(void *context, struct fwnode_handle *node)
{
	struct segpanel_reader *reader = context;
	struct segpanel_layout *layout = reader->layout;
	int ret, cells = segpanel_count_cells(node, "reg");
	struct segpanel_digit *digit;
	u32 position;

	if (cells != 1 || fwnode_property_read_u32(node, "reg", &position))
		return segpanel_bad_property(reader->dev, node, "reg", "has %d cells; allowed: 1",
					     cells);

	position = segpanel_position(reader->dev, position);
	if (position >= layout->num_digits || layout->digits[position].num_segments)
		return segpanel_bad_property(reader->dev, node, "reg",
					     "is %u; allowed: 0 to %u, each once",
					     position, layout->num_digits - 1);

	digit = &layout->digits[position];
	memset(digit, SEGPANEL_NO_PIN, sizeof(*digit));

	ret = segpanel_read_pairs(reader, node, "segments", BIT(7) | BIT(14) | BIT(16),
				  digit->segments);
	if (ret < 0)
		return ret;
	digit->num_segments = ret;

	ret = segpanel_read_pairs(reader, node, "dot", GENMASK(1, 0), &digit->dot);
	if (ret < 0)
		return ret;

	ret = segpanel_read_pairs(reader, node, "colon", GENMASK(2, 0), digit->colon);
	if (ret < 0)
		return ret;

	ret = segpanel_read_pairs(reader, node, "hub", GENMASK(1, 0), &digit->hub);

	return ret < 0 ? ret : 0;
}

static int segpanel_read_icon(void *context, struct fwnode_handle *node)
{
	struct segpanel_reader *reader = context;
	struct segpanel_pair *icon = &reader->layout->icons[reader->layout->num_icons++];
	const char *function;
	int ret;

	ret = segpanel_read_pairs(reader, node, "reg", BIT(1), icon);
	if (ret < 0)
		return ret;

	if (!fwnode_property_read_string(node, "function", &function) && !strcmp(function, "colon"))
		reader->colon_icon = *icon;

	return segpanel_check_pair(reader, node, "reg", icon->grid, icon->segment);
}

static void segpanel_allow_modes(struct segpanel_reader *reader, const struct segpanel_chip *chip)
{
	struct segpanel_mode mode;
	unsigned int i, grid;

	for (i = 0; i < chip->num_modes; i++) {
		segpanel_get_mode(chip, i, &mode);
		reader->num_grids = max(reader->num_grids, mode.num_grids);
		for (grid = 0; grid < mode.num_grids; grid++)
			reader->allowed.grid[grid] |= mode.pins.grid[grid];
	}
}

static int segpanel_fit_mode(struct segpanel_reader *reader, struct segpanel_chip *chip)
{
	unsigned int i, last_grid = 0;
	struct device *dev = reader->dev;
	u64 segments = 0;
	u32 grids = 0;
	int ret;

	ret = segpanel_read_u32(dev, "num-grids", 1, SEGPANEL_MAX_GRIDS, &grids);
	if (ret)
		return ret;

	ret = segpanel_pick_mode(chip, &reader->used, grids);
	if (ret >= 0) {
		chip->mode = ret;
		segpanel_get_mode(chip, chip->mode, &reader->layout->mode);
		return 0;
	}

	for (i = 0; i < reader->num_grids; i++) {
		segments |= reader->used.grid[i];
		if (reader->used.grid[i])
			last_grid = i + 1;
	}
	segpanel_list_modes(chip, -1, reader->modes, sizeof(reader->modes));

	if (grids)
		return segpanel_bad_property(dev, dev_fwnode(dev), "num-grids",
					     "is %u, the layout needs %ux%u; allowed scan modes: %s",
					     grids, last_grid, fls64(segments), reader->modes);

	return segpanel_bad_property(dev, dev_fwnode(dev), "digits and leds",
				     "need %ux%u; allowed scan modes: %s",
				     last_grid, fls64(segments), reader->modes);
}

static int segpanel_read_rotation(struct device *dev, struct segpanel_layout *layout)
{
	u32 degrees = 0;
	int err = segpanel_read_u32(dev, "rotation", 0, U32_MAX, &degrees);

	if (err || !degrees)
		return err;
	if (degrees != 180)
		return segpanel_bad_property(dev, dev_fwnode(dev), "rotation",
					     "is %u; allowed: 0 or 180", degrees);

	segpanel_rotate_180(layout);

	return 0;
}

int segpanel_read_layout(struct device *dev, struct segpanel_chip *chip,
			 struct segpanel_layout *layout)
{
	struct segpanel_reader *reader __free(kfree) = kzalloc_obj(*reader);
	int err;

	layout->num_digits = segpanel_visit_children(dev, "digits", NULL, NULL);
	layout->digits = devm_kcalloc(dev, layout->num_digits, sizeof(*layout->digits), GFP_KERNEL);
	layout->icons = devm_kcalloc(dev, segpanel_visit_children(dev, "leds", NULL, NULL),
				     sizeof(*layout->icons), GFP_KERNEL);
	if (!reader || !layout->digits || !layout->icons)
		return -ENOMEM;

	reader->dev = dev;
	reader->layout = layout;
	reader->colon_icon = SEGPANEL_NO_PAIR;
	segpanel_allow_modes(reader, chip);

	err = segpanel_visit_children(dev, "digits", segpanel_read_digit, reader);
	if (err < 0)
		return err;

	err = segpanel_visit_children(dev, "leds", segpanel_read_icon, reader);
	if (err < 0)
		return err;

	segpanel_layout_finalize(layout, reader->colon_icon);

	return segpanel_read_rotation(dev, layout) ?: segpanel_fit_mode(reader, chip);
}
