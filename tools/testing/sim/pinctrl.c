// SPDX-License-Identifier: GPL-2.0
/*
 * A pin controller with Amlogic's habits: the tree names groups, whose pins only
 * the driver knows, and a GPIO request gets a pin although a device has it.
 */

#include <linux/gpio/driver.h>
#include <linux/of.h>
#include <linux/pinctrl/machine.h>
#include <linux/pinctrl/pinctrl.h>
#include <linux/pinctrl/pinmux.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "sim.h"

#define MAX_GROUPS	16
#define FUNCTION	"device"

struct sim_pins {
	struct pinctrl_desc desc;
	int num_groups;
	const char *names[MAX_GROUPS];
	unsigned int lines[MAX_GROUPS];
};

static struct sim_pins *to_pins(struct pinctrl_dev *pctl)
{
	return pinctrl_dev_get_drvdata(pctl);
}

static int sim_count_groups(struct pinctrl_dev *pctl)
{
	return to_pins(pctl)->num_groups;
}

static const char *sim_group_name(struct pinctrl_dev *pctl, unsigned int group)
{
	return to_pins(pctl)->names[group];
}

static int sim_group_pins(struct pinctrl_dev *pctl, unsigned int group, const unsigned int **pins,
			  unsigned int *count)
{
	*pins = &to_pins(pctl)->lines[group];
	*count = 1;

	return 0;
}

static int sim_read_state(struct pinctrl_dev *pctl, struct device_node *state,
			  struct pinctrl_map **maps, unsigned int *count)
{
	struct device_node *mux = of_get_child_by_name(state, "mux");
	const char *groups[MAX_GROUPS];
	int i, found = of_property_read_string_array(mux, "groups", groups, MAX_GROUPS);

	of_node_put(mux);
	if (found < 0)
		return found;

	*maps = kcalloc(found, sizeof(**maps), GFP_KERNEL);
	if (!*maps)
		return -ENOMEM;

	for (i = 0; i < found; i++) {
		(*maps)[i].type = PIN_MAP_TYPE_MUX_GROUP;
		(*maps)[i].data.mux.function = FUNCTION;
		(*maps)[i].data.mux.group = groups[i];
	}
	*count = found;

	return 0;
}

static void sim_free_state(struct pinctrl_dev *pctl, struct pinctrl_map *maps, unsigned int count)
{
	kfree(maps);
}

static const struct pinctrl_ops sim_group_ops = {
	.get_groups_count = sim_count_groups,
	.get_group_name = sim_group_name,
	.get_group_pins = sim_group_pins,
	.dt_node_to_map = sim_read_state,
	.dt_free_map = sim_free_state,
};

static int sim_count_functions(struct pinctrl_dev *pctl)
{
	return 1;
}

static const char *sim_function_name(struct pinctrl_dev *pctl, unsigned int function)
{
	return FUNCTION;
}

static int sim_function_groups(struct pinctrl_dev *pctl, unsigned int function,
			       const char * const **groups, unsigned int *count)
{
	*groups = to_pins(pctl)->names;
	*count = to_pins(pctl)->num_groups;

	return 0;
}

/* The device itself is not simulated, so nothing moves. */
static int sim_set_mux(struct pinctrl_dev *pctl, unsigned int function, unsigned int group)
{
	return 0;
}

static const struct pinmux_ops sim_mux_ops = {
	.get_functions_count = sim_count_functions,
	.get_function_name = sim_function_name,
	.get_function_groups = sim_function_groups,
	.set_mux = sim_set_mux,
};

int sim_add_pinctrl(struct sim_board *board)
{
	struct device *dev = board->dev;
	struct sim_pins *pins = devm_kzalloc(dev, sizeof(*pins), GFP_KERNEL);
	struct pinctrl_pin_desc *all = devm_kcalloc(dev, board->num_lines, sizeof(*all),
						    GFP_KERNEL);
	unsigned int i;

	if (!pins || !all)
		return -ENOMEM;

	pins->num_groups = device_property_read_string_array(dev, "group-names", pins->names,
							     MAX_GROUPS);
	if (pins->num_groups < 0 ||
	    device_property_read_u32_array(dev, "group-lines", pins->lines, pins->num_groups))
		return dev_err_probe(dev, -EINVAL, "group-lines: needs a line for each name\n");

	for (i = 0; i < board->num_lines; i++)
		all[i].number = i;

	pins->desc = (struct pinctrl_desc){
		.name = "pinctrl-sim",
		.owner = THIS_MODULE,
		.pins = all,
		.npins = board->num_lines,
		.pctlops = &sim_group_ops,
		.pmxops = &sim_mux_ops,
	};

	return PTR_ERR_OR_ZERO(devm_pinctrl_register(dev, &pins->desc, pins));
}
