// SPDX-License-Identifier: GPL-2.0
/* The parsers that we wrote, with samples, and what must hold of any input. */

#include <stdlib.h>
#include <string.h>

#include "commands/map/map.h"
#include "deploy/boot/boot.h"
#include "describe/description.h"
#include "describe/tree.h"
#include "describe/vfd.h"
#include "fuzz.h"
#include "panel/line.h"

#define LIST(...)	((const char *const[]){ __VA_ARGS__, NULL })

static void run_box_file(struct content input, const char *file)
{
	struct vfd_conf conf __free(vfd_conf) = {};
	struct node *overlay __free(node) = NULL, *again __free(node) = NULL;
	struct content blob __free(content) = {}, source __free(content) = {};
	struct content booted __free(content) = {};

	read_vfd_conf(&conf, file);
	overlay = describe_box(&conf, (int)pick(3) - 1);
	source = write_source(overlay, "import");
	blob = write_blob(overlay);
	expect(is_valid_fdt(blob), "the blob is sound");

	/* Reading one back is slow. */
	if (pick(20))
		return;
	again = read_blob(blob.bytes);
	booted = write_blob(again);
	expect(content_equal(blob, booted), "the blob reads back as it was written");
}

/* Every file that it includes is the same again. */
static struct content get_input(void *input, const char *path)
{
	return *(struct content *)input;
}

static void run_boot_file(struct content input,
			  void (*edit)(struct content *text, const char *overlay, bool booted))
{
	static const char *const overlays[] = { "panel-a", "panel-a-map" };
	struct content text __free(content) = {}, installed __free(content) = {};
	struct entry *lines __free(entries) = NULL;
	unsigned int first = pick(2);

	/* The tool refuses a file with a NUL. */
	input.len = strlen(input.bytes);
	add_bytes(&text, input.bytes, input.len);
	lines = read_pi_config(&(struct pi_reader){ "/c", "raspberrypi,400", get_input, &input });
	free(env_setting(text.bytes, "fdtfile="));
	free(doubt_pi_config(lines, "/c", overlays[0]));

	edit(&text, overlays[0], true);
	edit(&text, overlays[1], true);
	add_bytes(&installed, text.bytes, text.len);
	expect(strstr(text.bytes, overlays[1]), "install names the overlay");
	edit(&text, overlays[first], true);
	expect(content_equal(text, installed), "a second install changes nothing");

	edit(&text, overlays[first], false);
	edit(&text, overlays[!first], false);
	expect(content_equal(text, input) || strstr(input.bytes, "panel-a") ||
	       strstr(input.bytes, "# Added"),
	       "uninstall gives back the same bytes");
}

static void run_pi_config(struct content input, const char *file)
{
	run_boot_file(input, edit_pi_config);
}

static void run_armbian_env(struct content input, const char *file)
{
	run_boot_file(input, edit_armbian_env);
}

/* There is no panel, so it stops at the first question that the file does not answer. */
static void run_answers(struct content input, const char *file)
{
	static struct mapping mapping;

	static jmp_buf never;
	int i;

	mapping =
		(struct mapping){ .panel = { .device = "/", .sysfs = "/" }, .format = 1 + pick(2) };
	for (i = 0; i < 11; i++)
		mapping.panel.mask.grid[mapping.panel.mask.num_grids++] = 0x7ff;
	mapping.unknown = mapping.panel.mask;

	open_dialog(&mapping.panel, file, &never);
	ask_overview(&mapping);
	map_digits(&mapping);
	map_marks(&mapping);
	if (pick(2))
		return;

	map_icons(&mapping, false);
	map_keys(&mapping.panel, mapping.found.keys);
}

static void run_text(struct content input, const char *file)
{
	struct line line;

	clean_text(input.bytes, input.len, &line);
	expect(line.len <= SEGPANEL_MAX_LINE, "the line fits the driver");
	expect(!memchr(line.bytes, '\033', line.len), "no escape is left");
}

const struct fuzz_target fuzz_targets[] = {
	{
		"box_file",
		LIST("vfd_gpio_clk='4,21,0'\nvfd_gpio_dat='4,22,0x10'\nvfd_gpio_stb='0,0,0xFF'\n"
		     "vfd_chars='3,1,2,3,4'\nvfd_dot_bits='4,6,5,4,1,2,3'\n"
		     "vfd_display_type='1,0,0,3' # a remark\n",
		     "vfd_gpio_clk=0,64,0\nvfd_gpio_dat=0,63,0\nvfd_gpio_stb=1,10,0\n"
		     "vfd_chars=4,0,1,2,3\nvfd_dot_bits=0,1,2,3,4,5,6\nvfd_display_type=2,0,1,0\n"),
		LIST("1", "2", "4", "6", "8", "10", ",7", "0x", "'", "“", "#", "=", "export ",
		     "\nvfd_gpio_chip_name=300b000.pinctrl\n"),
		run_box_file,
	}, {
		"pi_config",
		LIST("", "dtoverlay=vc4\n[cm4]\notg_mode=1\n", "a=1\r\n[all]\r\nos_prefix=new/",
		     "[pi5]\n# Added by segpanelctl install\n[all]\ndtoverlay=panel-a,clock=5\n"),
		LIST("[all]\n", "\n[none]\n", "\ninclude x\n", "dtoverlay=",
		     "\ndtparam=clock=1", "#"),
		run_pi_config,
	}, {
		"armbian_env",
		LIST("", "verbosity=1\nuser_overlays=mine yours\n", "user_overlays=\r\nfdtfile=a",
		     "user_overlays=panel-a\r\n"),
		LIST("user_overlays=", "\nuser_overlays=x\n", " other", "#"),
		run_armbian_env,
	}, {
		"answers",
		LIST("heading\n88:88\nbeg\ncde\ncdefg\nacfg\nade\nbcef\nacg\n"
		     "2 4\n\n4\n3\n2:\n2:\n\n2:\n"
		     "\n\n2:\ny\nn\nplay\n\n0 1\nplay\n\n",
		     "heading\n\ny\nplay\n\n\n\nn\nn\nn\nn\nn\nn\n0 1\npower\n\n",
		     "heading\n1X*M.\na\nb\nc\nbc\ng1\nhij\n"),
		LIST("8", "X", "M", ":", ".", "*", "a\n", "bc\n", "g2", "1\n", "y\n",
		     "n\n", "2:\n"),
		run_answers,
	}, {
		"text",
		LIST("12:34", "\033[1;31mrot\033[0m", "\033]0;title\007Привет ½°"),
		LIST("\033", "\033[", "\033]", "\033\\", "Ж", "\xf0\x9f", "\xcc\x81", "㎒",
		     "\xff"),
		run_text,
	},
	{}
};
