import type { ProtoFile } from '../ast.ts';
import type { Finding, Findings, Severity } from '../findings.ts';
import { describeSyntax } from '../resolve/features.ts';

const NOUNS: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'note' };
const MARKUP = /[\\`*[\]<>&~]|(?<!\w)_|_(?!\w)/g;

export function writeReport(text: string, file: ProtoFile, { counts, listed }: Findings): string {
  const title = `# Protocol Buffers schema (${describeSyntax(file.syntax)})`;
  const errors = `${counts.error} error${counts.error === 1 ? '' : 's'}`;
  const verdict = counts.error === 0 ? 'The schema is valid.' : `The schema has ${errors}.`;
  return `${[title, verdict, findingList(listed, text), countTable(file)].filter(Boolean).join('\n\n')}\n`;
}

function offsetOf({ at }: Finding): number {
  return typeof at === 'number' ? at : 'start' in at ? at.start : 0;
}

function findingList(findings: readonly Finding[], text: string): string {
  let line = 1;
  let lineEnd = text.indexOf('\n');
  const items = findings
    .toSorted((a, b) => offsetOf(a) - offsetOf(b))
    .map((finding) => {
      for (; lineEnd >= 0 && lineEnd < offsetOf(finding); line++) lineEnd = text.indexOf('\n', lineEnd + 1);
      const message = finding.message.replace(MARKUP, '\\$&').replace(/\s/g, ' ');
      return `- Line ${line}, ${NOUNS[finding.severity]}: ${message}`;
    });
  return items.join('\n');
}

function countTable(file: ProtoFile): string {
  const table = [
    ['Kind', 'Count'],
    ['---', '---:'],
    ['Messages', file.messages.length],
    ['Enums', file.enums.length],
    ['Fields', [...file.messages, ...file.extends].reduce((sum, { fields }) => sum + fields.length, 0)],
    ['Services', file.services.length],
    ['Rpcs', file.services.reduce((sum, { rpcs }) => sum + rpcs.length, 0)],
  ];
  return table.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
