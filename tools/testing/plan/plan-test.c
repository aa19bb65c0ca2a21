// SPDX-License-Identifier: GPL-2.0
/* The installer's plans, for systems that exist only as descriptions. The tree is on stdin. */

#include <kselftest_harness.h>

#include "deploy/plan/plan.h"
#include "describe/panel-node.h"
#include "describe/tree.h"

#define MODULE(clock, ...) \
	(struct wiring){ "tm1637", .pins = { clock, "21" }, __VA_ARGS__ }
#define ON_SPI(select, ...) \
	(struct wiring){ "pt6312", .spi = "spi0", .chip_select = select, __VA_ARGS__ }

static struct gpio_line lines[28];
static struct gpio_chip header = {
	"gpiochip0", "pinctrl-mock", "/header", .has_pins = true, COUNT(lines), lines
};

/* A running Pi with our unit and no boot loader; and the last plan for it. */
static struct system pi;
static struct plan plan;
static char *actions;

static void __attribute__((constructor)) describe_pi(void)
{
	struct content tree = load_tree("/dev/stdin");
	int i;

	for (i = 0; i < COUNT(lines); i++)
		lines[i].pin = "pin";
	pi = (struct system){
		.is_running = true, .takes_overlays = true, .tree = tree,
		.booted_tree = copy_content(tree), .unit = "/unit", .has_systemd = true,
		.gpio_chips = &header,
	};
}

/* Returns the refusal, or else what would happen in the kernel. The system moves on. */
static const char *follow(struct plan next)
{
	const struct entry *action;
	struct content text = copy_content(view_text(""));

	free_plan(&plan);
	free(actions);
	plan = next;
	for_each_entry(action, plan.actions)
		if (action->flags == ACTION_APPLY || action->flags == ACTION_UNAPPLY)
			add_text(&text, "%s%c%s", text.len ? " " : "",
				 action->flags == ACTION_APPLY ? '+' : '-',
				 action->name + strlen(PANEL_PREFIX));
	actions = text.bytes;
	if (plan.refusal)
		return plan.refusal;

	free_entries(&pi.files);
	free_entries(&pi.applied);
	free_content(&pi.tree);
	pi.files = copy_entries(plan.files);
	pi.applied = copy_entries(plan.applied);
	pi.tree = copy_content(plan.tree);

	return actions;
}

static const char *install(struct wiring wiring)
{
	struct node *overlay __free(node) = describe_shipped(&wiring, pi.tree.bytes);

	return follow(plan_install(&pi, &(struct request){ overlay, "install" }));
}

#define EXPECT_HAS(part, text) do { \
	const char *whole = text; \
	EXPECT_NE(NULL, strstr(whole ?: "", part)) TH_LOG("%s", whole); \
} while (0)

TEST(the_kernel_comes_before_any_file)
{
	const struct entry *action;

	EXPECT_STREQ("+front", install(MODULE("20")));
	action = plan.actions;
	EXPECT_EQ(ACTION_AWAIT, action->next->flags);
	while (action->next)
		action = action->next;
	EXPECT_STREQ(UNIT_LINK, action->name);
	EXPECT_EQ(NULL, plan.unchecked.bytes);
	EXPECT_EQ(NULL, plan.doubt);
}

TEST(the_same_again_is_an_empty_plan)
{
	install(MODULE("20"));
	add_entry(&pi.panels, "panel-front", NO_CONTENT);
	install(MODULE("20"));
	EXPECT_EQ(NULL, plan.actions);
}

TEST(a_pin_is_free_in_use_or_unknown)
{
	lines[16] = (struct gpio_line){ .pin = "a", .owner = "1000.uart" };
	lines[17] = (struct gpio_line){ .pin = "b", .function = "alt3" };
	lines[18] = (struct gpio_line){ .pin = "c", .function = "alt3", .is_hogged = true };
	lines[19] = (struct gpio_line){ .pin = "d", .consumer = "daemon" };
	lines[20] = (struct gpio_line){};

	EXPECT_HAS("1000.uart has its pin, a", install(MODULE("16")));
	EXPECT_HAS("the firmware has set its pin to alt3", install(MODULE("17")));
	EXPECT_HAS("daemon has requested it", install(MODULE("19")));
	EXPECT_EQ(NULL, plan.actions);
	EXPECT_STREQ("+front", install(MODULE("18")));
	EXPECT_EQ(NULL, plan.unchecked.bytes);
	EXPECT_STREQ("-front +front", install(MODULE("20")));
	EXPECT_HAS("Line 20, for clock-gpios, is not known", plan.unchecked.bytes);
}

TEST(a_bus_stays_for_its_other_panel)
{
	EXPECT_STREQ("+front.off1 +front", install(ON_SPI(0)));
	EXPECT_STREQ("+rear.off1 +rear", install(ON_SPI(1, .name = "rear")));
	EXPECT_HAS("by /first-bus", install(MODULE("11")));
	EXPECT_STREQ("-rear -rear.off1 -front +rear.off1 +rear -rear -front.off1 +rear",
		     follow(plan_uninstall(&pi, "front")));
	EXPECT_STREQ("-rear -rear.off1 +rear", install(MODULE("11", .name = "rear")));
}

TEST(an_uninstall_leaves_the_tree_as_it_booted)
{
	install(ON_SPI(0));
	install(MODULE("20", .name = "rear"));
	follow(plan_uninstall(&pi, NULL));
	EXPECT_EQ(NULL, pi.applied);
	EXPECT_GT(0, next_panel(pi.tree.bytes, 0));
	EXPECT_FALSE(is_switched_on(pi.tree.bytes, node_at(pi.tree.bytes, "/first-bus")));
	EXPECT_TRUE(is_switched_on(pi.tree.bytes, node_at(pi.tree.bytes, "/first-bus/spidev@0")));
}

TEST(a_node_from_boot_is_never_switched_on_again)
{
	install(MODULE("20"));
	free_entries(&pi.applied);
	free_content(&pi.booted_tree);
	pi.booted_tree = copy_content(pi.tree);

	EXPECT_STREQ("+front.off1 +front", install(MODULE("19")));
	EXPECT_STREQ("-front +front", install(MODULE("18")));
	EXPECT_STREQ("-front", follow(plan_uninstall(&pi, NULL)));
}

TEST(with_no_way_to_boot_nothing_is_planned)
{
	pi.takes_overlays = false;
	EXPECT_HAS("By hand", install(MODULE("20")));
	EXPECT_EQ(NULL, plan.actions);
}

TEST_HARNESS_MAIN
