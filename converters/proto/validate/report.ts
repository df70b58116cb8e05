import type { Place } from 'chainbook/plugin';
import type { ProtoFile } from '../ast.ts';
import type { Finding, Findings, Severity } from '../findings.ts';
import { describeSyntax } from '../resolve/features.ts';

const NOUNS: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'note' };
const MARKUP = /[\\`*[\]<>|&~]|(?<!\w)_|_(?!\w)/g;

export function writeReport(text: string, file: ProtoFile, { counts, listed }: Findings): string {
  const tally = Object.entries(NOUNS).map(([severity, noun]) => counted(counts[severity as Severity], noun));
  const sum = <Item>(items: Item[], size: (item: Item) => number): number =>
    items.reduce((total, item) => total + size(item), 0);
  const declared = [
    counted(file.messages.length, 'message'),
    counted(file.enums.length, 'enum'),
    counted(
      sum([...file.messages, ...file.extends], ({ fields }) => fields.length),
      'field',
    ),
    counted(file.services.length, 'service'),
    counted(
      sum(file.services, ({ rpcs }) => rpcs.length),
      'rpc',
    ),
  ];
  return [
    `# The schema is ${counts.error === 0 ? 'valid' : 'not valid'}\n\n`,
    `- Syntax: ${describeSyntax(file.syntax)}\n`,
    file.package ? `- Package: ${escaped(file.package.text)}\n` : '',
    `- Declares: ${declared.join(', ')}\n`,
    `- Found: ${tally.join(', ')}\n`,
    listed.length > 0 ? `\n| Line | Kind | Message |\n| --- | --- | --- |\n${rows(text, listed)}` : '',
  ].join('');
}

function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

function escaped(text: string): string {
  return text.replace(MARKUP, '\\$&').replace(/\s/g, ' ');
}

function offsetOf(at: Place): number {
  return typeof at === 'number' ? at : 'start' in at ? at.start : 0;
}

function rows(text: string, findings: readonly Finding[]): string {
  let line = 1;
  let lineStart = 0;
  let lineEnd = text.indexOf('\n');
  return findings
    .toSorted((a, b) => offsetOf(a.at) - offsetOf(b.at))
    .map(({ severity, message, at }) => {
      for (; lineEnd >= 0 && lineEnd < offsetOf(at); line++) {
        lineStart = lineEnd + 1;
        lineEnd = text.indexOf('\n', lineStart);
      }
      return `| ${line}:${offsetOf(at) - lineStart + 1} | ${NOUNS[severity]} | ${escaped(message)} |\n`;
    })
    .join('');
}
