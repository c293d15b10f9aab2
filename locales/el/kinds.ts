import layout from 'convert-layout/gr.js';
import type { Kind } from '../../src/search/match/kind.js';
import { foldAccents } from '../../src/text/fold.js';
import { wrongLayout } from '../shared/layouts/index.js';
import { transliteration } from '../shared/transliteration/index.js';

// By sound as on road signs, and loosely as the classics have it or by the letters' looks.
const GREEK = `
  α = a; β = v ~ b; γ = g ~ y gh; δ = d ~ dh th; ε = e; ζ = z; η = i ~ e h; θ = th ~ 8 u
  ι = i ~ y j; κ = k ~ c ck; λ = l; μ = m; ν = n ~ v; ξ = x ks ~ 3; ο = o ~ u>s$; π = p; ρ = r ~ rh
  σ = s ~ c>[ei] z>[bgmv]; τ = t; υ = y i u; φ = f ph; χ = ch h x ~ kh; ψ = ps ~ 4; ω = o w
  αι = e ~ ae; ει = i; οι = i ~ oe; υι = i; ου = u ~ oo; αυ = av af; ευ = ev ef; ηυ = iv if
  γγ = ng ~ g; γκ = g ng nk; γξ = nx; γχ = nch nh; γι = y; μπ = b mb; ντ = d nd; τζ = ~ j; τσ = ~ ch
  - = ~ ^<h>V o<n>$`;

/** Their keys come before the vowel that takes the accent. */
const DEAD_KEYS = /[΄¨]/g;

/** The final sigma has a key of its own, so it must not be folded. */
const withoutAccents = (text: string): string =>
  text.replace(/[^ς]/gu, (letter) => foldAccents(letter.toLowerCase()));

export const kinds: readonly Kind[] = [
  transliteration({ table: GREEK }),
  wrongLayout({
    script: /\p{sc=Greek}/u,
    fromEn: (keys) => layout.fromEn(keys).replace(DEAD_KEYS, ''),
    toEn: (text) => layout.toEn(withoutAccents(text)),
  }),
];
