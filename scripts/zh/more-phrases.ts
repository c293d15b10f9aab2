/**
 * Model-written readings, for words that pinyin-pro reads wrong or leaves open: banks and shops,
 * software, and places whose character is read another way everywhere else.
 */
export const MORE_PHRASES = `
  分行 fen hang, 支行 zhi hang, 总行 zong hang, 央行 yang hang, 招行 zhao hang, 工行 gong hang,
  建行 jian hang, 农行 nong hang, 投行 tou hang, 商行 shang hang, 车行 che hang, 琴行 qin hang,
  旅行 lv xing, 进行 jin xing, 执行 zhi xing, 流行 liu xing, 飞行 fei xing, 运行 yun xing,
  举行 ju xing, 自行 zi xing, 行动 xing dong, 行为 xing wei, 行政 xing zheng,
  还款 huan kuan, 还贷 huan dai, 重置 chong zhi, 重构 chong gou, 重装 chong zhuang, 重启 chong qi,
  重试 chong shi, 重要 zhong yao, 重点 zhong dian, 快乐 kuai le, 长江 chang jiang, 长城 chang cheng,
  弹幕 dan mu, 咖喱 ga li, 阿胶 e jiao, 东阿 dong e, 尉迟 yu chi,
  歙县 she xian, 蔚县 yu xian, 浚县 xun xian, 黄陂 huang pi, 珲春 hun chun, 涡阳 guo yang,
  泌阳 bi yang, 乐亭 lao ting, 莘庄 xin zhuang, 东涌 dong chong, 葵涌 kui chong, 里堡 li pu,
  番禺 pan yu, 铅山 yan shan, 洪洞 hong tong, 吴堡 wu bu, 单县 shan xian, 嗯嗯 en en`
  .split(',')
  .map((row) => row.trim().split(' '));
