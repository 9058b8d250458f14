// SPDX-License-Identifier: GPL-2.0
/* Widths and canonical compositions, from the Unicode Character Database. */
#include <linux/kernel.h>

#include "unicode.h"

#define FIRST_KANA		0x3041
#define LAST_KANA		0x30fa
#define VOICED_MARK		0x3099
#define SEMI_VOICED_MARK	0x309a
/* From a combining voicing mark to the one that stands by itself. */
#define SPACING_MARK_OFFSET	2

struct range {
	u32 first;
	u32 last;
};

/* In order. Scripts that the driver cannot show at all are left out. */
static const struct range zero_width[] = {
	{ 0x00ad, 0x00ad },	/* soft hyphen */
	{ 0x0300, 0x036f },	/* accents */
	{ 0x0483, 0x0489 },	/* Cyrillic marks */
	{ 0x0591, 0x05bd },	/* Hebrew points */
	{ 0x05bf, 0x05bf },
	{ 0x05c1, 0x05c2 },
	{ 0x05c4, 0x05c5 },
	{ 0x05c7, 0x05c7 },
	{ 0x061c, 0x061c },	/* Arabic letter mark */
	{ 0x180b, 0x180f },	/* Mongolian selectors */
	{ 0x1ab0, 0x1aff },	/* more accents */
	{ 0x1dc0, 0x1dff },
	{ 0x200b, 0x200f },	/* zero-width space, joiners, direction marks */
	{ 0x202a, 0x202e },	/* direction overrides */
	{ 0x2060, 0x206f },	/* word joiner, invisible operators, isolates */
	{ 0x20d0, 0x20ff },	/* marks for symbols, the keycap among them */
	{ 0x3099, 0x309a },	/* kana voicing marks */
	{ 0xfe00, 0xfe0f },	/* variation selectors */
	{ 0xfe20, 0xfe2f },	/* half marks */
	{ 0xfeff, 0xfeff },	/* byte-order mark */
	{ 0xfff9, 0xfffb },	/* annotation marks */
	{ 0x1f3fb, 0x1f3ff },	/* skin tones */
	{ 0xe0000, 0xe0fff },	/* tags, more variation selectors */
};

