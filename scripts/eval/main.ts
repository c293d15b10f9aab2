// Usage: npm run eval -- <data folder> [--no-peers] [--whole-opensearch]
// Prints the quality figures beside the peers', and fails when one is below what has been reached.
import { join } from 'node:path';
import { startServer } from '../redis/servers.js';
import { scoreBoundaries } from './boundaries.js';
import { SEGMENTERS, scoreEntities, scoreSegmenter, scoreTagger } from './chinese.js';
import { scoreChineseLight } from './chinese-light.js';
import { DETECTORS, scoreDetection } from './detection.js';
import { scoreCompounds, scoreDutch } from './dutch.js';
import { ENGINES, JUDGED_ENGINES } from './engines.js';
import { scoreLanguages } from './forms.js';
import { scoreJudged } from './judged.js';
import { scoreNonsense } from './nonsense.js';
import { findOpenSearch, scoreBesideMemory, scoreFirstHits } from './opensearch.js';
import { scoreQuestions } from './questions.js';
import reached from './reached.json';
import { scoreAgreement, scoreJudgedOnRedis } from './redis.js';
import { scoreSet } from './relevance.js';
import { scoreTriplets } from './triplets.js';

type Scores = Record<string, number>;

const [data, ...flags] = process.argv.slice(2);
if (!data) {
  console.error('Name the data folder: npm run eval -- <folder>');
  process.exit(2);
}

const format = (score: number | undefined): string =>
  Number.isFinite(score) ? (score as number).toFixed(3) : '-';

/** A table with a column per contender. The first is polytrie, and is held to the floors. */
async function report<Contender>(
  title: string,
  floors: Scores,
  contenders: Record<string, Contender>,
  score: (contender: Contender) => Scores | Promise<Scores>,
): Promise<void> {
  const names = Object.keys(contenders).slice(0, flags.includes('--no-peers') ? 1 : undefined);
  const columns: Scores[] = [];
  for (const name of names) columns.push(await score(contenders[name]));
  const line = (label: string, cells: string[]): string =>
    label.padEnd(30) + cells.map((cell) => cell.padStart(14)).join('');

  console.log(line(`\n${title}`.padEnd(31), names));
  for (const row of Object.keys({ ...columns[0], ...floors })) {
    const cells = columns.map((scores) => format(scores[row]));
    const holds = !(row in floors) || Number(cells[0]) >= floors[row];
    console.log(
      line(`  ${row}`, cells) + (holds ? '' : `  FAILED: ${floors[row]} has been reached`),
    );
    if (!holds) process.exitCode = 1;
  }
}

const judgedSets = Object.keys(reached.judged).filter((name) => name.includes('-'));
await report('Queries that people wrote', reached.judged, JUDGED_ENGINES, (engine) =>
  scoreJudged(join(data, 'judged'), judgedSets, engine),
);
for (const [set, floors] of Object.entries(reached.relevance)) {
  await report(`${set}, MRR@10`, floors, ENGINES, (engine) =>
    scoreSet(join(data, 'relevance', set), engine),
  );
}
for (const [set, floors] of Object.entries(reached.nonsense)) {
  await report(`${set}, nonsense with no hit`, floors, { polytrie: ENGINES.polytrie }, (engine) =>
    scoreNonsense(join(data, 'relevance', set), engine),
  );
}
const server = await startServer();
await report(
  'Redis, the same first hit',
  reached.redis,
  { polytrie: server.admin },
  async (client) => {
    const scores: Scores = {};
    for (const set of Object.keys(reached.relevance))
      scores[set] = await scoreAgreement(join(data, 'relevance', set), client);
    return scores;
  },
);
await report(
  'Redis, as a share of the score in memory',
  reached.judgedOnRedis,
  { polytrie: server.admin },
  (client) => scoreJudgedOnRedis(join(data, 'judged'), judgedSets, client),
);
await server.stop();
const openSearch = await findOpenSearch();
if (openSearch) {
  const polytrie = { client: openSearch.client, isWhole: flags.includes('--whole-opensearch') };
  await report(
    'OpenSearch, the same first hit',
    reached.openSearch,
    { polytrie },
    async (trial) => {
      const scores: Scores = {};
      for (const set of Object.keys(reached.relevance))
        scores[set] = await scoreFirstHits(join(data, 'relevance', set), trial);
      return scores;
    },
  );
  await report(
    'OpenSearch less memory',
    reached.judgedOnOpenSearch,
    { polytrie },
    async (trial) => {
      const scores: Scores = {};
      for (const set of judgedSets)
        scores[set] = await scoreBesideMemory(join(data, 'judged'), set, trial);
      return scores;
    },
  );
  await openSearch.stop();
} else console.log('\nOpenSearch is left out, since none is on the PATH or at OPENSEARCH_HOME.');
const forms = await scoreLanguages(join(data, 'forms'), Object.keys(reached.formsMeet));
const byLanguage = { polytrie: Object.entries(forms) };
await report('Forms that meet their lemma', reached.formsMeet, byLanguage, (languages) =>
  Object.fromEntries(languages.map(([code, { meet }]) => [code, meet])),
);
await report('Lemmas that meet no other', reached.lemmasApart, byLanguage, (languages) =>
  Object.fromEntries(languages.map(([code, { collide }]) => [code, 1 - collide])),
);
const dutch = { polytrie: join(data, 'nl') };
await report('Dutch forms and their lemmas', reached.dutch, dutch, scoreDutch);
await report('Dutch compounds', reached.compounds, dutch, scoreCompounds);
await report(
  'Japanese and Thai words, F1',
  reached.boundaries,
  { polytrie: data },
  scoreBoundaries,
);
await report('Chinese words, F1', reached.chinese, SEGMENTERS, (load) =>
  scoreSegmenter(data, load()),
);
const chinese = { polytrie: data };
await report('Chinese with zhLight', reached.chineseLight, chinese, scoreChineseLight);
await report('Chinese tags, F1', reached.tags, chinese, scoreTagger);
await report('Chinese names, F1', reached.entities, chinese, scoreEntities);
await report('Chinese triplets', reached.triplets, chinese, scoreTriplets);
await report('Chinese questions, right', reached.questions, chinese, scoreQuestions);
await report('Detection', reached.detection, DETECTORS, (detector) =>
  scoreDetection(join(data, 'detect/dev'), detector),
);
