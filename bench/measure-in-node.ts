// Reads a job from standard input, and prints its measurement.
import { json } from 'node:stream/consumers';
import { type Job, measure } from './measure.js';
import { usedBytes } from './memory.js';

const job = (await json(process.stdin)) as Job;
console.log(JSON.stringify(await measure(job, usedBytes)));
