// SPDX-License-Identifier: GPL-2.0
/* Spells other scripts and symbols in ASCII. It is a table, since musl's iconv() cannot. */

#include <string.h>

#include "panel/line.h"

#define CAPITALS	"ABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define SMALL_LETTERS	"abcdefghijklmnopqrstuvwxyz"

/* Each word is a character and its spelling. None has a numeral: 10² must not read as 102. */
static const char *const spellings[] = {
	/* Latin letters and signs */
	"¡! ¢c £GBP ¥JPY ¦| ©(C) ªa ¬! ®(R) ±+- ´' µu ·. ¸, ÆAE ÐD ×x ÞTH æae",
	"ðd ÷/ þth ĲIJ ĳij ĸq ŉ'n ŊN ŋn ŒOE œoe ſs ƉD ƐE ƕhv ƖI ƢOI ƣoi ǇLJ",
	"ǈLj ǉlj ǊNJ ǋNj ǌnj ǢAE ǣae ǱDZ ǲDz ǳdz ǼAE ǽae ȸdb ȹqp ɄU ɓb ɕc ɖd",
	"ɗd ɛe ɟj ɠg ɡg ɢG ɦh ɧh ɨi ɪI ɫl ɬl ɭl ɱm ɲn ɳn ɴN ɶOE ɼr ɽr ɾr ʀR",
	"ʂs ʈt ʉu ʋv ʏY ʐz ʑz ʙB ʛG ʜH ʝj ʟL ʠq ʣdz ʥdz ʦts ʪls ʫlz ʰh ʲj ʳr",
	"ʷw ʸy ʼ' ˆ^ ˈ' ˋ` ˍ_ ː: ˜~ ˝'' ˡl ˢs ˣx ẜs ẝs ỺLL ỻll ỼV ỽv",
	"ﬀff ﬁfi ﬂfl ﬃffi ﬄffl ﬅst ﬆst",
	/* Greek */
	";; ΄` ΅` ΆA ·; ΈE ΉI ΊI ΌO ΎY ΏO ΐI ΑA ΒV ΓG ΔD ΕE ΖZ ΗI ΘTH ΙI ΚK",
	"ΛL ΜM ΝN ΞX ΟO ΠP ΡR ΣS ΤT ΥY ΦF ΧCH ΨPS ΩO ΪI ΫY άa έe ήi ίi ΰy",
	"αa βv γg δd εe ζz ηi θth ιi κk λl μu νn ξx οo πp ρr ςs σs τt υy φf",
	"χch ψps ωo ϊi ϋy όo ύy ώo ϐb ϑth ϕf ϖp ϰk ϱr ϲs ϳj ϴTH ϵe",
	/* Cyrillic */
	"ЁYO ЂDJ ЃG` ЄYE ЅZ` ІI ЇYI ЈJ ЉL` ЊN` ЋTSH ЌK` ЎU` ЏDH АA БB ВV ГG ДD",
	"ЕE ЖZH ЗZ ИI ЙJ КK ЛL МM НN ОO ПP РR СS ТT УU ФF ХX ЦCZ ЧCH ШSH",
	"ЩSHH ЪA` ЫY` Ь` ЭE` ЮYU ЯYA аa бb вv гg дd еe жzh зz иi йj кk лl мm",
	"нn оo пp рr сs тt уu фf хx цcz чch шsh щshh ъ`` ыy` ь` эe` юyu яya",
	"ёyo ђdj ѓg` єye ѕz` іi їyi јj љl` њn` ћtsh ќk` ўu` џdh ѪO` ѫo` ѲFH ѳfh",
	"ѴYH ѵyh ҌE` ҍe` ҐG` ґg` ҒGH ғgh ҔGH ҕgh ҖZH` җzh` ҚK` қk` ҞK` ҟk` ҢN`",
	"ңn` ҤNG ҥng ҦP` ҧp` ҨO` ҩo` ҪC` ҫC` ҬT` ҭt` ҮU үu ҲH` ҳh` ҴTCZ ҵtcz",
	"ҺSH` һsh` ҼCH` ҽch` ҾCH` ҿch` Ӏi ӁZH` ӂzh` ӋCH` ӌch` ӐA` ӑa` ӒA` ӓa` ӖE`",
	"ӗe` ӘA` әa` ӜZH` ӝzh` ӞZ` ӟz` ӠZ` ӡz` ӤI` ӥi` ӦO` ӧo` ӨO` өo` ӰU` ӱu`",
	"ӲU` ӳu` ӴCH` ӵch` ӸY` ӹy`",
	/* Small capitals */
	"ᴀA ᴁAE ᴃB ᴄC ᴅD ᴆD ᴇE ᴊJ ᴋK ᴌL ᴍM ᴏO ᴘP ᴛT ᴜU ᴠV ᴡW",
	"ᴢZ",
	/* Punctuation and currencies */
	"֏AMD †+ •o ․. ‥.. ‵` ‶`` ‷``` ‼!! ⁄/ ⁇?\? ⁈?! ⁉!? ⁊& ⁱi",
	"⁺+ ⁼= ⁽( ⁾) ⁿn ₠CE ₡C= ₢Cr ₣Fr. ₤L. ₧Pts ₨Rs ₩KRW ₪ILS",
	"₫Dong €EUR ₯GRD ₱PHP ₴UAH ₸KZT ₹INR ₺TL ₽RUB ₾GEL 〈< 〉> ⟨<",
	"⟩> ⟪<< ⟫>> 〈< 〉>",
	/* Letter-like symbols, and Roman numerals */
	"℀a/c ℁a/s ℂC ℅c/o ℆c/u ℊg ℋH ℌH ℍH ℎh ℐI ℑI ℒL ℓl ℕN №No",
	"ℙP ℚQ ℛR ℜR ℝR ℞Rx ℠SM ℡TEL ™(TM) ℤZ ℨZ KK ÅA ℬB ℭC ℮e",
	"ℯe ℰE ℱF ℳM ℴo ℹi ℻FAX ⅅD ⅆd ⅇe ⅈi ⅉj ⅠI ⅡII ⅢIII ⅣIV",
	"ⅤV ⅥVI ⅦVII ⅧVIII ⅨIX ⅩX ⅪXI ⅫXII ⅬL ⅭC ⅮD ⅯM ⅰi ⅱii ⅲiii",
	"ⅳiv ⅴv ⅵvi ⅶvii ⅷviii ⅸix ⅹx ⅺxi ⅻxii ⅼl ⅽc ⅾd ⅿm",
	/* Arrows, mathematics and lines */
	"←<- →-> ↔<-> ↮!<-> ⇍!<= ⇎!<=> ⇏!=> ⇐<= ⇒=> ⇔<=> ∕/ ∖\\ ∗* ∣|",
	"∥|| ∶: ∼~ ≁!~ ≄!~- ≇!~= ≉!~~ ≠!= ≢!== ≤<= ≥>= ≪<< ≫>> ≮!<",
	"≯!> ≰!<= ≱!>= ≴!<~ ≵!>~ ≸!<> ≹!>< ⋘<<< ⋙>>> ─- │| ┌+ ┐+ └+",
	"┘+ ├+ ┤+ ┬+ ┴+ ┼+ ╱/ ╲\\ ◦o ☺:) ☻:)",
	/* Units, as East Asian text has them */
	"㍱hPa ㍲da ㍳AU ㍴bar ㍵oV ㍶pc ㍷dm ㍺IU ㎀pA ㎁nA ㎂uA ㎃mA ㎄kA ㎅KB",
	"㎆MB ㎇GB ㎈cal ㎉kcal ㎊pF ㎋nF ㎌uF ㎍ug ㎎mg ㎏kg ㎐Hz ㎑kHz ㎒MHz",
	"㎓GHz ㎔THz ㎕ul ㎖ml ㎗dl ㎘kl ㎙fm ㎚nm ㎛um ㎜mm ㎝cm ㎞km ㎧m/s ㎩Pa",
	"㎪kPa ㎫MPa ㎬GPa ㎭rad ㎮rad/s ㎰ps ㎱ns ㎲us ㎳ms ㎴pV ㎵nV ㎶uV ㎷mV",
	"㎸kV ㎹MV ㎺pW ㎻nW ㎼uW ㎽mW ㎾kW ㎿MW ㏂a.m. ㏃Bq ㏄cc ㏅cd ㏆C/kg ㏇Co.",
	"㏈dB ㏉Gy ㏊ha ㏋HP ㏌in ㏍KK ㏎KM ㏏kt ㏐lm ㏑ln ㏒log ㏓lx ㏔mb ㏕mil",
	"㏖mol ㏗PH ㏘p.m. ㏙PPM ㏚PR ㏛sr ㏜Sv ㏝Wb ㏞V/m ㏟A/m ㏿gal",
};

