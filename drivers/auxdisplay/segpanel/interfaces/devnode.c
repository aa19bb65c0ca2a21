// SPDX-License-Identifier: GPL-2.0
/* /dev/auxdisplay: a stream of lines in, the text out. */

#include <linux/cleanup.h>
#include <linux/fs.h>
#include <linux/kref.h>
#include <linux/miscdevice.h>
#include <linux/rwsem.h>
#include <linux/sched/signal.h>
#include <linux/segpanel.h>
#include <linux/slab.h>
#include <linux/uaccess.h>
#include <linux/wait.h>

#include "interfaces/interfaces.h"

/* The longest line with the longest ending, "\r\n". */
#define SEGPANEL_MAX_TAIL	(SEGPANEL_MAX_LINE + 2)

/* Outlives its panel for as long as a file is open. */
struct segpanel_node {
	struct miscdevice misc;
	struct kref ref;
	/* Held for reading while @panel is in use; it is NULL once unbound. */
	struct rw_semaphore bound;
	struct segpanel *panel;
	/* The first file covers the text, and the others wait for that in order. */
	struct list_head cover_queue;
	/* Its lock guards @cover_queue. */
	wait_queue_head_t cover_wait;
};

/**
 * struct segpanel_file - one open file
 * @node: its device node
 * @is_exclusive: it was opened with O_EXCL
 * @cover_link: its place in the queue for the cover
 * @cover_requests: calls that wait for the cover, and the one that got it; under the queue's lock
 * @lock: guards the rest
 * @covers: its text goes over the panel's own
 * @tail_len: bytes in @tail
 * @after_cursor: bytes of @tail that are right of the cursor
 * @write_end: the offset after the last write, until the next read
 * @shown_len: bytes in @shown
 * @tail: the last line written, with its ending if it has one yet
 * @shown: the text when reading began, so that short reads give one text
 * @work: where a write is parsed, so that a refused one changes nothing
 */
struct segpanel_file {
	struct segpanel_node *node;
	bool is_exclusive;
	struct list_head cover_link;
	unsigned int cover_requests;
	struct mutex lock; /* see above */
	bool covers;
	size_t tail_len;
	size_t after_cursor;
	loff_t write_end;
	size_t shown_len;
	u8 tail[SEGPANEL_MAX_TAIL];
	u8 shown[SEGPANEL_MAX_LINE + 1];
	u8 work[SEGPANEL_MAX_TAIL + 2048];
};

static void segpanel_node_free(struct kref *ref)
{
	kfree(container_of(ref, struct segpanel_node, ref));
}

/* This runs under misc_mtx, so it must not wait; that lock also keeps the panel bound. */
static int segpanel_node_open(struct inode *inode, struct file *file)
{
	struct segpanel_node *node = container_of(file->private_data, struct segpanel_node, misc);
	struct segpanel_file *self;
	int err;

	self = kvzalloc_obj(*self, GFP_KERNEL_ACCOUNT);
	if (!self)
		return -ENOMEM;

	self->is_exclusive = file->f_flags & O_EXCL && file->f_mode & FMODE_WRITE;
	if (self->is_exclusive) {
		err = segpanel_begin_exclusive(node->panel);
		if (err) {
			kvfree(self);
			return err;
		}
		segpanel_flush_later(node->panel);
	}

	kref_get(&node->ref);
	self->node = node;
	mutex_init(&self->lock);
	file->private_data = self;

	return 0;
}

static void segpanel_node_restore(struct segpanel_file *self)
{
	guard(rwsem_read)(&self->node->bound);

	if (!self->node->panel)
		return;

	if (self->is_exclusive)
		segpanel_end_exclusive(self->node->panel);
	if (self->covers)
		segpanel_uncover(self->node->panel);
	segpanel_flush(self->node->panel);
}

static void segpanel_node_drop_request(struct segpanel_file *self)
{
	guard(spinlock_irq)(&self->node->cover_wait.lock);
	if (--self->cover_requests)
		return;

	list_del(&self->cover_link);
	wake_up_all_locked(&self->node->cover_wait);
}

