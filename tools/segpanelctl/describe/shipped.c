// SPDX-License-Identifier: GPL-2.0
/* A shipped overlay, with the pins and names that a person has asked for. */

#include <string.h>

#include "describe/panel-node.h"
#include "describe/tree.h"

#define LABEL		"[A-Za-z_][A-Za-z0-9_]*"
#define CONTROLLER	"[A-Za-z0-9_.@-]+"
#define MAX_WORD	40
#define MODULE_DIGITS	8

enum { PI_ALT0 = 4, PI_CE1 = 7, PI_CE0, PI_MISO, PI_MOSI };

static const struct {
	const char *name;
	const char *blob;
	size_t size;
} overlays[] = {
#include "overlaylist.h"
};

static const char *const pin_names[NUM_PINS] = {
	"clock", "data", "select", "dout", "int", "vpark",
};

/* With @banked, the first cell is a bank and the second a line in it. */
struct pin {
	char label[MAX_WORD];
	uint32_t cells[2];
	bool banked;
};

void list_shipped_chips(void)
{
	int i;

	for (i = 0; i < COUNT(overlays); i++)
		if (!strstr(overlays[i].name, "-spi"))
			puts(overlays[i].name);
}

static struct node *read_shipped(const struct wiring *wiring)
{
	const char *comma = strchr(wiring->chip, ',');

	char *name __free(string) = format("%.40s%s", comma ? comma + 1 : wiring->chip,
					   wiring->spi ? "-spi" : "");
	struct content aligned __free(content) = {};
	int i;

	for (i = 0; i < COUNT(overlays); i++) {
		if (!strcasecmp(overlays[i].name, name)) {
			add_bytes(&aligned, overlays[i].blob, overlays[i].size);
			return read_blob(aligned.bytes);
		}
	}

	fprintf(stderr, "These can be %s:", wiring->spi ? "on SPI" : "on GPIOs");
	for (i = 0; i < COUNT(overlays); i++) {
		const char *spi = strstr(overlays[i].name, "-spi");

		if (!spi == !wiring->spi)
			fprintf(stderr, " %.*s", spi ? (int)(spi - overlays[i].name) : MAX_WORD,
				overlays[i].name);
	}
	fputc('\n', stderr);
	die("there is no overlay for %s", name);
}

static void drop_parameter(struct node *root, const char *name)
{
	remove_property(find_child(root, "__overrides__"), name);
}

/* The label goes, or its phandle would replace the panel's; and so does its parameter. */
static void enable_fragment(struct node *root, struct node *dormant)
{
	drop_parameter(root, dormant->label);
	set_label(dormant, NULL);
	rename_node(dormant, "__overlay__");
}

/* From LINE, LABEL:LINE or LABEL:BANK,LINE. */
static void parse_pin(const char *text, const char *option, struct pin *pin)
{
	const char *colon = strchr(text, ':'), *numbers = colon ? colon + 1 : text;

	if (strlen(text) >= MAX_WORD || strlen(numbers) > 8 ||
	    !matches("(" CONTROLLER ":)?([0-9]+,)?[0-9]+", text))
		die("--%s takes LINE, LABEL:LINE or LABEL:BANK,LINE, not %s", option, text);

	if (colon)
		snprintf(pin->label, sizeof(pin->label), "%.*s", (int)(colon - text), text);
	pin->banked = sscanf(numbers, "%u,%u", &pin->cells[0], &pin->cells[1]) == 2;
}

/* The shipped @property ends in a line and its flags. A GPIO has its controller before those. */
static void move_pin(struct node *node, const char *property, int which,
		     const struct wiring *wiring, const char *header)
{
	struct property *value = find_property(node, property);
	uint32_t flags = value->items[value->count - 1].number;
	struct pin pin = { .cells[0] = value->items[value->count - 2].number };

	snprintf(pin.label, sizeof(pin.label), "%s", header);
	if (wiring->pins[which])
		parse_pin(wiring->pins[which], pin_names[which], &pin);
	if (wiring->open_drain && which <= PIN_DATA)
		flags = GPIO_OPEN_DRAIN;

	value = empty_property(node, property);
	add_label(which == PIN_INT ? empty_property(node, "interrupt-parent") : value, pin.label);
	add_cell(value, pin.cells[0]);
	if (pin.banked)
		add_cell(value, pin.cells[1]);
	add_cell(value, flags);
}

