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

/* The customary shapes (gfedcba) of letters that pass for another character in the kernel's. */
static const u8 segpanel_clearer[][2] = {
	{ 'B', 0x7c }, { 'D', 0x5e }, { 'G', 0x3d }, { 'I', 0x30 }, { 'K', 0x75 }, { 'N', 0x54 },
	{ 'Q', 0x67 }, { 'R', 0x50 }, { 'Y', 0x6e }, { 'g', 0x3d }, { 'k', 0x75 },
	{ }
};

void segpanel_default_font7(struct seg7_conversion_map *font)
{
	unsigned int i;

	*font = segpanel_kernel_seg7;
	for (i = 0; segpanel_clearer[i][0]; i++)
		font->table[segpanel_clearer[i][0]] = segpanel_clearer[i][1];
}
EXPORT_SYMBOL_IF_KUNIT(segpanel_default_font7);

void segpanel_default_font14(struct seg14_conversion_map *font)
{
	*font = segpanel_kernel_seg14;
}
EXPORT_SYMBOL_IF_KUNIT(segpanel_default_font14);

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
	return fonts->seg14->table[glyph] == segpanel_kernel_seg14.table[glyph];
}

/* Where the two centre uprights are one pair, most small letters cannot be drawn, nor a Y. */
static unsigned long segpanel_shape14(const struct segpanel_digit *digit,
				      const struct segpanel_fonts *fonts, u8 glyph)
{
	bool one_upright = digit->lights[BIT_SEG14_I] & SEG14(L);

	if (one_upright && glyph >= 'a' && glyph <= 'z' && segpanel_is_default14(fonts, glyph))
		glyph += 'A' - 'a';
	if (one_upright && glyph == 'Y' && segpanel_is_default14(fonts, glyph))
		return SEG14(H) | SEG14(J);

	return segpanel_split_bars(digit, map_to_seg14(fonts->seg14, glyph));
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

	if (segpanel_is_large_shape(glyph))
		return segpanel_large_shape(digit, glyph - SEGPANEL_LARGE_SHAPES);

	if (segpanel_is_small_shape(glyph)) {
		shape = glyph - SEGPANEL_SMALL_SHAPES;
	} else if (glyph != SEGPANEL_GLYPH_DEGREE) {
		if (digit->num_segments != 7) {
			shape = segpanel_shape14(digit, fonts, glyph);
			if (segpanel_can_draw(digit, shape))
				return shape;
			if (!segpanel_is_default14(fonts, glyph) && segpanel_is_whole(digit))
				return shape;
		}
		shape = map_to_seg7(fonts->seg7, glyph);
	}
	shape = segpanel_enlarge(digit, shape);

	return segpanel_can_draw(digit, shape) ? shape : -EINVAL;
}

/* Whether it can draw any shape of seven segments, and so any glyph. */
bool segpanel_is_whole(const struct segpanel_digit *digit)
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
