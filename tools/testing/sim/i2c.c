// SPDX-License-Identifier: GPL-2.0
/* An I2C adapter as SoCs have them, each with habits of its own. */

#include <linux/delay.h>
#include <linux/i2c-algo-bit.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "sim.h"

struct sim_i2c {
	struct i2c_adapter adapter;
	struct i2c_algo_bit_data bits;
	struct sim_board *board;
	int clock;
	int data;
	bool mangles;
	bool nak_is_eio;
	u32 timeout_ms;
};

static void sim_i2c_set_data(void *data, int high)
{
	struct sim_i2c *self = data;

	sim_host_drive(self->board, self->data, high ? SIM_FLOAT : SIM_LOW, SIM_FULL_DUTY);
}

static void sim_i2c_set_clock(void *data, int high)
{
	struct sim_i2c *self = data;

	sim_host_drive(self->board, self->clock, high ? SIM_FLOAT : SIM_LOW, SIM_FULL_DUTY);
}

static int sim_i2c_get_data(void *data)
{
	struct sim_i2c *self = data;

	return sim_host_sample(self->board, self->data);
}

/* Like the BCM2835's, it passes over flags that it does not know, and has its own errno. */
static int sim_i2c_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct sim_i2c *self = container_of(adapter, struct sim_i2c, adapter);
	struct i2c_msg plain = *messages;
	int ret;

	if (sim_host_fails(self->board, self->clock, false)) {
		if (!self->timeout_ms)
			return -EIO;
		msleep(self->timeout_ms);
		return -ETIMEDOUT;
	}

	plain.flags &= I2C_M_RD | (self->mangles ? I2C_M_IGNORE_NAK : 0);
	ret = i2c_bit_algo.master_xfer(adapter, &plain, 1);
	if (ret == -ENXIO)
		return self->nak_is_eio ? -EIO : -EREMOTEIO;

	return ret;
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	struct sim_i2c *self = container_of(adapter, struct sim_i2c, adapter);

	return I2C_FUNC_I2C | (self->mangles ? I2C_FUNC_PROTOCOL_MANGLING : 0);
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.master_xfer = sim_i2c_transfer,
	.functionality = sim_i2c_functionality,
};

static const struct i2c_adapter_quirks sim_i2c_quirks = {
	.flags = I2C_AQ_NO_ZERO_LEN,
	.max_num_msgs = 1,
};

static int sim_i2c_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim_i2c *self = devm_kzalloc(dev, sizeof(*self), GFP_KERNEL);

	if (!self)
		return -ENOMEM;

	self->board = dev_get_drvdata(dev->parent);
	self->clock = sim_read_line(self->board, dev_fwnode(dev), "clock-line");
	self->data = sim_read_line(self->board, dev_fwnode(dev), "data-line");
	if (self->clock < 0 || self->data < 0)
		return -EINVAL;

	self->mangles = device_property_read_bool(dev, "offers-mangling");
	self->nak_is_eio = device_property_read_bool(dev, "nak-is-eio");
	device_property_read_u32(dev, "timeout-ms", &self->timeout_ms);

	self->bits = (struct i2c_algo_bit_data) {
		.data = self,
		.setsda = sim_i2c_set_data,
		.setscl = sim_i2c_set_clock,
		.getsda = sim_i2c_get_data,
		.udelay = 5,
	};
	self->adapter.owner = THIS_MODULE;
	self->adapter.algo = &sim_i2c_algorithm;
	self->adapter.algo_data = &self->bits;
	self->adapter.quirks = self->mangles ? NULL : &sim_i2c_quirks;
	self->adapter.dev.parent = dev;
	device_set_node(&self->adapter.dev, dev_fwnode(dev));
	strscpy(self->adapter.name, "segpanel-sim", sizeof(self->adapter.name));

	return devm_i2c_add_adapter(dev, &self->adapter);
}

static const struct of_device_id sim_i2c_of_match[] = {
	{ .compatible = "segpanel,simulator-i2c" },
	{ }
};

struct platform_driver sim_i2c_driver = {
	.driver = {
		.name = "segpanel-sim-i2c",
		.of_match_table = sim_i2c_of_match,
	},
	.probe = sim_i2c_probe,
};