static int segpanel_node_release(struct inode *inode, struct file *file)
{
	struct segpanel_file *self = file->private_data;

	if (self->is_exclusive || self->covers)
		segpanel_node_restore(self);
	if (self->covers)
		segpanel_node_drop_request(self);

	kref_put(&self->node->ref, segpanel_node_free);
	mutex_destroy(&self->lock);
	kvfree(self);

	return 0;
}

static ssize_t segpanel_node_read(struct file *file, char __user *buf, size_t count, loff_t *pos)
{
	struct segpanel_file *self = file->private_data;

	guard(mutex)(&self->lock);

	/* The offset that a write has left only tells the next write that it goes on. */
	if (*pos == self->write_end)
		*pos = 0;
	self->write_end = 0;

	scoped_guard(rwsem_read, &self->node->bound) {
		if (!self->node->panel)
			return -ENODEV;
		if (!*pos || !self->shown_len)
			self->shown_len = segpanel_get_text(self->node->panel, self->shown,
							    sizeof(self->shown));
	}

	return simple_read_from_buffer(buf, count, pos, self->shown, self->shown_len);
}

static int segpanel_node_find_line(struct segpanel_node *node, struct segpanel_text stream,
				   struct segpanel_text *line)
{
	guard(rwsem_read)(&node->bound);

	return node->panel ? segpanel_find_line(node->panel, stream, line) : -ENODEV;
}

/*
 * Takes a write piece by piece, keeping only the last line. The panel is not
 * held meanwhile: a page fault may take any time, and must not block an unbind.
 * @tail is then the new tail, which starts the work buffer.
 */
static int segpanel_node_parse(struct segpanel_file *self, const char __user *buf, size_t count,
			       struct segpanel_terminal *tail, struct segpanel_text *line)
{
	int err;

	while (count) {
		size_t i, piece = min(count, sizeof(self->work) - tail->len);
		u8 *input = self->work + tail->len;

		if (copy_from_user(input, buf, piece))
			return -EFAULT;
		buf += piece;
		count -= piece;
		for (i = 0; i < piece; i++)
			segpanel_type(tail, input[i]);

		*line = (struct segpanel_text){ self->work, tail->len };
		err = segpanel_node_find_line(self->node, *line, line);
		if (err)
			return err;

		tail->len -= line->bytes - self->work;
		line->bytes = memmove(self->work, line->bytes, tail->len);

		if (fatal_signal_pending(current))
			return -EINTR;
		cond_resched();
	}

	return 0;
}

/* The bytes after the last whole line of a block. They wait for the rest of their line. */
static size_t segpanel_count_stump(const char __user *buf, size_t count)
{
	size_t len;
	char byte;

	for (len = 0; segpanel_is_block(count) && len < min_t(size_t, count, 1024); len++)
		if (!get_user(byte, buf + count - 1 - len) && segpanel_ends_line(byte))
			return len;

	return 0;
}

static int segpanel_node_set_text(struct segpanel_file *self, struct segpanel_text line)
{
	struct segpanel_node *node = self->node;

	guard(rwsem_read)(&node->bound);

	if (!node->panel)
		return -ENODEV;

	return self->covers ? segpanel_cover(node->panel, line) :
			      segpanel_set_text(node->panel, line, GFP_KERNEL);
}

static int segpanel_node_flush(struct segpanel_node *node, bool wait)
{
	guard(rwsem_read)(&node->bound);

	if (!node->panel)
		return -ENODEV;
	if (wait)
		return segpanel_flush(node->panel);

	segpanel_flush_later(node->panel);

	return 0;
}

static ssize_t segpanel_node_write(struct file *file, const char __user *buf, size_t count,
				   loff_t *pos)
{
	struct segpanel_file *self = file->private_data;
	size_t stump = segpanel_count_stump(buf, count);
	struct segpanel_terminal tail = { self->work };
	struct segpanel_text line;
	char last;
	int err;

	if (!count)
		return READ_ONCE(self->node->panel) ? 0 : -ENODEV;

	guard(mutex)(&self->lock);

	if (*pos && self->tail_len) {
		tail.len = self->tail_len;
		tail.after = self->after_cursor;
		memcpy(self->work, self->tail, tail.len);
	}

	err = segpanel_node_parse(self, buf, count - stump, &tail, &line);

	/* An overlong line must be able to end, or every later write would join it. */
	if (err == -EMSGSIZE && !get_user(last, buf + count - 1) && segpanel_ends_line(last))
		self->tail_len = 0;

	err = err ?: segpanel_node_set_text(self, line);
	err = err ?: segpanel_node_parse(self, buf + count - stump, stump, &tail, &line);
	if (err)
		return err;

	memcpy(self->tail, self->work, tail.len);
	self->tail_len = tail.len;
	self->after_cursor = tail.after;
	*pos += count;
	self->write_end = *pos;

	err = segpanel_node_flush(self->node, !(file->f_flags & O_NONBLOCK));
	if (err)
		return err;

	return count;
}

