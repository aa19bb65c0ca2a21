/* SPDX-License-Identifier: GPL-2.0 */
/* Before controls_device there was check_fb. Ours controls no screen either way. */

#include <linux/backlight.h>

struct compat_backlight_ops {
	int (*update_status)(struct backlight_device *backlight);
	bool (*controls_device)(struct backlight_device *backlight, struct device *screen);
};

static inline int compat_check_fb(struct backlight_device *backlight, struct fb_info *screen)
{
	return 0;
}

static inline struct backlight_device *
compat_backlight_register(struct device *dev, const char *name, struct device *parent, void *data,
			  const struct compat_backlight_ops *ops,
			  const struct backlight_properties *props)
{
	struct backlight_ops *old = devm_kzalloc(dev, sizeof(*old), GFP_KERNEL);

	if (!old)
		return ERR_PTR(-ENOMEM);

	old->update_status = ops->update_status;
	old->check_fb = compat_check_fb;

	return devm_backlight_device_register(dev, name, parent, data, old, props);
}

#define backlight_ops			compat_backlight_ops
#define devm_backlight_device_register	compat_backlight_register
