// The lists and the texts are model-written.
import type { Source } from '../source.js';
import { DOCUMENTS } from './documents.js';
import { JAPANESE } from './japanese.js';
import { KOREAN } from './korean.js';
import { SHOP } from './shop.js';
import { table } from './table.js';

export const SAMPLES: readonly Source[] = [
  {
    name: 'Stocks',
    locale: '',
    examples: [['mcrsft'], ['bank amercia'], ['micro'], ['cocacola'], ['gm']],
    list: table(
      ['symbol', 'name'],
      `AAPL:Apple; MSFT:Microsoft; MU:Micron Technology; MCHP:Microchip Technology; AMD:Advanced Micro Devices;
      SMCI:Super Micro Computer; STM:STMicroelectronics; UMC:United Microelectronics; MVIS:MicroVision; NVDA:NVIDIA; INTC:Intel;
      IBM:International Business Machines; ORCL:Oracle; GOOGL:Alphabet; AMZN:Amazon.com; META:Meta Platforms; NFLX:Netflix;
      TSLA:Tesla; GM:General Motors; GIS:General Mills; GD:General Dynamics; F:Ford Motor; TM:Toyota Motor; BAC:Bank of America;
      BMO:Bank of Montreal; BNS:Bank of Nova Scotia; RY:Royal Bank of Canada; DB:Deutsche Bank; JPM:JPMorgan Chase;
      GS:Goldman Sachs; MS:Morgan Stanley; AXP:American Express; AAL:American Airlines; AMT:American Tower; V:Visa;
      MA:Mastercard; PYPL:PayPal; KO:Coca-Cola; PEP:PepsiCo; MCD:McDonald's; SBUX:Starbucks; NSRGY:Nestlé; LRLCY:L'Oréal;
      EL:Estée Lauder; PG:Procter & Gamble; JNJ:Johnson & Johnson; PFE:Pfizer; NVO:Novo Nordisk; XOM:Exxon Mobil; SHEL:Shell;
      BA:Boeing; CAT:Caterpillar; DIS:Walt Disney; NKE:Nike; WMT:Walmart; HD:Home Depot; T:AT&T; ASML:ASML Holding;
      TSM:Taiwan Semiconductor Manufacturing; TXN:Texas Instruments; BRK.B:Berkshire Hathaway; SPOT:Spotify Technology`,
    ),
  },
  {
    name: 'Dutch',
    locale: 'nl',
    examples: [['huis'], ['kind lopen'], ['fiets'], ['museum'], ['belgie']],
    list: table(
      ['titel', 'rubriek'],
      `De huizen aan de gracht worden gerestaureerd:wonen; Een huis kopen zonder makelaar:wonen; Nieuw ziekenhuis opent in het voorjaar:zorg;
      Het stadhuis krijgt zonnepanelen:energie; Kinderen liepen samen naar school:onderwijs; Elk kind leert zwemmen:sport;
      Zij loopt haar eerste marathon:sport; Fietsen langs de rivieren:reizen; Bakfiets vervangt de tweede auto:verkeer;
      Meer fietsenstallingen bij het station:verkeer; Elektrische auto's laden sneller:verkeer; Treinen reden weer op tijd:verkeer;
      De mooiste musea van België:cultuur; Museum vindt verloren schilderij terug:cultuur; Schilders van het licht:cultuur;
      Boeken die je gelezen moet hebben:cultuur; Schrijfster schreef haar boek in een café:cultuur; Oude steden en hun muren:geschiedenis;
      Een stad op palen:geschiedenis; Schepen van de zeventiende eeuw:geschiedenis; Schip strandt bij Texel:nieuws;
      Dijken worden hoger en breder:water; De zee stijgt sneller dan gedacht:water; Windmolens op de Noordzee:energie;
      Appeltaart zoals oma die bakte:koken; Eieren koken in zes minuten:koken; Soep van gele erwten:koken; Kazen uit de polder:koken;
      Bomen planten in de herfst:tuin; Tulpen bloeien vroeg dit jaar:tuin; Vogels tellen in eigen tuin:natuur; Koeien mogen weer naar buiten:natuur`,
    ),
  },
  {
    name: 'Chinese',
    locale: 'zh',
    examples: [['maotai'], ['zsyh'], ['中國 銀行'], ['毛台'], ['汽车']],
    list: table(
      ['名称', '地区'],
      `贵州茅台:贵州; 五粮液:四川; 泸州老窖:四川; 青岛啤酒:山东; 中国银行:北京; 中国工商银行:北京; 中国建设银行:北京; 中国农业银行:北京;
      招商银行:深圳; 平安银行:深圳; 交通银行:上海; 宁波银行:浙江; 重庆银行:重庆; 中国平安:深圳; 中国人寿:北京; 中国移动:北京; 中国石油:北京;
      长江电力:湖北; 长城汽车:河北; 长安汽车:重庆; 上汽集团:上海; 吉利汽车:浙江; 比亚迪:深圳; 宁德时代:福建; 格力电器:珠海; 美的集团:佛山;
      海尔智家:青岛; 腾讯控股:深圳; 阿里巴巴:杭州; 小米集团:北京; 京东方:北京; 海康威视:杭州; 云南白药:云南; 同仁堂:北京; 伊利股份:内蒙古;
      海天味业:佛山; 万科:深圳; 顺丰控股:深圳; 台灣積體電路:新竹; 中華電信:台北; 國泰航空:香港; 恒生銀行:香港`,
    ),
  },
  JAPANESE,
  KOREAN,
  SHOP,
  DOCUMENTS,
];

export const TEXTS: Readonly<Record<string, string>> = {
  Chinese: '曹雪芹写了红楼梦。1920年，鲁迅在北京大学讲授中国小说史。',
  Dutch: 'De kinderen liepen langs de oude huizen en keken naar de schepen.',
  German: 'Die Kinder spielten in den Gärten, während es langsam dunkel wurde.',
  French: 'Les chevaux couraient dans les champs derrière nos maisons.',
  Russian: 'Дети читали интересные книги о далёких странах.',
};
