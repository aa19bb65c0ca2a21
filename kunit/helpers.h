/* SPDX-License-Identifier: GPL-2.0 */
/* Shared by the suites. */

#ifndef _SEGPANEL_TEST_HELPERS_H
#define _SEGPANEL_TEST_HELPERS_H

#include <kunit/test.h>

#include "chips/ds8187.h"
#include "chips/msc120x.h"
#include "chips/sc16312.h"
#include "core/scan-mode.h"
#include "text/text.h"

/* A string literal as text, NULs and all. */
#define TEXT(literal)	{ (const u8 *)literal, sizeof(literal) - 1 }

/* Declares KIND_cases_gen_params for KIND_cases, an array of named struct KIND_case. */
#define NAMED_CASES(kind)							\
	static void kind##_name(const struct kind##_case *param, char *name)	\
	{									\
		strscpy(name, param->name, KUNIT_PARAM_DESC_SIZE);		\
	}									\
	KUNIT_ARRAY_PARAM(kind##_cases, kind##_cases, kind##_name)

enum { TEST_DOT = 16, TEST_COLON, TEST_HUB };

extern const struct segpanel_fonts segpanel_test_fonts;

const char *segpanel_test_hex(struct kunit *test, const u8 *bytes, size_t len);
const struct sc16312_variant *segpanel_test_variant(struct kunit *test, const char *compatible);
struct segpanel_layout *segpanel_test_glass(struct kunit *test, const char *picture);
struct segpanel_glyphs segpanel_test_decode(struct kunit *test, struct segpanel_text line);

#endif /* _SEGPANEL_TEST_HELPERS_H */
