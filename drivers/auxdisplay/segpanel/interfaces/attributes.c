// SPDX-License-Identifier: GPL-2.0
/* The attributes beside the device node. */

#include <linux/bitops.h>
#include <linux/kstrtox.h>
#include <linux/sysfs.h>

#include "interfaces/interfaces.h"

static ssize_t segpanel_emit_frame(char *buf, const struct segpanel_frame *frame,
				   unsigned int count)
{
	unsigned int i;
	int len = 0;

	for (i = 0; i < count; i++)
		len += sysfs_emit_at(buf, len, "%llx%c", frame->grid[i],
				     i + 1 < count ? ' ' : '\n');

	return len;
}

static ssize_t frame_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct segpanel *panel = dev_get_drvdata(dev->parent);
	struct segpanel_frame frame;
	struct segpanel_mode mode;

	segpanel_get_pins(panel, &mode);
	segpanel_get_frame(panel, &frame);

	return segpanel_emit_frame(buf, &frame, mode.num_grids);
}

static ssize_t frame_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	struct segpanel *panel = dev_get_drvdata(dev->parent);
	struct segpanel_frame frame;
	struct segpanel_mode mode;
	int err;

	segpanel_get_pins(panel, &mode);
	err = segpanel_parse_frame(buf, count, &mode, &frame);
	if (err)
		return err;

	segpanel_set_frame(panel, &frame);

	return segpanel_finish_store(panel, count);
}
static DEVICE_ATTR_RW(frame);

static ssize_t frame_mask_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct segpanel_mode mode;

	segpanel_get_pins(dev_get_drvdata(dev->parent), &mode);

	return segpanel_emit_frame(buf, &mode.pins, mode.num_grids);
}
static DEVICE_ATTR_RO(frame_mask);

static ssize_t scan_mode_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	char list[80];

	segpanel_get_scan_mode(dev_get_drvdata(dev->parent), list, sizeof(list));

	return sysfs_emit(buf, "%s\n", list);
}

static ssize_t scan_mode_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	struct segpanel *panel = dev_get_drvdata(dev->parent);
	int err;

	err = segpanel_set_scan_mode(panel, buf);
	if (err)
		return err;

	return segpanel_finish_store(panel, count);
}
static DEVICE_ATTR_RW(scan_mode);

static ssize_t keys_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct segpanel *panel = dev_get_drvdata(dev->parent);
	const struct segpanel_info *info = segpanel_info(panel);
	unsigned int columns = info->key_columns;
	int err, len = 0;
	u64 down;

	if (!info->key_rows || !info->can_read)
		return -EOPNOTSUPP;

	err = segpanel_read_keys(panel, false, &down);
	if (err)
		return err;

	for (; down; down &= down - 1) {
		unsigned int key = __ffs64(down);

		len += sysfs_emit_at(buf, len, "%u %u\n", key / columns, key % columns);
	}

	return len;
}

/* It tells what evdev would, so not to everybody. */
static DEVICE_ATTR_ADMIN_RO(keys);

static ssize_t presence_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", segpanel_get_presence(dev_get_drvdata(dev->parent)));
}
static DEVICE_ATTR_RO(presence);

static ssize_t dimming_source_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	char list[SEGPANEL_DIMMING_LIST_SIZE];

	segpanel_get_dimming(dev_get_drvdata(dev->parent), list);

	return sysfs_emit(buf, "%s\n", list);
}

static ssize_t dimming_source_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct segpanel *panel = dev_get_drvdata(dev->parent);
	int err;

	err = segpanel_set_dimming(panel, buf);
	if (err)
		return err;

	return segpanel_finish_store(panel, count);
}
static DEVICE_ATTR_RW(dimming_source);

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", segpanel_get_refresh(dev_get_drvdata(dev->parent)));
}

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	unsigned int ms;
	int err;

	err = kstrtouint(buf, 10, &ms);
	if (err)
		return err;

	segpanel_set_refresh(dev_get_drvdata(dev->parent), ms);

	return count;
}
static DEVICE_ATTR_RW(refresh_ms);

static struct attribute *segpanel_node_attrs[] = {
	&dev_attr_frame.attr,
	&dev_attr_frame_mask.attr,
	&dev_attr_scan_mode.attr,
	&dev_attr_keys.attr,
	&dev_attr_presence.attr,
	&dev_attr_dimming_source.attr,
	&dev_attr_refresh_ms.attr,
	NULL
};

static const struct attribute_group segpanel_node_group = {
	.attrs = segpanel_node_attrs,
};

const struct attribute_group *segpanel_node_groups[] = {
	&segpanel_node_group,
	NULL
};
