// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/segpanel-overlay: lets segpanelctl give the running kernel an overlay. It is
 * no part of the drivers, and Documentation/ABI/testing/dev-segpanel-overlay is its manual.
 */

#include <linux/capability.h>
#include <linux/cleanup.h>
#include <linux/fs.h>
#include <linux/list.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/of.h>
#include <linux/security.h>
#include <linux/seq_file.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#define MAX_NAME	64
#define MAX_BLOB	SZ_64K
#define MAX_OVERLAYS	64

struct overlay {
	struct list_head link;
	int id;
	char name[MAX_NAME];
};

/* Oldest first. Each holds the module, so that it can be taken out again. */
static LIST_HEAD(overlays);
static unsigned int num_overlays;
static DEFINE_MUTEX(overlays_lock);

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

#ifdef OVERLAY_HAS_BASE
	err = of_overlay_fdt_apply(blob, size, &overlay->id, NULL);
#else
	err = of_overlay_fdt_apply(blob, size, &overlay->id);
#endif
	if (err) {
		/* The kernel leaves it to its caller to undo what was done. */
		of_overlay_remove(&overlay->id);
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

	/* It may be gone although a notifier has complained. */
	err = of_overlay_remove(&overlay->id);
	if (overlay->id)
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
	return IS_ENABLED(CONFIG_OF_OVERLAY) ? misc_register(device) : -EOPNOTSUPP;
}

module_driver(overlay_device, overlay_register, misc_deregister);

MODULE_AUTHOR("the segpanel developers");
MODULE_DESCRIPTION("Applies segpanelctl's device tree overlays at run time");
MODULE_LICENSE("GPL");
