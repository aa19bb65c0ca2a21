// SPDX-License-Identifier: GPL-2.0
/* The board's lines, as interrupts: high level or rising edge. Stock kernels lack irq_sim. */

#include <linux/cleanup.h>
#include <linux/irq.h>
#include <linux/irqdomain.h>
#include <linux/property.h>

#include "sim.h"

static bool sim_irq_due(const struct sim_line *line)
{
	return line->irq_unmasked &&
	       (line->irq_type == IRQ_TYPE_LEVEL_HIGH ? line->level : line->irq_edge);
}

/* A timer delivers, since a handler may not run under the board's lock. */
static void sim_irq_raise(struct sim_board *board, struct sim_line *line)
{
	if (sim_irq_due(line))
		hrtimer_start(&board->irq_timer, ns_to_ktime(NSEC_PER_USEC), HRTIMER_MODE_REL_HARD);
}

void sim_irq_edge(struct sim_board *board, struct sim_line *line)
{
	line->irq_edge |= line->level;
	sim_irq_raise(board, line);
}

static enum hrtimer_restart sim_irq_deliver(struct hrtimer *timer)
{
	struct sim_board *board = container_of(timer, struct sim_board, irq_timer);
	unsigned int i;

	for (i = 0; i < board->num_lines; i++) {
		struct sim_line *line = &board->lines[i];
		bool due = false;

		if (!READ_ONCE(line->irq_unmasked))
			continue;

		scoped_guard(raw_spinlock_irqsave, &board->lock) {
			due = sim_irq_due(line);
			line->irq_edge &= !due;
		}
		if (due)
			generic_handle_domain_irq(board->irq_domain, i);
	}

	return HRTIMER_NORESTART;
}

static void sim_irq_listen(struct irq_data *data, bool listen, bool forget_edge)
{
	struct sim_board *board = irq_data_get_irq_chip_data(data);
	struct sim_line *line = &board->lines[data->hwirq];

	guard(raw_spinlock_irqsave)(&board->lock);

	line->irq_edge &= !forget_edge;
	WRITE_ONCE(line->irq_unmasked, listen);
	sim_irq_raise(board, line);
}

/* Like most hardware, it knows nothing of edges from before it was set up. */
static unsigned int sim_irq_startup(struct irq_data *data)
{
	sim_irq_listen(data, true, true);

	return 0;
}

static void sim_irq_mask(struct irq_data *data)
{
	sim_irq_listen(data, false, false);
}

static void sim_irq_unmask(struct irq_data *data)
{
	sim_irq_listen(data, true, false);
}

/* Delivery has cleared the edge already. */
static void sim_irq_ack(struct irq_data *data)
{
}

static int sim_irq_retrigger(struct irq_data *data)
{
	struct sim_board *board = irq_data_get_irq_chip_data(data);

	guard(raw_spinlock_irqsave)(&board->lock);

	board->lines[data->hwirq].irq_edge = true;
	sim_irq_raise(board, &board->lines[data->hwirq]);

	return true;
}

static int sim_irq_set_type(struct irq_data *data, unsigned int type)
{
	struct sim_board *board = irq_data_get_irq_chip_data(data);

	if (type != IRQ_TYPE_LEVEL_HIGH && type != IRQ_TYPE_EDGE_RISING)
		return -EINVAL;

	irq_set_handler_locked(data, type == IRQ_TYPE_LEVEL_HIGH ? handle_level_irq :
								   handle_edge_irq);

	guard(raw_spinlock_irqsave)(&board->lock);

	board->lines[data->hwirq].irq_type = type;

	return 0;
}

static const struct irq_chip sim_irq_chip = {
	.name = "segpanel-sim",
	.irq_startup = sim_irq_startup,
	.irq_mask = sim_irq_mask,
	.irq_unmask = sim_irq_unmask,
	.irq_ack = sim_irq_ack,
	.irq_retrigger = sim_irq_retrigger,
	.irq_set_type = sim_irq_set_type,
	.flags = IRQCHIP_SKIP_SET_WAKE,
};

static int sim_irq_map(struct irq_domain *domain, unsigned int irq, irq_hw_number_t line)
{
	irq_set_chip_data(irq, domain->host_data);
	irq_set_chip_and_handler(irq, &sim_irq_chip, handle_edge_irq);

	return 0;
}

static const struct irq_domain_ops sim_irq_domain_ops = {
	.map = sim_irq_map,
	.xlate = irq_domain_xlate_twocell,
};

static void sim_irq_remove(void *data)
{
	struct sim_board *board = data;
	unsigned int i;

	hrtimer_cancel(&board->irq_timer);
	for (i = 0; i < board->num_lines; i++)
		irq_dispose_mapping(irq_find_mapping(board->irq_domain, i));
	irq_domain_remove(board->irq_domain);
}

int sim_add_irq(struct sim_board *board)
{
	sim_timer_setup(&board->irq_timer, sim_irq_deliver);

	board->irq_domain = irq_domain_create_linear(dev_fwnode(board->dev), board->num_lines,
						     &sim_irq_domain_ops, board);
	if (!board->irq_domain)
		return -ENOMEM;

	return devm_add_action_or_reset(board->dev, sim_irq_remove, board);
}
