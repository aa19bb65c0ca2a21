// SPDX-License-Identifier: GPL-2.0
/* The pairs that OpenVFD lights for a box file: four digits, in slots, and seven icons. */

#include "describe/vfd.h"

#define NUM_DIGITS	4
#define NUM_ICONS	7
#define COLON		4
#define TRANSPOSED	0x01

#define PLAYER_ICONS { "alarm", "usb", "play", "pause", "colon", "lan", "wlan" }

/* By display type. */
static const char *const icon_names[][NUM_ICONS] = {
	[0] = PLAYER_ICONS,
	[1] = PLAYER_ICONS,
	[2] = { "apps", "setup", "usb", "sd", "colon", "hdmi", "video" },
	[3] = { NULL, NULL, "power", "lan", "colon", "wlan-lo", "wlan-hi" },
	[6] = { "bluetooth", "lan", "wlan", "spdif", "colon", "hdmi", "video" },
	[7] = PLAYER_ICONS,
	[10] = { "apps", "lan", "usb", "sd", "colon", "wlan-lo", "wlan-hi" },
};

/* A file, as far as the glass goes. */
struct box {
	const struct vfd_conf *conf;
	const struct controller *controller;
	int type;		/* its display type */
	const int *slots;	/* that of the icons, then those of the digits */
	const int *dot_bits;	/* each icon's bit */
	int first_slot;		/* the one that is grid 0 */
	bool transposed;	/* a slot is a segment pin */
	bool is_fd650;		/* which has no grid for icons */
};

static int pair_at(const struct box *box, int slot, int bit)
{
	int grid = box->transposed ? bit : slot - box->first_slot;
	int segment = box->transposed ? 7 - slot : bit;

	if (grid < 0 || grid >= box->controller->grids || segment < 0 ||
	    segment >= box->controller->segments)
		refuse(box->conf, VFD_CHARS, "%s has no pins for bit %d of slot %d",
		       box->controller->compatible, bit, slot);

	return PAIR(grid, segment);
}

/* The bits of segments a to g. */
static const char *font_of(const struct box *box)
{
	if (box->type == 1)
		return "3450126";
	if (box->controller->like_fd628)
		return box->type == 7 ? "1420356" : box->type == 9 ? "0126543" : "0123456";

	return box->type == 8 ? "0642175" : "0123456";
}

/* Files park the icons that they do not use on one bit, and the first has it. */
static void add_icon(const struct box *box, struct layout *layout, int number, int pair)
{
	const char *name = number == COLON ? "colon" : icon_names[box->type][number];
	int i;

	for (i = 0; i < layout->num_icons; i++)
		if (layout->icons[i].pair == pair)
			return;

	if (name) {
		layout->icons[layout->num_icons].pair = pair;
		snprintf(layout->icons[layout->num_icons++].name, MAX_NAME, "%s", name);
	}
}

/* Its icons are the digits' dots. With dot_bits as they come, only the colon is meant. */
static void add_fd650_icons(const struct box *box, struct layout *layout)
{
	int i, icon, dot = box->type == 8 ? 3 : 7;

	if (box->slots[0] >= box->first_slot)
		add_icon(box, layout, COLON, pair_at(box, box->slots[0], dot));
	else
		warn_about_key(box->conf, VFD_CHARS,
			       "an FD650 has no slot 0 for icons; the chip may be an FD655 or FD6551");

	for (i = 1; i <= NUM_DIGITS && box->dot_bits[COLON] != COLON; i++)
		for (icon = 0; icon < NUM_ICONS && box->slots[i] != box->slots[0]; icon++)
			if (box->dot_bits[icon] == box->dot_bits[box->dot_bits[i]] &&
			    (icon != COLON || box->slots[0] < box->first_slot))
				add_icon(box, layout, icon, pair_at(box, box->slots[i], dot));
}

static void add_icons(const struct box *box, struct layout *layout)
{
	int i;

	if (box->is_fd650) {
		add_fd650_icons(box, layout);
	} else if (box->controller->like_fd628 && (box->type == 4 || box->type == 8)) {
		warn_about_key(box->conf, VFD_TYPE, "the colon is some digit's dot; two are tried");
		layout->digits[1].colon[0] = pair_at(box, box->slots[2], 7);
		layout->digits[1].colon[1] = pair_at(box, box->slots[3], 7);
	} else {
		add_icon(box, layout, COLON, pair_at(box, box->slots[0], box->dot_bits[COLON]));
		for (i = 0; i < NUM_ICONS; i++)
			if (icon_names[box->type][i])
				add_icon(box, layout, i,
					 pair_at(box, box->slots[0], box->dot_bits[i]));
	}
}

static void check_box(struct box *box)
{
	const struct vfd_conf *conf = box->conf;
	int i, j;

	if (box->type >= COUNT(icon_names))
		refuse(conf, VFD_TYPE, "display type %d is none of 0 to 10", box->type);
	for (i = 0; i < NUM_ICONS; i++)
		if (box->dot_bits[i] >= NUM_ICONS)
			refuse(conf, VFD_DOT_BITS, "bit %d is none of 0 to 6", box->dot_bits[i]);

	for (i = 1; i <= NUM_DIGITS; i++) {
		for (j = 1; j < i; j++)
			if (box->slots[i] == box->slots[j])
				refuse(conf, VFD_CHARS, "two digits have slot %d", box->slots[i]);
		if (box->first_slot && !box->slots[i]) {
			warn_about_key(conf, VFD_CHARS,
				       "an FD650 has no slot 0, so all count from 0, as before 2018-09");
			box->first_slot = 0;
		}
	}

	if (!box->transposed || conf->settings[VFD_TYPE].numbers[CONTROLLER] == FD628)
		return;
	if (box->controller->like_fd628)
		refuse(conf, VFD_TYPE, "only an FD628 can be transposed");

	warn_about_key(conf, VFD_TYPE,
		       "this controller ignores the common-anode flag; is it an FD628?");
	box->transposed = false;
}

void lay_out_glass(const struct vfd_conf *conf, struct layout *layout)
{
	const int *display = conf->settings[VFD_TYPE].numbers;
	struct box box = {
		conf, find_controller(conf), display[TYPE], conf->settings[VFD_CHARS].numbers,
		conf->settings[VFD_DOT_BITS].numbers, display[CONTROLLER] == FD650,
		display[FLAGS] & TRANSPOSED, display[CONTROLLER] == FD650,
	};
	int i, segment;

	check_box(&box);
	if (box.transposed && box.type != 2 && box.type != 10)
		warn_about_key(conf, VFD_TYPE,
			       "if slot 0 stays dark, change segment 7 to 0 in its pairs");

	layout->num_digits = NUM_DIGITS;
	for (i = 0; i < NUM_DIGITS; i++) {
		blank_digit(&layout->digits[i], 7);
		for (segment = 0; segment < 7; segment++)
			layout->digits[i].segments[segment] =
				pair_at(&box, box.slots[i + 1], font_of(&box)[segment] - '0');
	}
	add_icons(&box, layout);
}
