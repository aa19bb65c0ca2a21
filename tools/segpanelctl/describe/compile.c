// SPDX-License-Identifier: GPL-2.0
/* Has dtc compile a person's own source file. */

#include <string.h>

#include "base/process.h"
#include "describe/description.h"

/* dtc takes no byte-order mark, and finds a /include/ beside the file. */
struct content run_dtc(const char *file, struct content *source)
{
	char *folder __free(string) = format("%.*s.", (int)(base_name(file) - file), file);
	const char *const words[] = {
		"dtc", "-q", "-@", "-I", "dts", "-O", "dtb", "-i", folder, "-", NULL
	};
	struct content dtbo = {};
	int status;

	if (strlen(source->bytes) != source->len)
		die("%s is neither a compiled overlay nor UTF-8 text", file);
	if (starts_with(source->bytes, "\xef\xbb\xbf"))
		splice_bytes(source, 0, 3, NULL, 0);

	status = run_program(words, source, &dtbo);
	if (status < 0)
		die("cannot run dtc: install the package device-tree-compiler");
	if (status)
		die("dtc cannot compile %s; a file with #include needs cpp first", file);

	return dtbo;
}
