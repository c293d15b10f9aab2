// What the grammar knows of single words. The lists are model-written, and are tested with plain words.
import { oneOf } from '../plain.js';

/** Prepositions that are verbs where a clause has no other. */
export const isCoverb =
  oneOf(`在 于 由 以 用 从 自 向 往 朝 对 给 跟 替 比 通过 经过 根据 按照 按 随着
  作为 截至 直到 沿着 凭 靠 离 距 距离 自从`);
export const isPersonal = oneOf('我 你 他 她 我们 你们 他们 她们');
export const isDisposal = oneOf('把 将');
export const isAgentMarker = oneOf('被 由 遭');
export const isCause = oneOf('因 因为 由于 为了');
export const isCondition = oneOf(
  '的话 如果 假如 假使 若 若是 倘若 要是 一旦 只要 除非 即使 就算 哪怕 无论 不论 不管',
);
/** They bind a verb to its object: 出生在, 位于, 称为. */
export const isLink = oneOf('在 于 到 至 给 为 成 作 自 向 往 入');
/** They say how an action ends: 吃完, 看见, 走进去. */
export const isResult =
  oneOf(`完 好 见 懂 住 开 掉 走 倒 破 碎 坏 死 错 满 光 清 会 出 进 回 起 上 下 动
  出来 出去 起来 下来 下去 上来 上去 进来 进去 回来 回去 过来 过去 清楚 干净 明白`);
export const isTimeLocalizer = oneOf('后 前 时 之后 之前 以后 以前 以来 期间 之际 时候 为止');
export const isPlaceLocalizer =
  oneOf(`中 上 下 里 内 外 间 旁 之间 之中 之上 之下 之内 之外 以内 以外 当中
  上面 下面 里面 外面 前面 后面 旁边 附近 面前 而言 来说`);
export const isTimeNoun =
  oneOf(`现在 目前 当时 当年 当天 当日 同年 同日 次年 翌年 次日 最近 近年 如今 以前 以后
  之前 之后 此后 其后 随后 后来 最初 起初 早期 过去 将来 未来 刚才 每天 每年 每月 每周 当前 此时 那时 这时 至今`);

/** Adverbs that the treebank cuts, or takes for something else. */
export const isAdverbial =
  oneOf(`首次 再次 多次 一起 有所 原则上 实际上 事实上 基本上 理论上 本质上 整体上 总体上
  已经 曾经 终于 也许 经常 常常 一直 立即 赶快 赶紧 差点 差点儿 差一点 险些 很少 不同时 不小心 总的来说 一般来说 相比之下`);
/** Verbs that it cuts in two, or takes for something else. */
export const isNaming = oneOf('误以为 名为 原名为 又名为 名叫 在于');

/** Adverbs without which a statement would claim too much. */
export const isHedge = oneOf('几乎 可能 也许 或许 大概 似乎 好像 据说 将 即将 将要 误');

/** They join clauses, and say nothing of the verb. */
export const isConnective =
  oneOf(`并 并且 且 而 而且 但 但是 可是 然而 不过 却 则 虽然 虽 尽管 所以 因此 因而 于是
  从而 然后 此外 另外 同时 其中 否则 那么 那 以至于 以致 甚至 例如 比如 不但 不仅 不只 既然 而是 接着 首先 其次 反而`);
/** They lead to a second verb. */
export const isPurpose = oneOf('来 以 去 以便');
export const isAlternative = oneOf('或 或者 或是 还是 至 到 与否');
export const isCopula = (word: string): boolean =>
  /^[也就都则还正又却而并不只亦仍]{0,2}[是为]$|^并?非$/.test(word);
export const isExistential = oneOf('有 没有 没 不是 并非 并不是 无');

/** Their object is something said or thought. */
export const isReporting =
  oneOf(`说 表示 认为 指出 强调 称 声称 宣称 宣布 相信 觉得 知道 发现 证实 证明 表明 显示
  承认 估计 预计 报道 报导 透露 补充 解释 提到 记得 听说 看到 意味 说明 写道 说道 以为 误以为 否认 怀疑 担心 希望 害怕 猜 问`);
/** What follows them need not be so. */
export const isDoubting = oneOf('误以为 以为 否认 怀疑 担心 希望 害怕 猜 问');
/** Their object does the next verb, and is no object without it. */
export const isCausative = oneOf(
  '让 使 令 叫 使得 导致 促使 迫使 允许 要求 请 劝 派 命令 禁止 阻止 鼓励 邀请 建议',
);
/** The next verb belongs to them, whatever follows it. */
export const takesVerb =
  oneOf(`喜欢 爱 开始 继续 停止 决定 打算 计划 准备 试图 企图 尝试 着手 同意 拒绝 答应 承诺
  负责 帮助 帮 协助 参与 希望 想 要 需要 规定 学会 去 来 前往 旨在 致力于 用于 用来 得以 无法 难以`);
/** A verb after them is the name of an action. */
export const takesAction = oneOf(
  '进行 受到 受 得到 获得 遭到 提供 引起 加以 给予 予以 作出 做出 接受 包括 从事 展开',
);
/** They take someone, and then something. */
export const isGiving = (word: string): boolean =>
  /给$|^(?:送|告诉|教|问|借|还|授予|给予)$/.test(word);
/** They are true of a group, and not of each member. */
export const isCollective = oneOf(
  '结婚 离婚 见面 合作 合并 组成 构成 相同 不同 一样 相似 相等 相遇 相连 分手 朋友 同学 兄弟 姐妹 夫妻 邻居',
);

const NEGATION =
  /不|没|未|无法|无须|无需|无从|^[别勿莫无]$|^(?:并|绝|而)?非$|否认|拒绝|^(?:差点|差一点|险些|难以|很少)/;
const NO_NEGATION = /^不(?:小心|断|停|久|仅|但|过|少|时|禁|得不|幸)|^未来/;

/** Whether an adverb, a modal or a verb denies. */
export const denies = (word: string): boolean => NEGATION.test(word) && !NO_NEGATION.test(word);
