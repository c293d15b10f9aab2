// Model-written additions to what KANJIDIC gives.

/** Kanji outside the official lists that menus, addresses and names often have. */
export const MORE_KANJI = `餃饅饂飩鮨炒茹燗麩蕾薔薇檸檬蜻蛉鮪鯵鰤鰈鱚鮑鰊鰆鯣蜆鱧鰰筍韮糀籾珈琲焙澪渾鬘箋絣袱刹睾癇
  痺痙攣瘤喘膵腱脛頸咳嗽嚥罠嘘儚贅綺璧傲朦朧躊躇彷徨曖埃洒揉捏撥拗鋏鉈鑢箒簀筐絨毯襦袢炬燵籐蝋鼈梟鶯鷽鸚鵡蟬
  騙狡佇貶躾囁呟睨眩絆拉抉毟舐啜齧痒埒曰滲濾煌隕彗踵顆鰐`;

/** Variant forms that it lacks or does not link, each after its usual kanji. */
export const MORE_VARIANTS = `崎﨑嵜㟢 高髙 吉𠮷 徳德 浜濵 柳栁 桑桒 瀬瀨 黒黑 頼賴 横橫 緑綠 緒緖 寛寬 薫薰 清淸 青靑 郎郞
  橋槗 昇曻 土圡𡈽 斉斎齊齋 国圀 槙槇 遥遙 尭堯 桧檜 巌巖 萌萠 凛凜 祢禰 篭籠 薮藪 竃竈 鴬鶯 蛎蠣 鯵鰺 壷壺
  頚頸 潅灌 諌諫 賎賤 砺礪 梼檮 涛濤 迩邇 蝿蠅 侭儘 撹攪 鴎鷗 醤醬 蝉蟬 蝋蠟 掴摑 剥剝 填塡 頬頰 叱𠮟 麹麴 繍繡 莱萊
  焔焰 顛顚 祷禱 嚢囊 呑吞 嘘噓 歩步 歳歲 毎每 温溫 渉涉 涙淚 渇渴 状狀 戸戶 戻戾 掲揭 撃擊 晩晚 暦曆 歴歷 巣巢
  黄黃 縁緣 虚虛 録錄 錬鍊 内內 呉吳 娯娛 悦悅 説說 税稅 鋭銳 閲閱 脱脫 増增 徴徵 彦彥 産產 絶絕 麺麵 尚尙 教敎 郷鄕
  間閒 既旣 即卽 概槪 研硏 併倂 瓶甁 館舘 富冨 島嶋嶌 峰峯 竜龍 滝瀧 曽曾 野埜 辺邊邉 淵渕 荘莊 園薗 岡崗 礼禮 万萬`;
