/* SPDX-License-Identifier: GPL-2.0 */
/* For kernels in which an I2C probe with one argument is called probe_new. */

#include <linux/i2c.h>

struct compat_i2c_driver {
	union {
		struct i2c_driver old;
		struct {
			char before_probe[offsetof(struct i2c_driver, probe_new)];
			int (*probe)(struct i2c_client *client);
		};
		struct {
			char before_shutdown[offsetof(struct i2c_driver, shutdown)];
			void (*shutdown)(struct i2c_client *client);
		};
		struct {
			char before_driver[offsetof(struct i2c_driver, driver)];
			struct device_driver driver;
		};
	};
};

#define i2c_driver			compat_i2c_driver
#define i2c_register_driver(owner, new)	i2c_register_driver(owner, &(new)->old)
#define i2c_del_driver(new)		i2c_del_driver(&(new)->old)
