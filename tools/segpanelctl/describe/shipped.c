// SPDX-License-Identifier: GPL-2.0
/* A shipped overlay's source, with the options' pins and names put in. */

#include <fnmatch.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/content.h"
#include "base/error.h"
#include "describe/shipped.h"
#include "describe/tree.h"

static const struct {
	const char *name;
	const char *source;
} overlays[] = {
#include "overlaylist.h"
};

static const char *const pin_names[NUM_PINS] = {
	"clock", "data", "select", "dout", "int", "vpark",
};

static struct content text;

/* Replaces what follows each @before, up to one of @stops. */
static void replace(const char *before, const char *stops, const char *new)
{
	const char *found;
	size_t at = 0;

	while ((found = strstr(text.bytes + at, before))) {
		at = found - text.bytes + strlen(before);
		splice_text(&text, at, strcspn(text.bytes + at, stops), "%s", new);
	}
}

static void delete_lines_with(const char *words)
{
	const char *found;

	while ((found = strstr(text.bytes, words))) {
		while (found[-1] != '\n')
			found--;
		splice_text(&text, found - text.bytes, strcspn(found, "\n") + 1, "%s", "");
	}
}

/* The label goes, or its phandle would replace the panel's; and so does its parameter. */
static bool wake_fragment(const char *label)
{
	char words[48];
	const char *found;

	sprintf(words, "%s: __dormant__", label);
	found = strstr(text.bytes, words);
	if (!found)
		return false;

	splice_text(&text, found - text.bytes, strlen(words), "__overlay__");
	sprintf(words, "%s = <", label);
	delete_lines_with(words);

	return true;
}

static bool matches(const char *pattern, const char *word)
{
	return !fnmatch(pattern, word, FNM_EXTMATCH) && strlen(word) < 40;
}

void list_shipped_chips(void)
{
	int i;

	for (i = 0; i < COUNT(overlays); i++)
		if (!strstr(overlays[i].name, "-spi"))
			puts(overlays[i].name);
}

static void find_source(const struct wiring *options)
{
	const char *chip = strchr(options->chip, ',') ? strchr(options->chip, ',') + 1 :
							options->chip;
	char name[64];
	int i;

	snprintf(name, sizeof(name), "%.40s%s", chip, options->spi ? "-spi" : "");
	for (i = 0; i < COUNT(overlays); i++) {
		if (!strcasecmp(overlays[i].name, name)) {
			splice_text(&text, 0, 0, "%s", overlays[i].source);
			return;
		}
	}

	fprintf(stderr, "These can be %s:", options->spi ? "on SPI" : "on GPIOs");
	for (i = 0; i < COUNT(overlays); i++) {
		const char *spi = strstr(overlays[i].name, "-spi");

		if (!spi == !options->spi)
			fprintf(stderr, " %.*s", spi ? (int)(spi - overlays[i].name) : 64,
				overlays[i].name);
	}
	fputc('\n', stderr);
	die("there is no overlay for %s", name);
}

/* From LINE, LABEL:LINE or LABEL:BANK,LINE. */
static void parse_pin(const char *pin, const char *name, char *label, char *cells)
{
	const char *colon = strchr(pin, ':'), *numbers = colon ? colon + 1 : pin;

	if (!matches("?([A-Za-z_]*([A-Za-z0-9_]):)?(+([0-9]),)+([0-9])", pin) ||
	    strlen(numbers) > 8)
		die("--%s takes LINE, LABEL:LINE or LABEL:BANK,LINE, not %s", name, pin);

	if (colon)
		sprintf(label, "%.*s", (int)(colon - pin), pin);
	cells += sprintf(cells, "%d", atoi(numbers));
	if (strchr(numbers, ','))
		sprintf(cells, " %d", atoi(strchr(numbers, ',') + 1));
}

static void set_interrupt(const char *pin, const char *default_label)
{
	char label[48], cells[48];

	strcpy(label, default_label);
	parse_pin(pin, "int", label, cells);
	replace("interrupt-parent = <&", ">", label);
	replace("interrupts = <", " ", cells);
}

