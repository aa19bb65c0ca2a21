// SPDX-License-Identifier: GPL-2.0
/* Two wires on an I2C adapter. A chip has no address: its command travels in that place. */

#include <linux/bitrev.h>
#include <linux/err.h>
#include <linux/i2c.h>

#include "buses/two-wire.h"
#include "firmware/property.h"

#define SEGPANEL_I2C_MAX_BYTES	8

struct segpanel_i2c {
	struct segpanel_bus bus;
	const struct segpanel_two_wire_protocol *protocol;
	struct i2c_adapter *adapter;
};

static u8 segpanel_i2c_order(const struct segpanel_i2c *self, u8 byte)
{
	return self->protocol->msb_first ? byte : bitrev8(byte);
}

static int segpanel_i2c_run(struct segpanel_i2c *self, struct i2c_msg *message)
{
	int ret = i2c_transfer(self->adapter, message, 1);

	if (ret < 0)
		return ret;

	return ret == 1 ? 0 : -EIO;
}

static int segpanel_i2c_send(struct segpanel_i2c *self, struct i2c_msg *message)
{
	bool may_be_mute = !self->bus.can_read || self->protocol->may_not_acknowledge;
	int err = -ENXIO;

	/* A chip that does not acknowledge a read would begin its reply all the same. */
	if (self->bus.can_read && (self->bus.has_acked || !(message->flags & I2C_M_RD)))
		err = segpanel_i2c_run(self, message);
	if (!err)
		return segpanel_record_ack(&self->bus, SEGPANEL_ACK);

	/*
	 * Adapters report a missing acknowledge with any of these three codes. The chip may be
	 * there all the same: some adapters can then ignore the NAK, and the others fail
	 * again.
	 */
	if (!self->bus.has_acked && (err == -ENXIO || err == -EREMOTEIO || err == -EIO)) {
		message->flags |= I2C_M_IGNORE_NAK;
		err = segpanel_i2c_run(self, message);
	}

	if (!err && may_be_mute)
		WRITE_ONCE(self->bus.presence, SEGPANEL_ACK_UNKNOWN);
	else
		segpanel_record_ack(&self->bus, SEGPANEL_NO_ACK);

	return err == -EREMOTEIO ? -ENXIO : err;
}

static int segpanel_i2c_transfer(struct segpanel_bus *bus, const struct segpanel_xfer *xfer)
{
	struct segpanel_i2c *self = container_of(bus, struct segpanel_i2c, bus);
	u8 command = segpanel_i2c_order(self, xfer->tx[0]);
	u8 bytes[SEGPANEL_I2C_MAX_BYTES] = {};
	bool reads = xfer->rx_bits;
	struct i2c_msg message = {
		.addr = command >> 1,
		.flags = reads ? I2C_M_RD : 0,
		.len = reads ? xfer->rx_bits / BITS_PER_BYTE : xfer->tx_bits / BITS_PER_BYTE - 1,
		.buf = bytes,
	};
	unsigned int i;
	int err;

	if (message.len > sizeof(bytes))
		return -EMSGSIZE;

	if (reads != (command & 1))
		message.flags |= I2C_M_REV_DIR_ADDR;
	for (i = 0; i < message.len && !reads; i++)
		bytes[i] = segpanel_i2c_order(self, xfer->tx[1 + i]);

	err = segpanel_i2c_send(self, &message);

	for (i = 0; i < message.len && reads; i++)
		xfer->rx[i] = segpanel_i2c_order(self, bytes[i]);

	return err;
}

static int segpanel_i2c_check_adapter(const struct segpanel_i2c *self, struct device *dev)
{
	struct i2c_adapter *adapter = self->adapter;
	const char *lack = NULL;

	if (!self->protocol->i2c_addresses)
		lack = "the chip is no I2C device";
	else if (!i2c_check_functionality(adapter, I2C_FUNC_I2C))
		lack = "the adapter has only SMBus";
	/* Several adapters offer mangling and ignore I2C_M_REV_DIR_ADDR, so ask for the name. */
	else if (!self->protocol->msb_first &&
		 device_property_match_string(&adapter->dev, "compatible", "i2c-gpio") < 0)
		lack = "the chip needs protocol mangling and empty messages, as only i2c-gpio has";

	if (!lack)
		return 0;

	return segpanel_bad_property(dev, dev_fwnode(dev), "reg",
				     "cannot be on this bus: %s; allowed: clock-gpios and data-gpios",
				     lack);
}

/* A chip whose commands are not true I2C takes every address for one. */
static bool segpanel_i2c_acks(const struct segpanel_i2c *self, u32 address)
{
	const u8 *own = self->protocol->i2c_addresses;

	while (*own && *own != address)
		own++;

	return *own || !self->protocol->msb_first;
}

static int segpanel_i2c_address_busy(struct device *dev, unsigned int address)
{
	segpanel_bad_property(dev, dev_fwnode(dev), "reg",
			      "the chip also answers to 0x%02x, which another device has", address);

	return -EBUSY;
}

/* Check the child nodes first: one with no client yet must not lose its address to a panel. */
static int segpanel_i2c_claim(const struct segpanel_i2c *self, struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct fwnode_handle *node;
	const u8 *address;
	u32 reg;

	fwnode_for_each_available_child_node(dev_fwnode(&self->adapter->dev), node) {
		if (node != dev_fwnode(dev) && !fwnode_property_read_u32(node, "reg", &reg) &&
		    segpanel_i2c_acks(self, reg)) {
			fwnode_handle_put(node);
			return segpanel_i2c_address_busy(dev, reg);
		}
	}

	for (address = self->protocol->i2c_addresses; *address; address++) {
		struct i2c_client *dummy;

		if (*address == client->addr)
			continue;

		dummy = devm_i2c_new_dummy_device(dev, self->adapter, *address);
		if (PTR_ERR_OR_ZERO(dummy) == -EBUSY)
			return segpanel_i2c_address_busy(dev, *address);
		if (IS_ERR(dummy))
			return PTR_ERR(dummy);
	}

	return 0;
}

struct segpanel_bus *segpanel_i2c_attach(struct device *dev,
					 const struct segpanel_protocol *protocol)
{
	struct i2c_client *client = to_i2c_client(dev);
	struct segpanel_i2c *self;
	int err;

	self = devm_kzalloc(dev, sizeof(*self), GFP_KERNEL);
	if (!self)
		return ERR_PTR(-ENOMEM);

	self->protocol = to_two_wire_protocol(protocol);
	self->adapter = client->adapter;

	err = segpanel_i2c_check_adapter(self, dev);
	if (err)
		return ERR_PTR(err);

	err = segpanel_i2c_claim(self, client);
	if (err)
		return ERR_PTR(err);

	self->bus.dev = dev;
	self->bus.transfer = segpanel_i2c_transfer;
	/* Such an i2c-gpio says that every byte was acknowledged, and has no flag for it. */
	self->bus.can_read = !device_property_read_bool(dev, "write-only") &&
			     !device_property_present(&self->adapter->dev,
						      "i2c-gpio,sda-output-only");

	return &self->bus;
}
EXPORT_SYMBOL_NS_GPL(segpanel_i2c_attach, "SEGPANEL");