static int segpanel_node_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct segpanel_file *self = file->private_data;

	return segpanel_node_flush(self->node, true);
}

static bool segpanel_node_wait_ends(const struct segpanel_file *self)
{
	return READ_ONCE(self->node->cover_queue.next) == &self->cover_link ||
	       !READ_ONCE(self->node->panel);
}

/* An ioctl, since open() must not wait, and programs may use flock() among themselves. */
static long segpanel_node_ioctl(struct file *file, unsigned int command, unsigned long unused)
{
	struct segpanel_file *self = file->private_data;
	struct segpanel_node *node = self->node;
	int err;

	if (command != SEGPANEL_IOC_COVER)
		return -ENOTTY;
	if (!(file->f_mode & FMODE_WRITE))
		return -EBADF;

	scoped_guard(spinlock_irq, &node->cover_wait.lock)
		if (!self->cover_requests++)
			list_add_tail(&self->cover_link, &node->cover_queue);

	/* Freezable, since a wait that a suspend had restarted would lose its place. */
	if (file->f_flags & O_NONBLOCK)
		err = segpanel_node_wait_ends(self) ? 0 : -EAGAIN;
	else
		err = wait_event_freezable(node->cover_wait, segpanel_node_wait_ends(self));
	if (!err && !READ_ONCE(node->panel))
		err = -ENODEV;

	guard(mutex)(&self->lock);
	if (err || self->covers) {
		segpanel_node_drop_request(self);
		return err;
	}
	self->covers = true;
	self->tail_len = 0;

	return 0;
}

static const struct file_operations segpanel_node_fops = {
	.owner = THIS_MODULE,
	.open = segpanel_node_open,
	.release = segpanel_node_release,
	.read = segpanel_node_read,
	.write = segpanel_node_write,
	.unlocked_ioctl = segpanel_node_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
	.fsync = segpanel_node_fsync,
	.llseek = default_llseek,
};

static void segpanel_node_remove(void *data)
{
	struct segpanel_node *node = data;

	/* This waits for their users, and so for the bus: not under the misc devices' lock. */
	device_remove_groups(node->misc.this_device, segpanel_node_groups);
	misc_deregister(&node->misc);
	scoped_guard(rwsem_write, &node->bound) {
		segpanel_end_exclusive(node->panel);
		WRITE_ONCE(node->panel, NULL);
	}
	wake_up_all(&node->cover_wait);
	kref_put(&node->ref, segpanel_node_free);
}

int segpanel_add_node(struct segpanel *panel, struct device *linedisp)
{
	const struct segpanel_info *info = segpanel_info(panel);
	struct segpanel_node *node;
	int err;

	node = kzalloc_obj(*node);
	if (!node)
		return -ENOMEM;

	kref_init(&node->ref);
	init_rwsem(&node->bound);
	INIT_LIST_HEAD(&node->cover_queue);
	init_waitqueue_head(&node->cover_wait);
	node->panel = panel;
	node->misc.minor = MISC_DYNAMIC_MINOR;
	node->misc.name = info->node_name;
	node->misc.fops = &segpanel_node_fops;
	node->misc.parent = info->dev;
	node->misc.groups = segpanel_node_groups;

	err = misc_register(&node->misc);
	if (err) {
		kfree(node);
		return err;
	}

	err = devm_add_action_or_reset(info->dev, segpanel_node_remove, node);
	if (err)
		return err;

	/* The link goes with its directory. */
	return sysfs_create_link(&node->misc.this_device->kobj, &linedisp->kobj, "linedisp");
}
