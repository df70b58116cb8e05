import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { parser as pythonParser } from '@lezer/python';
import sqlParser from 'node-sql-parser';
import protobuf from 'protobufjs';
import { InputData, jsonInputForTargetLanguage, quicktype } from 'quicktype-core';
import { outputOf, printTable, timesOf } from './measure.ts';
import { makeTables, type Tables, toSqlDump } from './rows.ts';
import { CODE_SPELLINGS } from './spellings.ts';

const PROTO_FOLDER = 'node_modules/google-proto-files/google/cloud/dialogflow/v2';
const ROUNDS = 75;
const PEER_ROUNDS = 3;

const { jsonToSchema } = createRequire(import.meta.url)('@walmartlabs/json-to-simple-graphql-schema/lib') as {
  jsonToSchema(settings: { jsonInput: string }): unknown;
};

type Work = () => unknown;

interface Contest {
  job: string;
  ours: Work;
  baseline: [name: string, work: Work];
  must: number;
  aim: number;
  peer?: [name: string, work: Work];
}

async function quicktypeTypes(json: string): Promise<unknown> {
  const source = jsonInputForTargetLanguage('typescript');
  await source.addSource({ name: 'Root', samples: [json] });
  const inputData = new InputData();
  inputData.addInput(source);
  return quicktype({ inputData, lang: 'typescript', rendererOptions: { 'just-types': true } });
}

async function contests(dump: string): Promise<Contest[]> {
  const json = await outputOf(dump, 'sql-to-json');
  const inserts = dump.match(/^INSERT [^]*?\);$/gm)?.join('\n') ?? '';
  const protos = readdirSync(PROTO_FOLDER).map((name) => readFileSync(join(PROTO_FOLDER, name), 'utf8'));
  const ours = (converter: string, input: string, job = `\`${converter}\``): Pick<Contest, 'job' | 'ours'> => ({
    job,
    ours: () => outputOf(input, converter),
  });

  const roundTrip: Contest['baseline'] = ['`JSON.parse`, `stringify`', () => JSON.stringify(JSON.parse(json), null, 2)];
  const readers: Contest[] = [];
  for (const { name, converter, write } of CODE_SPELLINGS) {
    const code = await write(JSON.parse(json) as Tables);
    const lezer: Contest['peer'] = ['@lezer/python (tree)', () => pythonParser.parse(code)];
    const peer = converter === 'python-to-json' ? lezer : undefined;
    readers.push({ ...ours(converter, code, name), baseline: roundTrip, must: 6, aim: 2, peer });
  }
  const inference: Omit<Contest, 'job' | 'ours'> = {
    baseline: ['`JSON.parse`', () => JSON.parse(json)],
    must: 4,
    aim: 1,
  };
  const parseInserts = (): unknown => new sqlParser.Parser().astify(inserts, { database: 'PostgresQL' });
  return [
    {
      ...ours('sql-to-json', dump),
      baseline: roundTrip,
      must: 4,
      aim: 1.5,
      peer: ['node-sql-parser (tree of the INSERTs)', parseInserts],
    },
    ...readers,
    {
      ...ours('json-to-graphql', json),
      ...inference,
      peer: ['json-to-simple-graphql-schema', () => jsonToSchema({ jsonInput: json })],
    },
    { ...ours('json-to-proto', json), ...inference, peer: ['quicktype (to TypeScript)', () => quicktypeTypes(json)] },
    {
      job: '`proto-validate`',
      ours: () => Promise.all(protos.map((proto) => outputOf(proto, 'proto-validate'))),
      baseline: ['protobufjs `parse`', () => protos.map((proto) => protobuf.parse(proto))],
      must: 1.5,
      aim: 0.5,
    },
  ];
}

function peerRatio(work: Work, base: number): Promise<string> {
  return timesOf([work], PEER_ROUNDS).then(
    ([time]) => `${(time / base).toFixed(1)} ×`,
    () => 'cannot read this input',
  );
}

/** Each job against its baseline and its peer, on a dump of the user's or on made-up rows. */
export async function benchSpeed(dumpFile?: string): Promise<void> {
  const dump = dumpFile ? readFileSync(dumpFile, 'utf8') : toSqlDump(makeTables(1));
  const rows: string[][] = [];
  for (const { job, ours, baseline, must, aim, peer } of await contests(dump)) {
    const [time, base] = await timesOf([ours, baseline[1]], ROUNDS);
    const rival = peer ? `${peer[0]}: ${await peerRatio(peer[1], base)}` : '';
    const ratio = time / base;
    const target = (limit: number): string => `${limit} × ${ratio <= limit ? 'met' : 'missed'}`;
    rows.push([job, `${time.toFixed(1)} ms`, baseline[0], `${ratio.toFixed(2)} ×`, target(must), target(aim), rival]);
  }
  printTable('Speed', ['Job', 'Time', 'Baseline', 'Ratio', 'Must reach', 'Aim', 'Peer'], rows);
}
