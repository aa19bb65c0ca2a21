// SPDX-License-Identifier: GPL-2.0
/* An SPI controller on the board's lines, which keeps the clock that it is asked for. */

#include <linux/delay.h>
#include <linux/mm.h>
#include <linux/mod_devicetable.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/sched/task_stack.h>
#include <linux/spi/spi.h>

#include "sim.h"

#define SIM_SPI_MAX_SELECTS	8
#define SIM_SPI_MAX_HZ		50000000

struct sim_spi {
	struct sim_board *board;
	int clock;
	int mosi;
	int miso;
	bool late_idle;
	u32 selects[SIM_SPI_MAX_SELECTS];
};

static struct sim_spi *sim_spi_of(struct spi_device *spi)
{
	return spi_controller_get_devdata(spi->controller);
}

static unsigned int sim_spi_select_line(struct spi_device *spi)
{
	return sim_spi_of(spi)->selects[spi_get_chipselect(spi, 0)];
}

static void sim_spi_set_cs(struct spi_device *spi, bool level)
{
	sim_host_set(sim_spi_of(spi)->board, sim_spi_select_line(spi), level);
}

static int sim_spi_setup(struct spi_device *spi)
{
	sim_host_sets_up(sim_spi_of(spi)->board, sim_spi_select_line(spi));

	return 0;
}

static int sim_spi_prepare(struct spi_controller *host, struct spi_message *message)
{
	struct spi_device *spi = message->spi;
	struct sim_spi *self = sim_spi_of(spi);
	struct spi_transfer *xfer;

	/* spi-fsl-dspi would wait for ever for its interrupt. */
	list_for_each_entry(xfer, &message->transfers, transfer_list)
		if (!xfer->len)
			sim_host_breach(self->board, sim_spi_select_line(spi), "empty transfer");

	if (sim_host_fails(self->board, sim_spi_select_line(spi), false))
		return -EIO;

	if (!self->late_idle)
		sim_host_set(self->board, self->clock, spi->mode & SPI_CPOL);

	return 0;
}

static bool sim_spi_bit(struct spi_device *spi, u32 half_ns, bool drive, bool out, bool listen)
{
	struct sim_spi *self = sim_spi_of(spi);
	int input = spi->mode & SPI_3WIRE ? self->mosi : self->miso;
	bool idle = spi->mode & SPI_CPOL, late = spi->mode & SPI_CPHA;
	bool in = false;

	if (late)
		sim_host_set(self->board, self->clock, !idle);
	if (drive)
		sim_host_set(self->board, self->mosi, out);
	ndelay(half_ns);

	/* As a flip-flop would, it takes what was there before the chip saw the edge. */
	if (listen)
		in = sim_host_sample(self->board, input);
	sim_host_set(self->board, self->clock, late ? idle : !idle);
	ndelay(half_ns);

	if (!late)
		sim_host_set(self->board, self->clock, idle);

	return in;
}

static bool sim_spi_dma_safe(const void *buffer)
{
	return !buffer || (virt_addr_valid(buffer) && !is_vmalloc_addr(buffer) &&
			   !object_is_on_stack(buffer));
}

static int sim_spi_transfer(struct spi_controller *host, struct spi_device *spi,
			    struct spi_transfer *xfer)
{
	u32 half_ns = DIV_ROUND_UP(NSEC_PER_SEC / 2, xfer->speed_hz);
	unsigned int i, width = xfer->bits_per_word, bits = xfer->len * width;
	bool drive = xfer->tx_buf || !(spi->mode & SPI_3WIRE);
	struct sim_spi *self = sim_spi_of(spi);
	bool fails = sim_host_fails(self->board, sim_spi_select_line(spi), true);
	const u8 *tx = xfer->tx_buf;
	u8 *rx = xfer->rx_buf;

	if (!sim_spi_dma_safe(tx) || !sim_spi_dma_safe(rx))
		sim_host_breach(self->board, sim_spi_select_line(spi), "buffer is not DMA-safe");

