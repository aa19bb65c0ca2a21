// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/segpanel-overlay: lets segpanelctl give the running kernel an overlay. It is
 * no part of the drivers, and Documentation/ABI/testing/dev-segpanel-overlay is its manual.
 */

#include <linux/capability.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/list.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/of.h>
#include <linux/sched.h>
#include <linux/security.h>
#include <linux/seq_file.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#define MAX_NAME	64
#define MAX_BLOB	SZ_64K
#define MAX_OVERLAYS	64

/* <linux/of.h> has stubs for the rest. */
#ifndef CONFIG_OF
#define OF_RECONFIG_ATTACH_NODE	0
#endif

/* A node that an overlay has added. @bus is that of its device, once we have unbound it. */
struct added_node {
	struct list_head link;
	const struct device_node *node;
	const struct bus_type *bus;
};

struct overlay {
	struct list_head nodes;
	struct list_head link;
	int id;
	char name[MAX_NAME];
};

/* Oldest first. Each holds the module, so that it can be taken out again. */
static LIST_HEAD(overlays);
static unsigned int num_overlays;
static DEFINE_MUTEX(overlays_lock);

/* The one that is being applied, and by whom: the notifier also sees others' changes. */
static struct overlay *applying;
static struct task_struct *applier;
static struct miscdevice overlay_device;

static int note_added_node(struct notifier_block *block, unsigned long action, void *arg)
{
	const struct of_reconfig_data *change = arg;
	struct added_node *added;

	if (READ_ONCE(applier) != current || action != OF_RECONFIG_ATTACH_NODE ||
	    !of_get_property(change->dn, "compatible", NULL))
		return NOTIFY_DONE;

	added = kzalloc(sizeof(*added), GFP_KERNEL);
	if (!added)
		return notifier_from_errno(-ENOMEM);
	added->node = change->dn;
	list_add(&added->link, &applying->nodes);

	return NOTIFY_OK;
}

static struct notifier_block node_notifier = { .notifier_call = note_added_node };

static bool is_fed_by(const struct device_node *node, const struct device_node *regulator)
{
	const struct property *property;

	for (property = node->properties; property; property = property->next)
		if (!strcmp(strrchr(property->name, '-') ?: "", "-supply") &&
		    property->length == sizeof(__be32) &&
		    be32_to_cpup(property->value) == regulator->phandle)
			return true;

	return false;
}

/* The kernel keeps its list of all devices in the order of shutdown: consumers last. */
static struct device *take_last_bound_device(struct overlay *overlay, struct device_node *fed_by)
{
	struct kset *devices = overlay_device.this_device->kobj.kset;
	struct added_node *added;
	struct device *dev;

	guard(spinlock)(&devices->list_lock);
	list_for_each_entry_reverse(dev, &devices->list, kobj.entry) {
		list_for_each_entry(added, &overlay->nodes, link) {
			if (dev->of_node != added->node || !dev->bus || !READ_ONCE(dev->driver) ||
			    added->bus || (fed_by && !is_fed_by(added->node, fed_by)))
				continue;
			added->bus = dev->bus;
			return get_device(dev);
		}
	}

	return NULL;
}

static void release_embedded_device(struct device *dev)
{
}

/*
 * Linux 7.3 cannot remove a regulator that has had to wait for its supply. The child device
 * that waits lacks release(), and the regulator is marked no_pm when it is already on the
 * suspend list, so it stays there after it is freed.
 */
static int make_regulators_removable(struct device *dev, void *unused)
{
	if (dev->bus && !strcmp(dev->bus->name, "regulator") && !dev->release && !dev->type) {
		dev->release = release_embedded_device;
		dev->parent->power.no_pm = false;
	}

	return device_for_each_child(dev, NULL, make_regulators_removable);
}

/* The order of shutdown fails only for a regulator, which probes before its own supply. */
static void unbind_devices(struct overlay *overlay, struct device_node *fed_by)
{
	struct device *dev;

	while ((dev = take_last_bound_device(overlay, fed_by))) {
		bool populated = of_node_check_flag(dev->of_node, OF_POPULATED);

		unbind_devices(overlay, dev->of_node);
		make_regulators_removable(dev, NULL);
		device_release_driver(dev);
		/* of_platform_depopulate() clears it through a GPIO chip that shares the node. */
		if (populated)
			of_node_set_flag(dev->of_node, OF_POPULATED);
		put_device(dev);
	}
}

/*
 * The kernel removes an overlay's devices in the reverse order of their nodes, and so may
 * free a regulator that a panel still holds. Returns 0 if the overlay is gone.
 */
static int unbind_and_remove(struct overlay *overlay)
{
	struct added_node *added, *next;
	int err;

	unbind_devices(overlay, NULL);

	/* It may be gone although a notifier has complained. */
	err = of_overlay_remove(&overlay->id);
	list_for_each_entry_safe(added, next, &overlay->nodes, link) {
		if (overlay->id && added->bus)
			err = bus_rescan_devices((void *)added->bus) ?: err;
		added->bus = NULL;
		if (!overlay->id)
			kfree(added);
	}

	return overlay->id ? err : 0;
}

