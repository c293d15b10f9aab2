import { words } from '../shared/words.js';

// Function words only. 地, 会, 要, 过, 上 and 中 are missing on purpose: they are content words too.
export const STOPWORDS = words(`
  的 了 着 之 得 所 吗 呢 吧 啊 呀 嘛 啦 们
  我 你 您 他 她 它 咱 我们 你们 他们 她们 它们 咱们 自己 其 此 该 这 那 这个 那个 这些 那些 这里 那里
  这样 那样 这么 那么 每 各 某 一个 一些 谁 哪 哪个 哪里 哪儿 什么 怎么 怎样 为什么 如何
  是 有 没 没有 不 不是 也 都 就 还 又 很 太 更 最 才 已 已经 正在 将 可以
  和 与 及 以及 或 或者 而 而且 并 并且 但 但是 可是 不过 然而 然后 因为 所以 因此 如果 虽然 即使 则
  在 于 从 自 向 往 对 对于 关于 把 被 给 跟 为 为了 以 由 由于 等`);