	if (self->late_idle) {
		sim_host_set(self->board, self->clock, spi->mode & SPI_CPOL);
		if (spi->mode & SPI_CPHA)
			ndelay(half_ns);
	}

	if (!drive)
		sim_host_drive(self->board, self->mosi, SIM_FLOAT, SIM_FULL_DUTY);
	if (rx)
		memset(rx, 0, xfer->len);

	for (i = 0; i < (fails ? bits / 2 : bits); i++) {
		u8 mask = BIT(spi->mode & SPI_LSB_FIRST ? i % width : width - 1 - i % width);

		if (sim_spi_bit(spi, half_ns, drive, tx && tx[i / width] & mask, rx))
			rx[i / width] |= mask;
	}

	return fails ? -EIO : 0;
}

static int sim_spi_find_lines(struct sim_spi *self, struct device *dev)
{
	int i, count = device_property_count_u32(dev, "select-lines");

	self->clock = sim_read_line(self->board, dev_fwnode(dev), "clock-line");
	self->mosi = sim_read_line(self->board, dev_fwnode(dev), "mosi-line");
	self->miso = sim_read_line(self->board, dev_fwnode(dev), "miso-line");
	if (self->miso == -ENOENT)
		self->miso = self->mosi;

	if (self->clock < 0 || self->mosi < 0 || self->miso < 0 ||
	    count < 1 || count > SIM_SPI_MAX_SELECTS ||
	    device_property_read_u32_array(dev, "select-lines", self->selects, count))
		return -EINVAL;

	for (i = 0; i < count; i++)
		if (self->selects[i] >= self->board->num_lines)
			return -EINVAL;

	return count;
}

static int sim_spi_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct spi_controller *host;
	struct sim_spi *self;
	int selects;

	host = devm_spi_alloc_host(dev, sizeof(*self));
	if (!host)
		return -ENOMEM;

	self = spi_controller_get_devdata(host);
	self->board = dev_get_drvdata(dev->parent);
	selects = self->board ? sim_spi_find_lines(self, dev) : -ENODEV;
	if (selects < 0)
		return dev_err_probe(dev, selects, "needs clock, MOSI and select lines\n");

	device_set_node(&host->dev, dev_fwnode(dev));
	host->bus_num = -1;
	host->use_gpio_descriptors = true;
	host->num_chipselect = selects;
	host->max_speed_hz = SIM_SPI_MAX_HZ;
	device_property_read_u32(dev, "min-frequency", &host->min_speed_hz);
	self->late_idle = device_property_read_bool(dev, "late-idle");
	host->setup = sim_spi_setup;
	host->set_cs = sim_spi_set_cs;
	host->prepare_message = sim_spi_prepare;
	host->transfer_one = sim_spi_transfer;

	host->mode_bits = SPI_CPOL | SPI_CS_HIGH;
	if (!device_property_read_bool(dev, "no-cpha"))
		host->mode_bits |= SPI_CPHA;
	if (!device_property_read_bool(dev, "no-lsb-first"))
		host->mode_bits |= SPI_LSB_FIRST;
	if (!device_property_read_bool(dev, "no-3wire"))
		host->mode_bits |= SPI_3WIRE;
	if (device_property_read_bool(dev, "no-receive"))
		host->flags |= SPI_CONTROLLER_NO_RX;
	host->bits_per_word_mask = device_property_read_bool(dev, "only-8-bit-words") ?
				   SPI_BPW_MASK(8) : SPI_BPW_RANGE_MASK(1, 8);

	return devm_spi_register_controller(dev, host);
}

static const struct of_device_id sim_spi_of_match[] = {
	{ .compatible = "segpanel,simulator-spi" },
	{ }
};

struct platform_driver sim_spi_driver = {
	.driver = {
		.name = "segpanel-sim-spi",
		.of_match_table = sim_spi_of_match,
	},
	.probe = sim_spi_probe,
};