/* Styled copies of an alphabet, one after another. With none, the characters are dropped. */
static const struct {
	uint32_t first;
	uint32_t last;
	const char *alphabet;
	bool circled;
} ranges[] = {
	{ 0x00ad, 0x00ad, "-" },
	/* Combining marks, characters of no width, and variation selectors. */
	{ 0x0300, 0x036f }, { 0x1ab0, 0x1aff }, { 0x1dc0, 0x1dff }, { 0x200b, 0x200b },
	{ 0x2060, 0x2063 }, { 0x20d0, 0x20ff }, { 0xfe00, 0xfe0f }, { 0xfe20, 0xfe2f },
	{ 0xfeff, 0xfeff },
	{ 0x249c, 0x24b5, SMALL_LETTERS, true },
	{ 0x24b6, 0x24e9, CAPITALS SMALL_LETTERS, true },
	{ 0xff01, 0xff5e, "!\"#$%&'()*+,-./0123456789:;<=>?@" CAPITALS "[\\]^_`" SMALL_LETTERS
			  "{|}~" },
	{ 0x1d400, 0x1d6a3, CAPITALS SMALL_LETTERS },
	{ 0x1d7ce, 0x1d7ff, "0123456789" },
	{ 0x1f110, 0x1f129, CAPITALS, true },
	{ 0x1f130, 0x1f149, CAPITALS },
};

/* Takes one character of UTF-8, beyond ASCII. Returns NULL if it has no spelling. */
char *transliterate(const char *bytes, size_t len)
{
	uint32_t code = *bytes & 0x7f >> len;
	const char *found, *alphabet;
	size_t i;

	/* The first byte has a leading one for each byte. */
	if (len < 2 || (unsigned char)*bytes >> (7 - len) != (0xff >> (7 - len)) - 1)
		return NULL;
	for (i = 1; i < len; i++)
		code = code << 6 | (bytes[i] & 0x3f);

	for (i = 0; i < COUNT(ranges); i++) {
		if (code < ranges[i].first || code > ranges[i].last)
			continue;
		alphabet = ranges[i].alphabet ?: "";
		if (*alphabet)
			alphabet += (code - ranges[i].first) % strlen(alphabet);

		return format(ranges[i].circled ? "(%.1s)" : "%.1s", alphabet);
	}

	for (i = 0; i < COUNT(spellings); i++) {
		found = memmem(spellings[i], strlen(spellings[i]), bytes, len);
		if (found)
			return format("%.*s", (int)strcspn(found + len, " "), found + len);
	}

	return NULL;
}