static void set_gpio(const char *name, const char *pin, const char *default_label, bool open_drain)
{
	char before[48], label[48], cells[48], value[128];
	int flags;

	sprintf(before, "%s-gpios = <&", name);
	if (sscanf(strstr(text.bytes, before) + strlen(before), "%*s %47s %d", cells, &flags) != 2)
		die("the shipped overlay's %s-gpios is malformed", name);
	strcpy(label, default_label);
	if (pin)
		parse_pin(pin, name, label, cells);
	sprintf(value, "%s %s %d", label, cells, open_drain ? 6 : flags);
	replace(before, ">", value);
}

static void set_pin(int which, const struct wiring *options, const char *label, bool on_pi)
{
	const char *name = pin_names[which], *pin = options->pins[which];
	bool optional = which >= PIN_DOUT;
	char property[32];

	sprintf(property, which == PIN_INT ? "interrupt" : "%s-gpios", name);
	if (!strstr(text.bytes, property)) {
		if (pin && strcmp(pin, "none"))
			die("this overlay has no pin for --%s", name);
		return;
	}

	/* The default pins are those of a Raspberry Pi's header. */
	if (!pin && !on_pi && !optional)
		die("this board is no Raspberry Pi, so --%s is needed, as LABEL:LINE", name);
	if (!pin && !on_pi && which == PIN_DOUT)
		fputs("segpanelctl: warning: with no --dout, keys are read on the data pin, which works\n"
		      "only if the chip's output is joined to it. Give --dout PIN, or --dout none.\n",
		      stderr);
	if (which == PIN_VPARK && pin && strcmp(pin, "none"))
		wake_fragment(name);

	if (optional && (pin ? !strcmp(pin, "none") : !on_pi))
		delete_lines_with(property);
	else if (which == PIN_INT)
		set_interrupt(pin ?: "24", label);
	else
		set_gpio(name, pin, label, options->open_drain && !optional && which != PIN_SELECT);
}

static void set_spi(const struct wiring *options)
{
	char number[16];

	if (!matches("[A-Za-z_]*([A-Za-z0-9_])", options->spi))
		die("--spi takes a controller's label, such as spi0, not %s", options->spi);

	replace("target = <&spi", ">", "");
	splice_text(&text, strstr(text.bytes, "&spi>") - text.bytes + 1, 3, "%s", options->spi);
	sprintf(number, "%d", options->chip_select);
	replace("reg = <", ">", number);
	sprintf(number, "%x", options->chip_select);
	replace("spidev@", " ", number);
}

struct content shipped_source(const struct wiring *options, const struct node *root)
{
	bool on_pi = !strncmp(get_string(root, "compatible"), "raspberrypi,", 12);
	/* Debian's trees for the Pi 5 have only the second. */
	const char *label = on_pi && !node_with_label(root, "gpio") ? "rp1_gpio" : "gpio";
	const char *name = options->name ?: "front";
	char value[64];
	int i;

	if (!matches("+([a-z0-9-])", name) || strlen(name) > 20 || matches("*-map", name))
		die("--name takes up to 20 small letters, numerals and dashes, not %s", name);

	find_source(options);
	sprintf(value, options->spi ? "%s@%x" : "%s", name, options->chip_select);
	replace("panel: display-", " ", value);

	for (i = 0; i < NUM_PINS; i++)
		set_pin(i, options, label, on_pi);
	if (options->spi)
		set_spi(options);
	sprintf(value, "%d", options->speed);
	if (options->speed)
		replace("-frequency = <", ">", value);
	if (options->miso && !strstr(text.bytes, "spi-3wire"))
		die("--miso is for a chip with one DIO pin, with --spi");
	if (options->miso)
		delete_lines_with("spi-3wire");
	if (options->keyboard && !wake_fragment("keyboard"))
		die("only the tm1638 overlay has --keyboard");

	return text;
}