static struct overlay *find_overlay(const char *name)
{
	struct overlay *overlay;

	list_for_each_entry(overlay, &overlays, link)
		if (!strcmp(overlay->name, name))
			return overlay;

	return NULL;
}

static int apply_overlay(const char *name, const char __user *from, size_t size)
{
	void *blob __free(kfree) = NULL;
	struct overlay *overlay;
	int err;

	if (find_overlay(name))
		return -EEXIST;
	if (size > MAX_BLOB)
		return -EFBIG;
	if (num_overlays == MAX_OVERLAYS)
		return -ENOSPC;

	blob = kmalloc(size, GFP_KERNEL);
	if (!blob)
		return -ENOMEM;
	if (copy_from_user(blob, from, size))
		return -EFAULT;

	overlay = kzalloc(sizeof(*overlay), GFP_KERNEL);
	if (!overlay)
		return -ENOMEM;

	INIT_LIST_HEAD(&overlay->nodes);
	applying = overlay;
	WRITE_ONCE(applier, current);
#ifdef OVERLAY_HAS_BASE
	err = of_overlay_fdt_apply(blob, size, &overlay->id, NULL);
#else
	err = of_overlay_fdt_apply(blob, size, &overlay->id);
#endif
	WRITE_ONCE(applier, NULL);
	if (err) {
		/* The kernel leaves it to its caller to undo what was done. */
		unbind_and_remove(overlay);
		kfree(overlay);
		return err;
	}

	strscpy(overlay->name, name, sizeof(overlay->name));
	list_add_tail(&overlay->link, &overlays);
	num_overlays++;
	__module_get(THIS_MODULE);

	return 0;
}

static int remove_overlay(const char *name)
{
	struct overlay *overlay = find_overlay(name);
	int err;

	if (!overlay)
		return -ENOENT;

	err = unbind_and_remove(overlay);
	if (err)
		return err;

	list_del(&overlay->link);
	kfree(overlay);
	num_overlays--;
	module_put(THIS_MODULE);

	return 0;
}

static ssize_t overlay_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	char name[MAX_NAME + 1] = "";
	size_t len;
	int err;

	err = security_locked_down(LOCKDOWN_DEVICE_TREE);
	if (err)
		return err;
	if (copy_from_user(name, buf, min_t(size_t, count, MAX_NAME)))
		return -EFAULT;

	len = strcspn(name, "\n");
	if (!len || name[len] != '\n')
		return -EINVAL;
	name[len++] = '\0';

	guard(mutex)(&overlays_lock);

	err = count > len ? apply_overlay(name, buf + len, count - len) : remove_overlay(name);

	return err ? err : (ssize_t)count;
}

static int overlay_list(struct seq_file *out, void *unused)
{
	struct overlay *overlay;

	guard(mutex)(&overlays_lock);

	list_for_each_entry(overlay, &overlays, link)
		seq_printf(out, "%s\n", overlay->name);

	return 0;
}

static int overlay_open(struct inode *inode, struct file *file)
{
	if (!capable(CAP_SYS_ADMIN))
		return -EPERM;

	/* So that the tool knows before it takes anything down. */
	if (file->f_mode & FMODE_WRITE && security_locked_down(LOCKDOWN_DEVICE_TREE))
		return -EPERM;

	/* The misc core has put its device there. */
	file->private_data = NULL;

	return single_open(file, overlay_list, NULL);
}

static const struct file_operations overlay_fops = {
	.owner = THIS_MODULE,
	.open = overlay_open,
	.release = single_release,
	.read = seq_read,
	.write = overlay_write,
	.llseek = seq_lseek,
};

static struct miscdevice overlay_device = {
	.minor = MISC_DYNAMIC_MINOR,
	.name = "segpanel-overlay",
	.fops = &overlay_fops,
	.mode = 0600,
};

/* It is built for any kernel, since DKMS wants the same modules of each. */
static int __init overlay_register(struct miscdevice *device)
{
	int err;

	if (!IS_ENABLED(CONFIG_OF_OVERLAY))
		return -EOPNOTSUPP;

	err = of_reconfig_notifier_register(&node_notifier);
	if (err)
		return err;

	err = misc_register(device);
	if (err)
		of_reconfig_notifier_unregister(&node_notifier);

	return err;
}

static void __exit overlay_unregister(struct miscdevice *device)
{
	misc_deregister(device);
	of_reconfig_notifier_unregister(&node_notifier);
}
module_driver(overlay_device, overlay_register, overlay_unregister);

MODULE_AUTHOR("the segpanel developers");
MODULE_DESCRIPTION("Applies segpanelctl's device tree overlays at run time");
MODULE_LICENSE("GPL");
