// SPDX-License-Identifier: GPL-2.0
/* Parses an OpenVFD box file. OpenVFD runs it as a shell script; this never does. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "describe/vfd.h"

/* Far above any real one. A saved web page is the usual mistake. */
#define MAX_BOX_FILE	(64 << 10)

static const struct {
	const char *key;
	int fewest;
	int most;
} keys[VFD_KEYS] = {
	{ "vfd_gpio_clk", 3, 3 }, { "vfd_gpio_dat", 3, 3 }, { "vfd_gpio_stb", 3, 3 },
	{ "vfd_chars", 5, 7 }, { "vfd_dot_bits", 7, 8 }, { "vfd_display_type", 4, 4 },
	{ "vfd_gpio_chip_name" },
};

static const struct controller controllers[] = {
	[FD628] = { "fdhisi,fd628", 7, 8, true, true },
	[FD620] = { "fdhisi,fd620", 5, 8, true, true },
	[TM1618] = { "titanmec,tm1618", 5, 8, true, true },
	[FD650] = { "fdhisi,fd650", 4, 8 },
	[HBS658] = { "winrise,hbs658", 5, 8, false, true },
	[FD655] = { "fdhisi,fd655", 5, 7 },
	[FD6551] = { "fdhisi,fd6551", 5, 7 },
};

static void remark(const struct vfd_conf *conf, int key, const char *kind, const char *fmt,
		   va_list args)
{
	fprintf(stderr, "%s:%d: %s%s: ", conf->file, conf->settings[key].line, kind, keys[key].key);
	vfprintf(stderr, fmt, args);
	fputc('\n', stderr);
}

void refuse(const struct vfd_conf *conf, int key, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	remark(conf, key, "", fmt, args);
	exit(1);
}

void warn_about_key(const struct vfd_conf *conf, int key, const char *fmt, ...)
{
	va_list args;

	if (conf->quiet)
		return;

	va_start(args, fmt);
	remark(conf, key, "warning: ", fmt, args);
	va_end(args);
}

const struct controller *find_controller(const struct vfd_conf *conf)
{
	int number = conf->settings[VFD_TYPE].numbers[CONTROLLER];

	if (number >= COUNT(controllers))
		refuse(conf, VFD_TYPE, "controller %#x is no segment chip, 0 to 6", number);

	return &controllers[number];
}

/* Editors and web pages put in typographic quotes and spaces. */
static void make_plain(struct content *text)
{
	static const char *const twins[][2] = {
		{ "\xef\xbb\xbf", "" }, { "\xc2\xa0", " " },
		{ "‘", "'" }, { "’", "'" }, { "“", "\"" }, { "”", "\"" },
	};
	const char *found;
	size_t at;
	int i;

	for (i = 0; i < COUNT(twins); i++) {
		for (at = 0; (found = strstr(text->bytes + at, twins[i][0]));) {
			at = found - text->bytes;
			splice_text(text, at, strlen(twins[i][0]), "%s", twins[i][1]);
		}
	}
}

static char *unquote(const struct vfd_conf *conf, int key, char *value)
{
	size_t len = strlen(value);

	if (*value != '\'' && *value != '"')
		return value;
	if (len < 2 || value[len - 1] != *value)
		refuse(conf, key, "its quote is not closed, or something follows it");

	value[len - 1] = '\0';

	return trim(value + 1);
}

static void parse_numbers(struct vfd_conf *conf, int key, char *value)
{
	struct setting *setting = &conf->settings[key];
	char *word, *end;

	for (setting->count = 0; (word = strsep(&value, ",")); setting->count++) {
		long number;

		word = trim(word);
		number = strtol(word, &end, strncasecmp(word, "0x", 2) ? 10 : 16);
		if (!isdigit((unsigned char)*word) || *end || number > 0xffff)
			refuse(conf, key, "\"%.40s\" is not a number from 0 to 65535", word);
		if (setting->count < COUNT(setting->numbers))
			setting->numbers[setting->count] = number;
	}

	if (setting->count < keys[key].fewest || setting->count > keys[key].most)
		refuse(conf, key, "has %d numbers, and needs %d", setting->count, keys[key].fewest);
}

/* As in a shell, the last line for a key counts. */
static void parse_line(struct vfd_conf *conf, char *line, int number)
{
	char *name, *value;
	int key;

	line[strcspn(line, "#")] = '\0';
	value = trim(line);
	if (!*value)
		return;
	if (!strncmp(value, "export ", 7))
		value += 7;

	name = trim(strsep(&value, "="));
	if (!value)
		die("%s:%d: this is neither KEY='VALUE' nor a comment",
		    conf->file, number);

	for (key = 0; key < VFD_KEYS; key++) {
		if (strcmp(name, keys[key].key))
			continue;

		if (conf->settings[key].line)
			warn_about_key(conf, key, "line %d sets it again, and counts", number);
		conf->settings[key].line = number;
		value = unquote(conf, key, trim(value));
		conf->settings[key].text = value;
		if (keys[key].most)
			parse_numbers(conf, key, value);
	}
}

void read_vfd_conf(struct vfd_conf *conf, const char *file)
{
	int key, number = 0;
	char *line, *rest;

	*conf = (struct vfd_conf){ file, load_text(file, MAX_BOX_FILE) };
	if (!conf->text.bytes)
		die("there is no file %s", file);

	make_plain(&conf->text);
	for (rest = conf->text.bytes; (line = strsep(&rest, "\n"));)
		parse_line(conf, line, ++number);

	/* A file for a text or graphic display lacks some of the others. */
	if (conf->settings[VFD_TYPE].line)
		find_controller(conf);
	for (key = 0; key < VFD_KEYS; key++)
		if (keys[key].most && !conf->settings[key].line)
			die("%s: there is no line for %s", file, keys[key].key);
}

void free_vfd_conf(struct vfd_conf *conf)
{
	free_content(&conf->text);
}
