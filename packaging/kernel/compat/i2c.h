/* SPDX-License-Identifier: GPL-2.0 */
/* For kernels in which an I2C probe with one argument is called probe_new. */

#include <linux/i2c.h>

struct compat_i2c_driver {
	struct device_driver driver;
	int (*probe)(struct i2c_client *client);
	void (*shutdown)(struct i2c_client *client);
	struct i2c_driver old;
};

static inline struct i2c_driver *compat_old_i2c_driver(struct compat_i2c_driver *new)
{
	new->old.driver = new->driver;
	new->old.probe_new = new->probe;
	new->old.shutdown = new->shutdown;

	return &new->old;
}

#undef i2c_add_driver
#define i2c_add_driver(new)	i2c_register_driver(THIS_MODULE, compat_old_i2c_driver(new))
#define i2c_del_driver(new)	i2c_del_driver(&(new)->old)
#define i2c_driver		compat_i2c_driver