static void set_pin(struct node *root, int which, const struct wiring *wiring, const void *board)
{
	const char *name = pin_names[which], *asked = wiring->pins[which];

	char *property __free(string) = which == PIN_INT ? format("interrupts") :
							   format("%s-gpios", name);
	struct node *node = find_labelled(root, which == PIN_VPARK ? "vpark" : "panel");
	bool on_pi = is_raspberry_pi(board), is_none = asked && !strcmp(asked, "none");

	if (!find_property(node, property)) {
		if (asked && !is_none)
			die("this overlay has no pin for --%s", name);
		return;
	}

	/* The default pins are those of a Raspberry Pi's header. */
	if (!asked && !on_pi && which < PIN_DOUT)
		die("this board is no Raspberry Pi, so --%s is needed, as LABEL:LINE", name);
	if (!asked && !on_pi && which == PIN_DOUT)
		fputs("segpanelctl: warning: with no --dout, keys are read on the data pin,\n"
		      "which works only if the chip's output is joined to it.\n"
		      "Give --dout PIN, or --dout none.\n", stderr);

	if (which >= PIN_DOUT && (asked ? is_none : !on_pi)) {
		remove_property(node, property);
		if (which == PIN_INT)
			remove_property(node, "interrupt-parent");
		drop_parameter(root, name);
		return;
	}

	/* Debian's trees for the Pi 5 have only the second label. */
	move_pin(node, property, which, wiring,
		 node_with_label(board, "gpio") < 0 && on_pi && find_pi_node(board, "gpio") < 0 ?
		 "rp1_gpio" : "gpio");
	if (which == PIN_VPARK && asked)
		enable_fragment(root, node);
}

static void set_chip_select(struct node *node, const char *stem, int number)
{
	char *name __free(string) = format("%s@%x", stem, number);

	rename_node(node, name);
	set_cell(node, "reg", number);
}

/* The trees for the Pi 2 and Zero mux SPI0's pins for good, and the bus cannot then have them. */
static bool hogs_spi0(const void *board)
{
	struct cells pins, groups = get_cells(board, find_pi_node(board, "gpio"), "pinctrl-0");
	int i, j, group;

	for (i = 0; i < groups.count; i++) {
		group = fdt_node_offset_by_phandle(board, cell_at(groups, i));
		pins = get_cells(board, group, "brcm,pins");
		for (j = 0; j < pins.count; j++)
			if (cell_at(pins, j) == PI_MOSI)
				return get_cell(board, group, "brcm,function", 0) == PI_ALT0;
	}

	return false;
}

/*
 * Mainline's trees for the Pi, which Debian has, call SPI0 "spi" and give it no pins.
 * The group must be the tree's own: fw_devlink would wait for ever for an overlay's.
 */
static void give_pins_to_spi0(struct node *bus, const void *board)
{
	struct property *list;
	int pin;

	add_label(empty_property(bus->parent, "target"), "spi");
	if (!hogs_spi0(board)) {
		set_string(bus, "pinctrl-names", "default");
		add_label(empty_property(bus, "pinctrl-0"), "spi0_gpio7");
	}

	list = empty_property(bus, "cs-gpios");
	for (pin = PI_CE0; pin >= PI_CE1; pin--) {
		add_label(list, "gpio");
		add_cell(list, pin);
		add_cell(list, GPIO_ACTIVE_LOW);
	}
}

