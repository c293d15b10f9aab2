import fc from 'fast-check';

const PIECES =
  `他 我们 张三 北京 书 苹果 三本 这个 昨天 1900年 的 地 得 了 着 吗 不 没有 很 都 把 被 在 从 是 有 说 让 给 和 、 或 并
  因为 如果 中 后 买 喜欢 去 出生 红 大 谁 什么 這 們 ， 。 ： ； ？ “ ” （ ） 《 》 · $ Apple 😀 𠮷 嗰`.split(
    /\s+/,
  );

/** Words in any order, so that every rule meets what it does not expect. */
export const chineseText = fc
  .array(
    fc.oneof(
      { weight: 12, arbitrary: fc.constantFrom(...PIECES, ' ', '\n') },
      fc.string({ unit: 'binary', maxLength: 2 }),
    ),
    { maxLength: 24, size: 'max' },
  )
  .map((pieces) => pieces.join(''));
