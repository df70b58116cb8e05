import { type PyObject, Scalar } from '../evaluate/objects.ts';
import type { Site } from '../evaluate/site.ts';
import type { Call, KnownCalls } from './call.ts';

export class PathName extends Scalar {
  constructor(
    spelling: string,
    private readonly separator: string,
  ) {
    const parts = spelling.split(separator === '/' ? '/' : /[\\/]/);
    const root = /^[\\/]{2}(?![\\/])|^[\\/]/.exec(separator === '/' && spelling[0] === '\\' ? '' : spelling)?.[0] ?? '';
    const text = separator.repeat(root.length) + parts.filter((part) => part !== '' && part !== '.').join(separator);
    super(text || '.', text || '.');
  }

  /** `path / other` */
  join(other: PyObject, site: Site): PathName | undefined {
    const text = other instanceof PathName ? other.text : other;
    if (typeof text !== 'string') return undefined;
    site.spend(this.text.length + text.length);
    const lead = this.text.endsWith(this.separator) ? this.text : this.text + this.separator;
    return new PathName(text.startsWith('/') ? text : lead + text, this.separator);
  }
}

export const pathCalls: KnownCalls = {
  'pathlib.Path pathlib.PurePath pathlib.PosixPath pathlib.PurePosixPath': (call) => pathOf(call, '/'),
  'pathlib.WindowsPath pathlib.PureWindowsPath': (call) => pathOf(call, '\\'),
};

function pathOf(call: Call, separator: string): PathName {
  const [first = '', ...others] = call.positional;
  const start = first instanceof PathName ? first : new PathName(call.text(0, '', ''), separator);
  return others.reduce<PathName>((path, part) => path.join(part, call) ?? call.giveUp(), start);
}
