import { InputError, type Run } from 'chainbook/plugin';
import { type DocumentNode, Kind } from 'graphql';
import { type Finding, Findings } from '../proto/findings.ts';
import { checkSdl } from './check/index.ts';
import { offsetOf } from './reading/places.ts';

const MARKUP = /[\\`*_[\]<>&~]/g;
const COUNTED = new Map([
  [Kind.OBJECT_TYPE_DEFINITION, 'Object types'],
  [Kind.INPUT_OBJECT_TYPE_DEFINITION, 'Input types'],
  [Kind.INTERFACE_TYPE_DEFINITION, 'Interfaces'],
  [Kind.UNION_TYPE_DEFINITION, 'Unions'],
  [Kind.ENUM_TYPE_DEFINITION, 'Enums'],
  [Kind.SCALAR_TYPE_DEFINITION, 'Scalars'],
  [Kind.DIRECTIVE_DEFINITION, 'Directives'],
]);

export const graphqlValidate: Run<unknown> = (input, _options, context) => {
  const findings = new Findings(context);
  let counts = '';
  try {
    counts = countTable(checkSdl(input, findings).document);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    findings.error(error.message, error.at);
  }
  const verdict = `# The schema is ${findings.counts.error === 0 ? 'valid' : 'not valid'}`;
  return `${[verdict, findingList(findings.listed, input), counts].filter(Boolean).join('\n\n')}\n`;
};

function findingList(findings: Finding[], text: string): string {
  let line = 1;
  let counted = 0;
  return findings
    .map((finding) => ({ ...finding, offset: offsetOf(finding.at) }))
    .sort((a, b) => a.offset - b.offset)
    .map(({ severity, message, offset }) => {
      for (; counted < offset; counted++) if (text[counted] === '\n') line++;
      return `- Line ${line}, ${severity === 'info' ? 'note' : severity}: ${message.replace(MARKUP, '\\$&')}`;
    })
    .join('\n');
}

function countTable({ definitions }: DocumentNode): string {
  const rows = Array.from(COUNTED, ([kind, title]) => [title, definitions.filter((node) => node.kind === kind).length]);
  const fields = definitions.reduce((sum, node) => sum + (('fields' in node && node.fields?.length) || 0), 0);
  const table = [['Kind', 'Count'], ['---', '---:'], ...rows, ['Fields', fields]];
  return table.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