/* For each combining mark, the characters that it makes, each followed by its base. */
static const struct composition {
	u16 mark;
	const u16 *pairs;
} compositions[] = {
	{ 0x0300, /* grave */
	  L"ÀA ÈE ÌI ÒO ÙU àa èe ìi òo ùu ǛÜ ǜü ǸN ǹn "
	  L"ЀЕ ЍИ ѐе ѝи ẀW ẁw ẦÂ ầâ ẰĂ ằă ỀÊ ềê ỒÔ ồô "
	  L"ỜƠ ờơ ỪƯ ừư ỲY ỳy " },
	{ 0x0301, /* acute */
	  L"ÁA ÉE ÍI ÓO ÚU ÝY áa ée íi óo úu ýy ĆC ćc "
	  L"ĹL ĺl ŃN ńn ŔR ŕr ŚS śs ŹZ źz ǗÜ ǘü ΆΑ ΈΕ "
	  L"ΉΗ ΊΙ ΌΟ ΎΥ ΏΩ ΐϊ άα έε ήη ίι ΰϋ όο ύυ ώω "
	  L"ЃГ ЌК ѓг ќк ẂW ẃw ẤÂ ấâ ẮĂ ắă ẾÊ ếê ỐÔ ốô "
	  L"ỚƠ ớơ ỨƯ ứư " },
	{ 0x0302, /* circumflex */
	  L"ÂA ÊE ÎI ÔO ÛU âa êe îi ôo ûu ĈC ĉc ĜG ĝg "
	  L"ĤH ĥh ĴJ ĵj ŜS ŝs ŴW ŵw ŶY ŷy ẬẠ ậạ ỆẸ ệẹ "
	  L"ỘỌ ộọ " },
	{ 0x0303, /* tilde */
	  L"ÃA ÑN ÕO ãa ñn õo ĨI ĩi ŨU ũu ẪÂ ẫâ ẴĂ ẵă "
	  L"ẼE ẽe ỄÊ ễê ỖÔ ỗô ỠƠ ỡơ ỮƯ ữư ỸY ỹy " },
	{ 0x0304, /* macron */
	  L"ĀA āa ĒE ēe ĪI īi ŌO ōo ŪU ūu ǕÜ ǖü " },
	{ 0x0306, /* breve */
	  L"ĂA ăa ĔE ĕe ĞG ğg ĬI ĭi ŎO ŏo ŬU ŭu ЎУ ЙИ "
	  L"йи ўу ẶẠ ặạ " },
	{ 0x0307, /* dot above */
	  L"ĊC ċc ĖE ėe ĠG ġg İI ŻZ żz ṄN ṅn " },
	{ 0x0308, /* diaeresis */
	  L"ÄA ËE ÏI ÖO ÜU äa ëe ïi öo üu ÿy ŸY ΪΙ ΫΥ "
	  L"ϊι ϋυ ЁЕ ЇІ ёе їі ẄW ẅw " },
	{ 0x0309, /* hook above */
	  L"ẢA ảa ẨÂ ẩâ ẲĂ ẳă ẺE ẻe ỂÊ ểê ỈI ỉi ỎO ỏo "
	  L"ỔÔ ổô ỞƠ ởơ ỦU ủu ỬƯ ửư ỶY ỷy " },
	{ 0x030a, /* ring above */
	  L"ÅA åa ŮU ůu " },
	{ 0x030b, /* double acute */
	  L"ŐO őo ŰU űu " },
	{ 0x030c, /* caron */
	  L"ČC čc ĎD ďd ĚE ěe ĽL ľl ŇN ňn ŘR řr ŠS šs "
	  L"ŤT ťt ŽZ žz ǍA ǎa ǏI ǐi ǑO ǒo ǓU ǔu ǙÜ ǚü "
	  L"ǦG ǧg " },
	{ 0x031b, /* horn */
	  L"ƠO ơo ƯU ưu " },
	{ 0x0323, /* dot below */
	  L"ḌD ḍd ḤH ḥh ṂM ṃm ṆN ṇn ṚR ṛr ṢS ṣs ṬT ṭt "
	  L"ẠA ạa ẸE ẹe ỊI ịi ỌO ọo ỢƠ ợơ ỤU ụu ỰƯ ựư "
	  L"ỴY ỵy " },
	{ 0x0326, /* comma below */
	  L"ȘS șs ȚT țt " },
	{ 0x0327, /* cedilla */
	  L"ÇC çc ĢG ģg ĶK ķk ĻL ļl ŅN ņn ŖR ŗr ŞS şs "
	  L"ŢT ţt " },
	{ 0x0328, /* ogonek */
	  L"ĄA ąa ĘE ęe ĮI įi ŲU ųu " },
	{ 0x0338, /* long solidus overlay */
	  L"≠= " },
	{ 0x3099, /* voiced sound mark */
	  L"がか ぎき ぐく げけ ごこ ざさ じし ずす ぜせ ぞそ だた ぢち "
	  L"づつ でて どと ばは びひ ぶふ べへ ぼほ ゔう ガカ ギキ グク "
	  L"ゲケ ゴコ ザサ ジシ ズス ゼセ ゾソ ダタ ヂチ ヅツ デテ ドト "
	  L"バハ ビヒ ブフ ベヘ ボホ ヴウ ヷワ ヸヰ ヹヱ ヺヲ " },
	{ 0x309a, /* semi-voiced sound mark */
	  L"ぱは ぴひ ぷふ ぺへ ぽほ パハ ピヒ プフ ペヘ ポホ " },
};

bool textlcd_is_zero_width(u32 c)
{
	for (size_t i = 0; i < ARRAY_SIZE(zero_width) && c >= zero_width[i].first; i++) {
		if (c <= zero_width[i].last)
			return true;
	}
	return false;
}

/* Whether @c lies in the blocks that emoji come from. */
bool textlcd_is_picture(u32 c)
{
	return (c >= 0x2190 && c <= 0x2bff) || (c >= 0x1f000 && c <= 0x1faff);
}

static const u16 *pairs_with(u32 mark)
{
	for (size_t i = 0; i < ARRAY_SIZE(compositions); i++) {
		if (compositions[i].mark == mark)
			return compositions[i].pairs;
	}
	return L"";
}

u32 textlcd_compose(u32 base, u32 mark)
{
	for (const u16 *pair = pairs_with(mark); *pair; pair += 3) {
		if (pair[1] == base)
			return pair[0];
	}
	return 0;
}

/* Takes the last mark off a character, and returns what remains. */
u32 textlcd_decompose(u32 c, u32 *mark)
{
	for (size_t i = 0; i < ARRAY_SIZE(compositions); i++) {
		u32 base = textlcd_lookup(compositions[i].pairs, c);

		if (base) {
			*mark = compositions[i].mark;
			return base;
		}
	}
	return 0;
}

/* What goes in the second cell of a character that is spelled in two; the first has its nearest. */
u32 textlcd_tail(u32 c)
{
	if (c < FIRST_KANA || c > LAST_KANA)
		return textlcd_lookup(L"℃C ℉F ﬀf ﬁi ﬂl ", c);
	if (textlcd_lookup(pairs_with(VOICED_MARK), c))
		return VOICED_MARK + SPACING_MARK_OFFSET;
	if (textlcd_lookup(pairs_with(SEMI_VOICED_MARK), c))
		return SEMI_VOICED_MARK + SPACING_MARK_OFFSET;
	return 0;
}
