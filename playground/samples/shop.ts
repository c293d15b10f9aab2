// The products are model-written, and their brands and prices are made up.
import type { Source } from '../source.js';
import { table } from './table.js';

export const SHOP: Source = {
  name: 'Shop',
  locale: 'en',
  fields: ['name', 'brand', 'category'],
  examples: [['oak'], ['chair'], ['walnt', 'typo'], ['shelves', 'plural'], ['nord lamp']],
  layout: {
    facets: ['category', 'brand'],
    amounts: [{ field: 'price', ranges: [50, 150, 500], unit: '€' }],
  },
  list: table(
    ['name', 'brand', 'category', 'price'],
    `Oak dining table:Nord:Tables:649; Linen armchair:Sud:Seating:420; Brass floor lamp:Levant:Lighting:189;
    Walnut bookcase:Ponant:Storage:540; Wool rug:Nord:Textiles:260; Cable tie, pack of 20:Levant:Storage:4;
    Glass coffee table:Levant:Tables:210; Oak dining chair:Nord:Seating:129; Ceramic table lamp:Sud:Lighting:69;
    Pine wall shelf:Nord:Storage:24; Linen table runner:Sud:Textiles:19; Velvet sofa:Ponant:Seating:1190;
    Walnut side table:Ponant:Tables:145; Folding garden table:Sud:Tables:79; Marble bistro table:Levant:Tables:330;
    Pine bedside table:Nord:Tables:45; Walnut writing desk:Ponant:Tables:720; Steel standing desk:Levant:Tables:499;
    Extending oak table:Ponant:Tables:980; Rattan lounge chair:Sud:Seating:240; Folding garden chair:Sud:Seating:35;
    Leather desk chair:Levant:Seating:380; Oak bench:Nord:Seating:199; Steel bar stool:Levant:Seating:59;
    Walnut rocking chair:Ponant:Seating:560; Pine step stool:Nord:Seating:29; Paper pendant lamp:Nord:Lighting:22;
    Steel desk lamp:Levant:Lighting:48; Oak tripod lamp:Nord:Lighting:139; Glass wall light:Ponant:Lighting:95;
    Solar garden lantern:Sud:Lighting:27; Rattan lampshade:Sud:Lighting:42; Oak corner shelf:Nord:Storage:85;
    Steel shelves on wheels:Levant:Storage:150; Walnut chest of drawers:Ponant:Storage:830; Rattan laundry basket:Sud:Storage:32;
    Oak wardrobe:Nord:Storage:899; Brass coat hook:Levant:Storage:9; Wool blanket:Nord:Textiles:89;
    Linen curtains:Sud:Textiles:110; Velvet cushion:Ponant:Textiles:38; Cotton tablecloth:Sud:Textiles:44`,
  ),
};