static void set_spi(struct node *root, struct node *panel, const struct wiring *wiring,
		    const void *board)
{
	if (strlen(wiring->spi) >= MAX_WORD || !matches(LABEL, wiring->spi))
		die("--spi takes a controller's label, such as spi0, not %s", wiring->spi);

	add_label(empty_property(panel->parent->parent, "target"), wiring->spi);
	set_chip_select(panel, panel->name, wiring->chip_select);
	set_chip_select(find_labelled(root, "spidev"), "spidev", wiring->chip_select);

	if (!strcmp(wiring->spi, "spi0") && node_with_label(board, "spi0") < 0 &&
	    find_pi_node(board, "spi") >= 0)
		give_pins_to_spi0(panel->parent, board);
}

static struct node *digit_at(struct node *digits, int position)
{
	char *name __free(string) = format("digit@%x", position);

	return make_node(digits, name);
}

static void move_grids(struct property *pairs, int by)
{
	int i;

	for (i = 0; i < pairs->count; i += 2)
		pairs->items[i].number += by;
}

/* The MAX7219 module's glass, several times over. The nearest module is at the right. */
static void repeat_module(struct node *root, int modules)
{
	struct node *digits = make_path(root, "fragment@2/__overlay__/digits");
	const struct property *property;
	int i;

	for (i = MODULE_DIGITS; i < MODULE_DIGITS * modules; i++) {
		property = digit_at(digits, i % MODULE_DIGITS)->properties;
		for (; property; property = property->next)
			copy_property(digit_at(digits, i), property);
		set_cell(digit_at(digits, i), "reg", i);
	}

	for (i = 0; i < MODULE_DIGITS * modules; i++) {
		int nearer_grids = MODULE_DIGITS * (modules - 1 - i / MODULE_DIGITS);

		move_grids(find_property(digit_at(digits, i), "segments"), nearer_grids);
		move_grids(find_property(digit_at(digits, i), "dot"), nearer_grids);
	}
}

static void set_chain(struct node *root, struct node *panel, int chips)
{
	const char *chip = first_string(panel, "compatible");

	if (!matches("maxim,.*|oki,msc1200v|oki,msc1201|national,ds8187", chip))
		die("a %s cannot be chained", chip);
	if (starts_with(chip, "maxim,") && chips > MAX_GRIDS / MODULE_DIGITS)
		die("--chain takes up to %d of these", MAX_GRIDS / MODULE_DIGITS);

	set_cell(panel, "#daisy-chained-devices", chips);
	if (starts_with(chip, "maxim,"))
		repeat_module(root, chips);
}

struct node *describe_shipped(const struct wiring *wiring, const void *board)
{
	const char *name = wiring->name ?: "front";

	char *node_name __free(string) = format("display-%s", name);
	struct node *root, *panel;
	int i;

	if (!matches("[a-z0-9-]{1,20}", name) || matches(".*-map", name))
		die("--name takes up to 20 small letters, numerals and dashes, not %s", name);

	root = read_shipped(wiring);
	panel = find_labelled(root, "panel");
	rename_node(panel, node_name);

	for (i = 0; i < NUM_PINS; i++)
		set_pin(root, i, wiring, board);
	if (wiring->spi)
		set_spi(root, panel, wiring, board);
	if (wiring->speed)
		set_cell(panel, wiring->spi ? "spi-max-frequency" : "clock-frequency",
			 wiring->speed);

	if (wiring->chain)
		set_chain(root, panel, wiring->chain);
	if (wiring->flip)
		set_cell(panel, "rotation", 180);

	if (wiring->miso && !find_property(panel, "spi-3wire"))
		die("--miso is for a chip with one DIO pin, with --spi");
	if (wiring->miso) {
		remove_property(panel, "spi-3wire");
		drop_parameter(root, "miso");
	}

	if (wiring->keyboard && !find_labelled(root, "keyboard"))
		die("only the tm1638 overlay has --keyboard");
	if (wiring->keyboard)
		enable_fragment(root, find_labelled(root, "keyboard"));

	return root;
}
