// The eight basic colors, and what the main languages call them.

/**
 * The fills are spread in lightness too, so that they stay apart in grayscale. The names are without
 * accents, and the first two are the English initial and word.
 */
const BASIC_COLORS: Record<string, string> = {
  "#ffffff": `w white blanco blanca branco branca bianco bianca blanc blanche weiß weiss wit vit hvid hvit biały biała
    bily beyaz putih trang белый белая білий λευκο ασπρο أبيض לבן سفید सफेद सफ़ेद 白 しろ 흰 하양 하얀 ขาว`,
  "#f7d038": `y yellow amarillo amarilla amarelo amarela giallo gialla jaune gelb geel gul zołty zołta zluty sarı
    kuning vang желтый желтая жовтий κιτρινο أصفر צהוב زرد पीला 黄 黃 きいろ 노랑 노란 เหลือง`,
  "#f2812a": `o orange naranja anaranjado laranja arancione oranje oransje pomaranczowy oranzovy turuncu oranye jingga
    cam оранжевый оранжевая помаранчевий πορτοκαλι برتقالي כתום نارنجی नारंगी 橙 橘 オレンジ 주황 ส้ม`,
  "#45c088": `g green verde vert verte grun gruen groen gron grøn grønn zielony zielona zeleny yesil hijau xanhla
    зеленый зеленая зелений πρασινο أخضر ירוק سبز हरा 绿 綠 緑 みどり 초록 녹 เขียว`,
  "#d63a2f": `r red rojo roja vermelho vermelha rosso rossa rouge rot rood rod rød czerwony czerwona cerveny kırmızı
    merah đo красный красная червоний κοκκινο أحمر אדום قرمز लाल 红 紅 赤 あか 빨강 빨간 แดง`,
  "#1b4fc0": `b blue azul blu azzurro bleu bleue blau blauw bla niebieski niebieska modry mavi biru xanhduong
    синий синяя синій μπλε أزرق כחול آبی नीला 蓝 藍 青 あお 파랑 파란 น้ำเงิน`,
  "#5b1f7d": `p purple morado morada purpura violeta roxo roxa viola violet violette lila violett paars lilla fioletowy fialovy
    mor ungu tim фиолетовый фиолетовая фіолетовий μωβ بنفسجي סגול بنفش बैंगनी 紫 むらさき 보라 ม่วง`,
  "#17181c": `k black negro negra preto preta nero nera noir noire schwarz zwart svart sort czarny czarna cerny siyah
    hitam đen черный черная чорний μαυρο أسود שחור سیاه काला 黑 黒 くろ 검정 검은 ดำ`,
};

/** With no case, spaces or accents, and without the word for "color" that may follow a name. */
function plainName(label: string): string {
  const bare = label
    .toLowerCase()
    .normalize("NFD")
    .replace(/\s|[\u0300-\u036f]/g, "");
  return bare.normalize().replace(/(?<=.)(色|색)$/, "");
}

const FILLS = new Map(
  Object.entries(BASIC_COLORS).flatMap(([fill, names]) =>
    names.split(/\s+/).map((name) => [plainName(name), fill] as const),
  ),
);

let probe: CanvasRenderingContext2D | null | undefined;

/** The color that a label names: a basic one, or else one that the browser knows. */
export function namedFill(label: string): string | undefined {
  const name = plainName(label);
  // An accented letter alone is no initial.
  const basic = FILLS.get(name.length > 1 || !/[a-z]/.test(name) ? name : label.toLowerCase());
  // "8 rojos" is as natural as "8 rojo".
  const singular =
    name.length > 4
      ? (FILLS.get(name.replace(/s$/, "")) ?? FILLS.get(name.replace(/es$/, "")))
      : undefined;
  if (basic ?? singular) return basic ?? singular;
  if (!/^([a-z]{3,20}|#[\da-f]{3}|#[\da-f]{6})$/.test(name)) return undefined;
  probe ??= document.createElement("canvas").getContext("2d");
  if (!probe) return undefined;
  probe.fillStyle = "transparent";
  probe.fillStyle = name;
  return /^#/.test(probe.fillStyle) ? probe.fillStyle : undefined;
}
