// SPDX-License-Identifier: GPL-2.0
/* Strings and bytes that grow as they need to, and the files that hold them. */

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <regex.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/content.h"

#define MAX_FILE	(16 << 20)
#define BYTE_ORDER_MARK	"\xef\xbb\xbf"

void free_string(char **string)
{
	free(*string);
	*string = NULL;
}

void free_content(struct content *content)
{
	free_string(&content->bytes);
	content->len = 0;
}

char *format_list(const char *fmt, va_list args)
{
	char *text;

	if (vasprintf(&text, fmt, args) < 0)
		die("out of memory");

	return text;
}

char *format(const char *fmt, ...)
{
	va_list args;
	char *text;

	va_start(args, fmt);
	text = format_list(fmt, args);
	va_end(args);

	return text;
}

/* Replaces @len bytes from @at, or adds to the end if @at is beyond it. */
void splice_bytes(struct content *content, size_t at, size_t len, const void *new, size_t new_len)
{
	if (at > content->len)
		at = content->len;

	content->bytes = resize(content->bytes, content->len + new_len + 1);
	memmove(content->bytes + at + new_len, content->bytes + at + len, content->len - at - len);
	if (new_len)
		memcpy(content->bytes + at, new, new_len);
	content->len += new_len - len;
	content->bytes[content->len] = '\0';
}

void splice_text(struct content *text, size_t at, size_t len, const char *fmt, ...)
{
	char *new __free(string) = NULL;
	va_list args;

	va_start(args, fmt);
	new = format_list(fmt, args);
	va_end(args);
	splice_bytes(text, at, len, new, strlen(new));
}

void add_bytes(struct content *content, const void *new, size_t len)
{
	splice_bytes(content, content->len, 0, new, len);
}

struct content copy_content(struct content content)
{
	struct content copy = {};

	if (content.bytes)
		add_bytes(&copy, content.bytes, content.len);

	return copy;
}

/* Not a copy. */
struct content view_text(const char *text)
{
	return (struct content){ (char *)text, strlen(text) };
}

bool content_equal(struct content a, struct content b)
{
	return a.bytes && b.bytes && a.len == b.len && !memcmp(a.bytes, b.bytes, a.len);
}

bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

/* The whole text, by a POSIX extended expression. That must be a literal: it is compiled once. */
bool matches(const char *pattern, const char *text)
{
	static struct compiled {
		const char *pattern;
		regex_t regex;
		struct compiled *next;
	} *known;
	struct compiled *found = known;

	while (found && found->pattern != pattern)
		found = found->next;
	if (!found) {
		char *whole __free(string) = format("^(%s)$", pattern);

		found = allocate(sizeof(*found));
		*found = (struct compiled){ pattern, .next = known };
		if (regcomp(&found->regex, whole, REG_EXTENDED | REG_NOSUB))
			die("cannot compile the pattern %s", pattern);
		known = found;
	}

	return !regexec(&found->regex, text, 0, NULL, 0);
}

/* What follows the last slash. The C libraries' basename() differ, and some change the path. */
char *base_name(const char *path)
{
	const char *slash = strrchr(path, '/');

	return (char *)(slash ? slash + 1 : path);
}

/* In place. Returns where the text now begins. */
char *trim(char *text)
{
	size_t len = strlen(text);

	while (len && isspace((unsigned char)text[len - 1]))
		text[--len] = '\0';
	if (starts_with(text, BYTE_ORDER_MARK))
		text += strlen(BYTE_ORDER_MARK);

	return text + strspn(text, " \t");
}

struct content load(const char *file)
{
	struct content content = {};
	FILE *in = fopen(file, "re");
	char piece[BUFSIZ];

	if (!in && (errno == ENOENT || errno == ENOTDIR))
		return content;

	while (in && !feof(in) && !ferror(in) && content.len < MAX_FILE)
		add_bytes(&content, piece, fread(piece, 1, sizeof(piece), in));
	if (!in || !feof(in))
		die("cannot read %s: %s", file, strerror(in && !ferror(in) ? EFBIG : errno));
	fclose(in);

	return content;
}

/* For a file that a person may have saved: with no byte-order mark, and \n for any ending. */
struct content load_text(const char *file, size_t most)
{
	struct content text = load(file);
	size_t from, to = 0;

	if (!text.bytes)
		return text;
	if (text.len > most)
		die("%s is over %zu KB, so it is another kind of file", file, most >> 10);
	if (strlen(text.bytes) != text.len)
		die("%s is UTF-16, or no text at all: save it as UTF-8", file);

	for (from = starts_with(text.bytes, BYTE_ORDER_MARK) ? 3 : 0; from < text.len; from++)
		if (!starts_with(text.bytes + from, "\r\n"))
			text.bytes[to++] = text.bytes[from] == '\r' ? '\n' : text.bytes[from];
	splice_bytes(&text, to, text.len - to, NULL, 0);

	return text;
}

/* Whole or not at all. A run that is killed leaves a temporary that the next one uses up. */
bool replace_file(const char *file, struct content content, int mode)
{
	char *temporary __free(string) = format("%s.segpanel-new", file);
	int error = 0, fd;

	unlink(temporary);
	fd = open(temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
	if (fd < 0)
		return false;

	/* FAT has no modes. A short write sets no errno. */
	fchmod(fd, mode);
	errno = ENOSPC;
	if (write(fd, content.bytes, content.len) != (ssize_t)content.len || fsync(fd) ||
	    rename(temporary, file))
		error = errno;
	if (error)
		unlink(temporary);
	close(fd);
	errno = error;

	return !error;
}
