// SPDX-License-Identifier: GPL-2.0
/* The default fonts, and the shape of a glyph on a digit that may lack or share segments. */

#include <kunit/visibility.h>
#include <linux/bitmap.h>

#include "text/text.h"

#define SEG14(name)		BIT(BIT_SEG14_##name)
#define SEGPANEL_SEG14_BAR	(SEG14(G1) | SEG14(G2))
#define SEGPANEL_SEG14_INNER	GENMASK(BIT_SEG14_M, BIT_SEG14_G1)
#define SEGPANEL_SEG16_A2	BIT(14)
#define SEGPANEL_SEG16_D2	BIT(15)
#define SEGPANEL_SEG7_ALL	GENMASK(BIT_SEG7_G, BIT_SEG7_A)
#define SEGPANEL_SEG7_DEGREE \
	(BIT(BIT_SEG7_A) | BIT(BIT_SEG7_B) | BIT(BIT_SEG7_F) | BIT(BIT_SEG7_G))

static const SEG7_DEFAULT_MAP(segpanel_kernel_seg7);
static const SEG14_DEFAULT_MAP(segpanel_kernel_seg14);

/* A list of these ends with glyph 0. */
struct segpanel_change {
	u8 glyph;
	u16 shape;
};

/* For what passes for another character in the kernel's fonts. Bit 0 is segment a. */
static const struct segpanel_change segpanel_clearer7[] = {
	{ 'B', 0x7c }, { 'D', 0x5e }, { 'G', 0x3d }, { 'I', 0x30 }, { 'K', 0x75 }, { 'N', 0x54 },
	{ 'Q', 0x67 }, { 'R', 0x50 }, { 'Y', 0x6e }, { 'g', 0x3d }, { 'k', 0x75 },
	{ '!', 0x0a }, { '#', 0x49 }, { '$', 0x2d }, { '&', 0x78 }, { '+', 0x62 }, { '?', 0x53 },
	{ '|', 0x20 },
	{ }
};

static const struct segpanel_change segpanel_clearer14[] = {
	{ '!', 0x0208 }, { ':', 0x00c8 }, { '?', 0x1083 }, { '|', 0x0200 },
	{ }
};

/* For letters whose usual shape is a numeral's, in a word that has one. */
static const struct segpanel_change segpanel_unlike_numerals7[] = {
	{ 'I', 0x11 }, { 'O', 0x5c }, { 'S', 0x2d }, { 'Z', 0x1b }, { 's', 0x2d }, { 'z', 0x1b },
	{ }
};

static const struct segpanel_change segpanel_unlike_numerals14[] = {
	{ 'O', 0x00dc }, { 'S', 0x2088 }, { 'l', 0x0038 },
	{ }
};

static u16 segpanel_changed(const struct segpanel_change *change, u32 glyph, u16 otherwise)
{
	while (change->glyph && change->glyph != glyph)
		change++;

	return change->glyph ? change->shape : otherwise;
}

static u16 segpanel_default7(u8 glyph)
{
	return segpanel_changed(segpanel_clearer7, glyph, segpanel_kernel_seg7.table[glyph]);
}

static u16 segpanel_default14(u8 glyph)
{
	return segpanel_changed(segpanel_clearer14, glyph,
				__be16_to_cpu(segpanel_kernel_seg14.table[glyph]));
}

void segpanel_default_font7(struct seg7_conversion_map *font)
{
	unsigned int i;

	for (i = 0; i < SEGPANEL_GLYPH_DEGREE; i++)
		font->table[i] = segpanel_default7(i);
}
EXPORT_SYMBOL_IF_KUNIT(segpanel_default_font7);

void segpanel_default_font14(struct seg14_conversion_map *font)
{
	unsigned int i;

	for (i = 0; i < SEGPANEL_GLYPH_DEGREE; i++)
		font->table[i] = __cpu_to_be16(segpanel_default14(i));
}
EXPORT_SYMBOL_IF_KUNIT(segpanel_default_font14);

/* On some glass an o shows as its capital. */
bool segpanel_looks_like_numeral(u32 glyph)
{
	return glyph == 'o' || segpanel_changed(segpanel_unlike_numerals7, glyph, 0) ||
	       segpanel_changed(segpanel_unlike_numerals14, glyph, 0);
}

/* On 16 segments, the top and the bottom bar are two halves each. */
static unsigned long segpanel_split_bars(const struct segpanel_digit *digit, unsigned long shape)
{
	shape &= GENMASK(BIT_SEG14_M, 0);
	if (digit->num_segments == 16 && shape & SEG14(A))
		shape |= SEGPANEL_SEG16_A2;
	if (digit->num_segments == 16 && shape & SEG14(D))
		shape |= SEGPANEL_SEG16_D2;

	return shape;
}

/* A shape of seven segments, on a digit of any kind. */
static unsigned long segpanel_enlarge(const struct segpanel_digit *digit, unsigned long shape)
{
	shape &= SEGPANEL_SEG7_ALL;
	if (digit->num_segments != 7 && shape & BIT(BIT_SEG7_G))
		shape |= SEGPANEL_SEG14_BAR;

	return segpanel_split_bars(digit, shape);
}

