// SPDX-License-Identifier: GPL-2.0
/* /sys/class/segpanel-sim/CHIP/: a test's eyes and fingers. */

#include <linux/cleanup.h>
#include <linux/kstrtox.h>
#include <linux/ktime.h>
#include <linux/sysfs.h>

#include "sim.h"

#define to_chip(ptr)	container_of(ptr, struct sim_chip, dev)

static ssize_t sim_emit_words(struct sim_chip *chip, const u64 *words, char *buf)
{
	unsigned int i;
	int len = 0;

	guard(raw_spinlock_irqsave)(&chip->board->lock);

	for (i = 0; i < chip->glass.grids; i++)
		len += sysfs_emit_at(buf, len, "%s%llx", i ? " " : "", words[i]);

	return len + sysfs_emit_at(buf, len, "\n");
}

static ssize_t glass_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sim_emit_words(to_chip(dev), to_chip(dev)->glass.lit, buf);
}
static DEVICE_ATTR_RO(glass);

static ssize_t came_on_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sim_emit_words(to_chip(dev), to_chip(dev)->record.came_on, buf);
}
static DEVICE_ATTR_RO(came_on);

static ssize_t breaches_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct sim_chip *chip = to_chip(dev);

	guard(raw_spinlock_irqsave)(&chip->board->lock);

	if (!chip->breaches)
		return sysfs_emit(buf, "0\n");

	return sysfs_emit(buf, "%u %s\n", chip->breaches, chip->first_breach);
}

static ssize_t breaches_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	if (!sysfs_streq(buf, "0"))
		return -EINVAL;

	guard(raw_spinlock_irqsave)(&to_chip(dev)->board->lock);

	to_chip(dev)->breaches = 0;

	return count;
}
static DEVICE_ATTR_RW(breaches);

static ssize_t clear_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	guard(raw_spinlock_irqsave)(&to_chip(dev)->board->lock);

	to_chip(dev)->record = (struct sim_record){ .cleared_at = ktime_get_ns() };

	return count;
}
static DEVICE_ATTR_WO(clear);

static ssize_t key_store(struct device *dev, struct device_attribute *attr, const char *buf,
			 size_t count)
{
	struct sim_chip *chip = to_chip(dev);
	u32 row, column, down, delay_us = 0, hold_us = 0;

	if (sysfs_streq(buf, "all-up")) {
		guard(raw_spinlock_irqsave)(&chip->board->lock);

		for (row = 0; row < SIM_KEY_ROWS; row++)
			while (chip->keys.pressed[row])
				sim_move_key(chip, row, __ffs(chip->keys.pressed[row]), false);
		return count;
	}

	if (sscanf(buf, "%u %u %u %u %u", &row, &column, &down, &delay_us, &hold_us) < 3 ||
	    row >= SIM_KEY_ROWS || column >= BITS_PER_TYPE(chip->keys.pressed[0]))
		return -EINVAL;

	guard(raw_spinlock_irqsave)(&chip->board->lock);

	if (!delay_us) {
		sim_move_key(chip, row, column, down);
		return count;
	}

	chip->keys.finger_row = row;
	chip->keys.finger_column = column;
	chip->keys.finger_down = down;
	chip->keys.finger_hold_us = hold_us;
	hrtimer_start(&chip->keys.finger, ns_to_ktime((u64)delay_us * NSEC_PER_USEC),
		      HRTIMER_MODE_REL_HARD);

	return count;
}
static DEVICE_ATTR_WO(key);

static ssize_t fault_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	struct sim_fault fault = {};

	if (sscanf(buf, "%u %u %u", &fault.skip, &fault.count, &fault.midway) < 2)
		return -EINVAL;

	guard(raw_spinlock_irqsave)(&to_chip(dev)->board->lock);

	to_chip(dev)->fault = fault;

	return count;
}
static DEVICE_ATTR_WO(fault);

static ssize_t upset_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	enum { RESET, SCRAMBLE, UNPLUG };
	static const char *const upsets[] = { "reset", "scramble", "unplug" };
	int upset = sysfs_match_string(upsets, buf);
	struct sim_chip *chip = to_chip(dev);

	if (upset < 0)
		return upset;

	guard(raw_spinlock_irqsave)(&chip->board->lock);

	chip->absent = upset == UNPLUG;
	sim_chip_reset(chip, upset == SCRAMBLE);
	sim_settle(chip);

	return count;
}
static DEVICE_ATTR_WO(upset);

/* A number in &struct sim_chip, 32 or 64 bits wide. */
struct sim_number {
	struct device_attribute attr;
	size_t offset;
	size_t size;
};

static ssize_t sim_number_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct sim_number *number = container_of(attr, struct sim_number, attr);
	void *field = (void *)to_chip(dev) + number->offset;

	guard(raw_spinlock_irqsave)(&to_chip(dev)->board->lock);

	return sysfs_emit(buf, "%llu\n", number->size == 8 ? *(u64 *)field : *(u32 *)field);
}

static ssize_t sim_number_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct sim_number *number = container_of(attr, struct sim_number, attr);
	struct sim_chip *chip = to_chip(dev);
	u32 value;
	int err;

	err = kstrtou32(buf, 0, &value);
	if (err)
		return err;

	guard(raw_spinlock_irqsave)(&chip->board->lock);

	*(u32 *)((void *)chip + number->offset) = value;
	sim_chip_observe(chip);

	return count;
}

#define SIM_NUMBER(name, mode, store, offset, size) \
	(&((struct sim_number) {						\
		__ATTR(name, mode, sim_number_show, store), offset, size	\
	}).attr.attr)
#define SIM_PLACE(field)	offsetof(struct sim_chip, field)
#define SIM_COUNTER(name, field) SIM_NUMBER(name, 0444, NULL, SIM_PLACE(field), sizeof(u64))
#define SIM_OUTPUT(name, field)	SIM_NUMBER(name, 0444, NULL, SIM_PLACE(field), sizeof(u32))
#define SIM_INPUT(name, field) \
	SIM_NUMBER(name, 0644, sim_number_store, SIM_PLACE(field), sizeof(u32))

static struct attribute *sim_attrs[] = {
	&dev_attr_glass.attr,
	&dev_attr_came_on.attr,
	&dev_attr_breaches.attr,
	&dev_attr_clear.attr,
	&dev_attr_key.attr,
	&dev_attr_fault.attr,
	&dev_attr_upset.attr,
	SIM_COUNTER(frames, record.frames),
	SIM_COUNTER(bits, record.bits),
	SIM_COUNTER(bytes, record.bytes),
	SIM_COUNTER(changes, record.changes),
	SIM_COUNTER(faults, record.faults),
	SIM_COUNTER(power_ups, record.power_ups),
	SIM_COUNTER(setups, record.setups),
	SIM_COUNTER(cleared_at, record.cleared_at),
	SIM_COUNTER(changed_at, record.changed_at),
	SIM_COUNTER(key_moved_at, keys.moved_at),
	SIM_OUTPUT(duty, glass.duty),
	SIM_OUTPUT(led_levels, led_levels),
	SIM_INPUT(millivolts, millivolts),
	SIM_INPUT(lamp_duty, lamp_duty),
	SIM_INPUT(switches, switches),
	NULL
};
ATTRIBUTE_GROUPS(sim);

struct class sim_class = {
	.name = "segpanel-sim",
	.dev_groups = sim_groups,
};
