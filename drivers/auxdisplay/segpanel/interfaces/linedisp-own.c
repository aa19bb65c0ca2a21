// SPDX-License-Identifier: GPL-2.0
/* The linedisp files, for builds outside the kernel tree, whose line-display.h is private. */

#include <linux/idr.h>
#include <linux/jiffies.h>
#include <linux/kstrtox.h>
#include <linux/slab.h>
#include <linux/sysfs.h>

#include "interfaces/interfaces.h"

#define SEGPANEL_DEFAULT_SCROLL_MS	500

/* The fonts change only through segpanel_copy_font(). */
struct segpanel_linedisp {
	struct device dev;
	struct segpanel *panel;
	struct seg7_conversion_map seg7;
	struct seg14_conversion_map seg14;
	unsigned int scroll_jiffies;
	int id;
};

static DEFINE_IDA(segpanel_linedisp_ids);

static struct segpanel_linedisp *to_linedisp(struct device *dev)
{
	return container_of(dev, struct segpanel_linedisp, dev);
}

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	/* Not sysfs_emit(), which would stop at a NUL in the text. */
	return segpanel_get_text(to_linedisp(dev)->panel, buf, PAGE_SIZE - 1);
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct segpanel *panel = to_linedisp(dev)->panel;
	struct segpanel_text line;
	int err;

	err = segpanel_find_line(panel, (struct segpanel_text){ buf, count }, &line);
	if (err)
		return err;

	err = segpanel_set_text(panel, line, GFP_KERNEL);
	if (err)
		return err;

	return segpanel_finish_store(panel, count);
}
static DEVICE_ATTR_RW(message);

static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", segpanel_info(to_linedisp(dev)->panel)->layout.num_digits);
}
static DEVICE_ATTR_RO(num_chars);

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n",
			  jiffies_to_msecs(READ_ONCE(to_linedisp(dev)->scroll_jiffies)));
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct segpanel_linedisp *self = to_linedisp(dev);
	unsigned int ms;
	int err;

	err = kstrtouint(buf, 10, &ms);
	if (err)
		return err;

	WRITE_ONCE(self->scroll_jiffies, msecs_to_jiffies(min_t(unsigned int, ms, INT_MAX)));
	segpanel_restyle(self->panel);

	return count;
}
static DEVICE_ATTR_RW(scroll_step_ms);

static ssize_t segpanel_font_show(struct segpanel *panel, const void *font, size_t size, char *buf)
{
	segpanel_copy_font(panel, buf, font, size);

	return size;
}

static ssize_t segpanel_font_store(struct segpanel *panel, void *font, size_t size,
				   const char *buf, size_t count)
{
	if (count != size)
		return -EINVAL;

	segpanel_copy_font(panel, font, buf, size);
	segpanel_restyle(panel);

	return segpanel_finish_store(panel, count);
}

static ssize_t map_seg7_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct segpanel_linedisp *self = to_linedisp(dev);

	return segpanel_font_show(self->panel, &self->seg7, sizeof(self->seg7), buf);
}

static ssize_t map_seg7_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct segpanel_linedisp *self = to_linedisp(dev);

	return segpanel_font_store(self->panel, &self->seg7, sizeof(self->seg7), buf, count);
}
static DEVICE_ATTR_RW(map_seg7);

static ssize_t map_seg14_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct segpanel_linedisp *self = to_linedisp(dev);

	return segpanel_font_show(self->panel, &self->seg14, sizeof(self->seg14), buf);
}

static ssize_t map_seg14_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	struct segpanel_linedisp *self = to_linedisp(dev);

	return segpanel_font_store(self->panel, &self->seg14, sizeof(self->seg14), buf, count);
}
static DEVICE_ATTR_RW(map_seg14);

static struct attribute *segpanel_linedisp_attrs[] = {
	&dev_attr_message.attr,
	&dev_attr_num_chars.attr,
	&dev_attr_scroll_step_ms.attr,
	&dev_attr_map_seg7.attr,
	&dev_attr_map_seg14.attr,
	NULL
};
ATTRIBUTE_GROUPS(segpanel_linedisp);

static void segpanel_linedisp_free(struct device *dev)
{
	struct segpanel_linedisp *self = to_linedisp(dev);

	if (self->id >= 0)
		ida_free(&segpanel_linedisp_ids, self->id);
	kfree(self);
}

static void segpanel_linedisp_remove(void *data)
{
	struct segpanel_linedisp *self = data;

	device_del(&self->dev);
	segpanel_set_style(self->panel, NULL);
	put_device(&self->dev);
}

static int segpanel_linedisp_publish(struct segpanel_linedisp *self)
{
	int err;

	self->id = ida_alloc(&segpanel_linedisp_ids, GFP_KERNEL);
	if (self->id < 0)
		return self->id;

	err = dev_set_name(&self->dev, "linedisp.%d", self->id);
	if (err)
		return err;

	return device_add(&self->dev);
}

struct device *segpanel_add_linedisp(struct segpanel *panel)
{
	const struct segpanel_info *info = segpanel_info(panel);
	struct segpanel_linedisp *self;
	int err;

	self = kzalloc_obj(*self);
	if (!self)
		return ERR_PTR(-ENOMEM);

	self->panel = panel;
	segpanel_default_font7(&self->seg7);
	segpanel_default_font14(&self->seg14);
	self->scroll_jiffies = msecs_to_jiffies(SEGPANEL_DEFAULT_SCROLL_MS);
	segpanel_set_style(panel, &(struct segpanel_style){
		.fonts = { &self->seg7, &self->seg14 },
		.scroll_jiffies = &self->scroll_jiffies,
	});

	device_initialize(&self->dev);
	self->dev.parent = info->dev;
	self->dev.groups = segpanel_linedisp_groups;
	self->dev.release = segpanel_linedisp_free;

	err = segpanel_linedisp_publish(self);
	if (err) {
		segpanel_set_style(panel, NULL);
		put_device(&self->dev);
		return ERR_PTR(err);
	}

	err = devm_add_action_or_reset(info->dev, segpanel_linedisp_remove, self);

	return err ? ERR_PTR(err) : &self->dev;
}