/* What lights when @shape is driven. */
static unsigned long segpanel_lit(const struct segpanel_digit *digit, unsigned long shape)
{
	unsigned long lit = 0;
	unsigned int i;

	for_each_set_bit(i, &shape, SEGPANEL_MAX_SEGMENTS)
		lit |= digit->lights[i];

	return lit;
}

/* Much glass has the middle bar on one pair, and no character changes by its other half. */
static bool segpanel_can_draw(const struct segpanel_digit *digit, unsigned long shape)
{
	unsigned long lit = segpanel_lit(digit, shape);
	unsigned long harmless = shape & SEGPANEL_SEG14_BAR ? SEGPANEL_SEG14_BAR : 0;

	return !(shape & ~lit) && !(lit & ~shape & ~harmless);
}

static bool segpanel_is_default14(const struct segpanel_fonts *fonts, u8 glyph)
{
	return map_to_seg14(fonts->seg14, glyph) == segpanel_default14(glyph);
}

/* Where the two centre uprights are one pair, most small letters cannot be drawn, nor a Y. */
static unsigned long segpanel_shape14(const struct segpanel_digit *digit,
				      const struct segpanel_fonts *fonts, u8 glyph,
				      bool beside_numeral)
{
	bool one_upright = digit->lights[BIT_SEG14_I] & SEG14(L);
	unsigned long shape;

	if (one_upright && glyph >= 'a' && glyph <= 'z' && segpanel_is_default14(fonts, glyph))
		glyph += 'A' - 'a';
	if (one_upright && glyph == 'Y' && segpanel_is_default14(fonts, glyph))
		return SEG14(H) | SEG14(J);

	shape = map_to_seg14(fonts->seg14, glyph);
	if (beside_numeral && segpanel_is_default14(fonts, glyph))
		shape = segpanel_changed(segpanel_unlike_numerals14, glyph, shape);

	return segpanel_split_bars(digit, shape);
}

/* A digit of seven segments can take it if it has no more than those, and a whole bar. */
static int segpanel_large_shape(const struct segpanel_digit *digit, unsigned long bits)
{
	unsigned long halves = bits & (SEGPANEL_SEG16_A2 | SEGPANEL_SEG16_D2);
	unsigned long shape = segpanel_split_bars(digit, bits) ^ halves;

	if (digit->num_segments == 7 && (shape & SEGPANEL_SEG14_BAR) == SEGPANEL_SEG14_BAR)
		shape &= ~SEG14(G2);
	else if (digit->num_segments == 7 && shape & SEGPANEL_SEG14_BAR)
		return -EINVAL;

	return segpanel_can_draw(digit, shape) ? shape : -EINVAL;
}

/*
 * Returns the segments to drive, or -EINVAL if @digit would show something
 * else. A larger digit that cannot draw a default shape tries that of seven.
 */
int segpanel_shape(const struct segpanel_digit *digit, const struct segpanel_fonts *fonts,
		   u32 glyph)
{
	unsigned long shape = SEGPANEL_SEG7_DEGREE;
	bool beside_numeral = glyph & SEGPANEL_BESIDE_NUMERAL;

	if (segpanel_is_large_shape(glyph))
		return segpanel_large_shape(digit, glyph - SEGPANEL_LARGE_SHAPES);

	if (segpanel_is_small_shape(glyph)) {
		shape = glyph - SEGPANEL_SMALL_SHAPES;
	} else if (glyph != SEGPANEL_GLYPH_DEGREE) {
		glyph &= ~SEGPANEL_BESIDE_NUMERAL;
		if (digit->num_segments != 7) {
			shape = segpanel_shape14(digit, fonts, glyph, beside_numeral);
			if (segpanel_can_draw(digit, shape))
				return shape;
			if (!segpanel_is_default14(fonts, glyph) &&
			    segpanel_has_all_segments(digit))
				return shape;
		}
		shape = map_to_seg7(fonts->seg7, glyph);
		if (beside_numeral && shape == segpanel_default7(glyph))
			shape = segpanel_changed(segpanel_unlike_numerals7, glyph, shape);
	}
	shape = segpanel_enlarge(digit, shape);

	return segpanel_can_draw(digit, shape) ? shape : -EINVAL;
}

/* Whether it can draw any shape of seven segments, and so any glyph. */
bool segpanel_has_all_segments(const struct segpanel_digit *digit)
{
	unsigned int i;

	for (i = BIT_SEG7_A; i <= BIT_SEG7_G; i++)
		if (!segpanel_can_draw(digit, segpanel_enlarge(digit, BIT(i))))
			return false;

	return true;
}

/* A stroke that only ends at the centre, as in E, does not. */
bool segpanel_crosses_hub(const struct segpanel_digit *digit, unsigned long shape)
{
	unsigned long inner = segpanel_lit(digit, shape) & SEGPANEL_SEG14_INNER;

	return digit->num_segments == 7 ? inner : inner & (inner - 1);
}
