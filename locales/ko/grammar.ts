// Korean particles and endings. The rules work on jamo, so that an ending may begin inside a
// syllable: a lone consonant in a rule is a syllable's final one.

import { lookAlikes } from '../shared/grammar/look-alikes.js';
import { respeltLemmasBy } from '../shared/grammar/respelt.js';
import { translate } from '../shared/letters.js';
import { WHOLE_WORDS } from './whole-words.js';

const FINALS = 'ㄱㄲㄳㄴㄵㄶㄷㄹㄺㄻㄼㄽㄾㄿㅀㅁㅂㅄㅅㅆㅇㅈㅊㅋㅌㅍㅎ';
const asFinals = translate(FINALS, 'ᆨᆩᆪᆫᆬᆭᆮᆯᆰᆱᆲᆳᆴᆵᆶᆷᆸᆹᆺᆻᆼᆽᆾᆿᇀᇁᇂ');
const toJamo = (text: string): string => asFinals(text).normalize('NFKD');

const ENDINGS = ['plain', 'dropping', 'linked', 'linkedDropping', 'afterInfinitive'] as const;
const BASES = ['tense', 'honorific', 'stem', 'copula', 'auxiliary'] as const;

const lemmasInJamo = respeltLemmasBy(toJamo, {
  classes: {
    V: 'ㅏ ㅐ ㅑ ㅒ ㅓ ㅔ ㅕ ㅖ ㅗ ㅘ ㅙ ㅚ ㅛ ㅜ ㅝ ㅞ ㅟ ㅠ ㅡ ㅢ ㅣ',
    F: [...FINALS].join(' '),
    // What ends a word in Latin letters or a number, whose last sound is unknown.
    X: [...'abcdefghijklmnopqrstuvwxyz0123456789'].join(' '),
    // The particles that hardly a noun ends with.
    K: `에 에서 에게 에게서 에게로 한테 한테서 께 께서 으로 으로서 으로써 로서 로써 부터 에서부터 으로부터 로부터
      까지 에까지 으로까지 처럼 보다 에서보다 마다 조차 마저 밖에 만큼 끼리 에다 에다가 이랑 같이 뿐 뿐만 대로`,
    // What follows a quoted sentence.
    Q: '고 는 며 면 면서 니 니까 던 던데 든가 든지 지만 는데 거나 네 더라 기 가 만 도 서 야 면야',
    // An infinitive that shows its vowel.
    I: '아 어 해 돼 ㅕ ㅝ ㅘ ㄹ라 ㄹ러',
    // A stem ends with one of few syllables: open ones, those with ㄹ, and other closed ones.
    A: `하 되 가 오 보 주 두 지 치 키 리 기 히 시 니 미 비 피 티 디 끼 르 우 추 내 나 서 쓰 뜨 크 끄 쁘 프 그 루
      누 꾸 귀 쥐 쉬 뛰 켜 펴 싸 빼 깨 떼 띠 띄 뀌 쏘 쑤 찌 러 라`,
    B: `들 살 알 열 울 놀 돌 몰 밀 걸 길 멀 물 불 빌 팔 풀 날 달 깔 끌 늘 떨 말 벌 쓸 얼 졸 줄 털 틀 헐 빨 썰 갈 굴 글
      둘 뚤 설 칠 질 널 덜`,
    C: `먹 막 적 죽 작 찍 녹 익 박 속 썩 묵 안 신 남 넘 담 감 삼 심 숨 참 품 듬 검 뿜 잡 입 접 집 씹 뽑 꼽 좁 업 굽 럽
      롭 답 겁 갑 깝 렵 엽 볍 섭 겹 쉽 춥 덥 맵 밉 곱 돕 눕 줍 둡 껍 맙 있`,
    D: 'ㄲ ㄵ ㄶ ㄷ ㄺ ㄻ ㄼ ㄾ ㄿ ㅀ ㅄ ㅈ ㅊ ㅌ ㅍ ㅎ 웃 벗 씻 솟 앗 뺏 빗 짓 낫 잇 붓 젓 긋',
    // Syllables that end many nouns and hardly a verb.
    N: '사 자 제 회 도 고 구 소 수 계 체 과 교 화 터 례 유 표 류 료 무 부 조 세 태 호 요 야 위 의 예 외 재 개 대 모 처 초 차 저 머',
    // These are whole stems too, and far more often the end of a noun.
    S: '사 자 타 차 짜 파 까 따 개 대 매 배 새 재 채 캐 패 세 메 베 데 쥐 튀 휘 꼬 뵈 쬐 괴 푸 트 식',
  },
  steps: {
    // Some particles have one form after a consonant, and another after a vowel.
    particle: {
      rules: [
        '-: -K -K는 -K은 -K도 -K의 -K만 -K만은 -K가 -K를 -K나 -K라도 -K야 -K요 -엔 -에선 -에겐 -으론',
        '-: -의 -도 -만 -만을 -만이 -만의 -만은 -만으로 -만으로도 -만으로는 -만큼이나 -과의 -과는 -과도 -이라도',
        '-F: -F은 -F이 -F을 -F과 -F이나 -F이란 -F이든 -F이든지 -F이야 -F이야말로',
        '-V: -V는 -V가 -V를 -V와 -V로 -V나 -V랑 -V란 -V든 -V든지 -V야말로 -V라도; -ㄹ: -ㄹ로',
        '-X: -X은 -X는 -X이 -X가 -X을 -X를 -X과 -X와 -X로 -X나 -X이나 -X랑 -X란 -X이란 -X하고',
      ],
      next: ['innerParticle', 'plural', 'clause'],
      minStem: 0,
      takesLongest: true,
    },
    // These may stand before another particle, and also end nouns, so both readings count.
    innerParticle: {
      rules: ['-V: -V와 -V로; -ㄹ: -ㄹ로; -X: -X와 -X로; -: -에서 -만 -하고'],
      next: ['plural'],
      minStem: 1,
      isInner: true,
    },
    plural: { rules: ['-: -들 -님 -님들'] },
    // `And` is written as the ending of a verb in 하다 is.
    companion: { rules: ['-: -하고'], next: ['plural'] },
    // The copula has endings of its own, and loses its 이 after a vowel.
    shortCopula: {
      rules: [
        '-V: -V라고 -V라는 -V라며 -V라면 -V라서 -V라고도 -V예요 -V에요 -V이라는 -V이라고',
        '-: -인데 -인지 -인가 -인가요 -인듯 -일까 -일까요 -일지 -일지도 -이였다 -이였습니다 -이였는데 -이였어요',
        '-F: -F이에요 -F이예요 -F이라 -F이라고 -F이라는 -F이라며 -F이라면 -F이라서 -F이라고도',
      ],
      next: ['plural'],
      minStem: 1,
    },

    // A verb's dictionary form ends with 다 too, so the syllable before must be a noun's.
    bareCopula: { rules: ['-N: -N다 -N지만 -N라 -N냐 -Nㅂ니다'], minStem: 1 },

    // Endings are undone from here on. What they leave is a word only once `stem` has taken it.

    // A particle may follow a clause that ends so.
    clause: {
      rules: [
        '-기: -기; -ㅁ: -ㅁ; -서: -서; -고: -고; -지: -지; -게: -게; -가: -가; -데: -데; -야: -야',
      ],
      next: ENDINGS,
      isInner: true,
      isPartial: true,
    },
    quotation: {
      rules: [
        '-다: -다Q -다가는 -단 -답니다 -대요 -다네요 -다고요 -다고도 -다고는 -다면요 -다더니 -다시피',
        '-라: -라Q -란 -랍니다 -래요; -자: -자고 -자는 -자며 -자면 -자마자; -냐: -냐고 -냐는 -냐며 -냐에',
        '-: -요',
      ],
      next: [...ENDINGS, 'infinitive', 'hiddenInfinitive'],
      isPartial: true,
    },
    // These follow the bare stem.
    plain: {
      rules: [
        '-: -다 -고 -구 -지 -게 -기 -자 -죠 -지만 -지마는 -거나 -거든 -건만 -게끔 -고자 -고서 -곤 -군요 -구나 -구먼',
        '-: -기에 -길 -긴 -길래 -기로 -도록 -던 -던데 -던가 -던지 -더니 -더라 -더라도 -더군 -더라구 -든 -든지 -든가',
        '-: -진 -질 -듯 -듯이 -잖아 -습니다 -습니까 -는다',
        '-하: -치 -케 -토록 -키로',
      ],
      next: BASES,
      isPartial: true,
    },
    // These follow the bare stem too, which loses a last ㄹ.
    dropping: {
      rules: [
        '-: -는 -는데 -는데다 -는데도 -는지 -는가 -는군 -는구나 -는걸 -는게 -는것 -는거 -는듯 -는대 -네 -나 -냐 -느냐 -느라 -느라고 -니',
        '-: -ㄴ다 -ㅂ니다 -ㅂ니까 -ㅂ시다',
      ],
      next: [...BASES, 'lostL'],
      isPartial: true,
    },
    // These take 으 after a consonant.
    linked: {
      rules: [
        '-: -면 -면서 -며 -므로 -러 -려 -려고 -려는 -려면 -려던 -려다 -려니 -려나 -려구 -려다가 -라 -리라 -ㅁ; -ㄹ: -ㄻ',
      ],
      next: [...BASES, 'link'],
      isPartial: true,
    },
    linkedDropping: {
      rules: [
        '-: -ㄴ -ㄴ데 -ㄴ데다 -ㄴ지 -ㄴ가 -ㄴ걸 -ㄴ게 -ㄴ것 -ㄴ거 -ㄴ듯 -ㄴ채 -니까 -세요 -시오 -십시오 -읍시다',
        '-: -ㄹ -ㄹ까 -ㄹ지 -ㄹ지도 -ㄹ수록 -ㄹ게 -ㄹ께 -ㄹ래 -ㄹ수 -ㄹ때 -ㄹ듯 -ㄹ것 -ㄹ걸 -ㄹ텐데 -ㄹ려고 -ㄹ만한',
        '-으: -으니 -으나; -우: -우니 -우나',
      ],
      next: ['honorific', 'stem', 'longCopula', 'auxiliary', 'link', 'lostL'],
      isPartial: true,
    },
    afterInfinitive: {
      rules: ['-: -서 -도 -야 -라 -야만 -야지 -서야 -선 -야죠 -다가 -달라고'],
      next: ['infinitive', 'hiddenInfinitive'],
      isPartial: true,
    },
    // The past is the infinitive with ㅆ.
    tense: {
      rules: ['-: -ㅆ -ㅆ었 -ㅆ겠 -야겠'],
      next: ['infinitive', 'hiddenInfinitive'],
      isInner: true,
      isPartial: true,
    },
    // 겠 and 시 stand between the stem and an ending.
    honorific: {
      rules: ['-: -겠 -시 -시겠'],
      next: ['stem', 'copula', 'auxiliary', 'link', 'lostL'],
      isInner: true,
      isPartial: true,
    },
    // The form in 아 or 어, which merges with a stem's vowel and changes the irregular stems.
    infinitive: {
      rules: [
        '-: -어 -아; -하: -해 -하여; -되: -돼; -뵈: -봬; -ㅣ: -ㅕ; -ㅜ: -ㅝ; -ㅗ: -ㅘ; -르: -ㄹ라 -ㄹ러',
        '-우 -ㅂ: -워; -돕: -도와; -곱: -고와; -놓: -놔; 켜: 켜; 펴: 펴',
        '-쓰: -써; -끄: -꺼; -크: -커; -뜨: -떠; -쁘: -뻐 -빠; -프: -퍼; -아프: -아파; -고프: -고파; 트: 터',
        '-따르: -따라; -치르: -치러; -들르 -들리: -들러; -이르: -이르러; -푸르: -푸르러; -다르: -다라 -달라',
        '-모으: -모아; -담그: -담가; -잠그: -잠가',
        '-듣 -들: -들어; -걷 -걸: -걸어; -묻 -물: -물어; -싣: -실어; -깨닫: -깨달아; -일컫: -일컬어',
        '-짓: -지어; 낫: 나아; 잇: 이어; 붓: 부어; 젓: 저어; 긋: 그어',
        '그렇: 그래; 이렇: 이래; 저렇: 저래; 어떻: 어때; 빨갛: 빨개; 노랗: 노래; 파랗: 파래; 하얗: 하얘; 까맣: 까매',
      ],
      next: BASES,
      minStem: 0,
      isPartial: true,
      takesLongest: true,
    },
    // A stem in ㅏ, ㅓ, ㅐ or ㅔ is its own infinitive.
    hiddenInfinitive: {
      rules: ['-ㅏ: -ㅏ; -ㅓ: -ㅓ; -ㅐ: -ㅐ; -ㅔ: -ㅔ'],
      next: ['stem', 'auxiliary'],
      minStem: 1,
      isInner: true,
      isPartial: true,
    },
    // The 으 of an ending, and what the irregular stems make of it.
    link: {
      rules: [
        '-F: -F으; -ㅂ: -우; -듣: -들으; -걷: -걸으; -묻: -물으; -싣: -실으; -깨닫: -깨달으; -일컫: -일컬으',
        '-짓: -지으; 낫: 나으; 잇: 이으; 붓: 부으; 젓: 저으; 긋: 그으',
        '그렇: 그러; 이렇: 이러; 저렇: 저러; 어떻: 어떠; 빨갛: 빨가; 노랗: 노라; 파랗: 파라; 하얗: 하야',
        '까맣: 까마; 커다랗: 커다라; 동그랗: 동그라',
      ],
      next: ['tense', 'stem', 'auxiliary'],
      minStem: 0,
      isInner: true,
      isPartial: true,
      takesLongest: true,
    },
    // The stems that have lost their ㄹ.
    lostL: {
      rules: [
        '살: 사; 알: 아; 열: 여; 울: 우; 놀: 노; 돌: 도; 몰: 모; 밀: 미; 걸: 거; 길: 기; 멀: 머; 물: 무; 불: 부; 빌: 비',
        '팔: 파; 풀: 푸; 날: 나; 달: 다; 깔: 까; 끌: 끄; 늘: 느; 떨: 떠; 말: 마; 벌: 버; 쓸: 쓰; 얼: 어; 졸: 조; 줄: 주',
        '털: 터; 틀: 트; 썰: 써; 갈: 가; -들: -드; 머물: 머무; 허물: 허무; 드물: 드무; 저물: 저무; 거칠: 거치',
        '베풀: 베푸; 이끌: 이끄; 내걸: 내거; 내밀: 내미; 기울: 기우; 둥글: 둥그; 낯설: 낯서; 서툴: 서투; 떠돌: 떠도',
        '맴돌: 맴도; 웃돌: 웃도; 밑돌: 밑도; 가늘: 가느; 매달: 매다; 뛰놀: 뛰노; 휩쓸: 휩쓰; 깨물: 깨무',
      ],
      next: ['stem', 'auxiliary'],
      minStem: 0,
      isInner: true,
      isPartial: true,
    },
    // A helping verb that is written onto an infinitive.
    auxiliary: {
      rules: ['-I: -I주 -I보 -I지 -I있 -I놓 -I두 -I버리 -I드리 -I오 -I가 -I내 -I먹'],
      next: ['infinitive'],
      minStem: 0,
      isInner: true,
      isPartial: true,
    },
    stem: {
      rules: [
        '-A다: -A; -B다: -B; -C다: -C; -D다: -D; S다: S',
        '-모으다: -모으; -달구다: -달구; -보태다: -보태; -잠자다: -잠자; -불타다: -불타; -갈아타다: -갈아타; -손대다: -손대',
        '-건너다: -건너; -없애다: -없애; -헤매다: -헤매; -달래다: -달래; -건네다: -건네; -설레다: -설레; -기대다: -기대',
        '-보이다: -보이; -쓰이다: -쓰이; -모이다: -모이; -높이다: -높이; -붙이다: -붙이; -줄이다: -줄이',
        '-먹이다: -먹이; -죽이다: -죽이; -들이다: -들이; -속이다: -속이; -녹이다: -녹이; -놓이다: -놓이',
        '-쌓이다: -쌓이; -끓이다: -끓이; -벌이다: -벌이',
      ],
      minStem: 0,
      isInner: true,
    },
    copula: { rules: ['-: -이'], next: ['plural'], isInner: true },
    // Many nouns of two syllables end with 인 or 일.
    longCopula: { rules: ['-: -이'], minStem: 4, isInner: true },
  },
});

/** A word that does not end with Hangul has no ending. */
const INFLECTED = /[가-힣]$/;
const isWhole = lookAlikes(WHOLE_WORDS);

/** The nouns and the dictionary forms that a Korean word may stand for. */
export function lemmasOf(word: string): string[] {
  if (!INFLECTED.test(word) || isWhole(word)) return [];
  return lemmasInJamo(word.normalize('NFD')).map((lemma) => lemma.normalize('NFC'));
}
