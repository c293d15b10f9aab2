export const products = [
  { en: 'Wooden chair', de: 'Holzstuhl', ru: 'Деревянный стул', ja: '木製の椅子', zh: '木椅' },
  { en: 'Kitchen knife', de: 'Küchenmesser', ru: 'Кухонный нож', ja: '包丁', zh: '菜刀' },
  { en: 'Green tea', de: 'Grüner Tee', ru: 'Зелёный чай', ja: '緑茶', zh: '绿茶' },
];
