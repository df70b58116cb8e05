import { ATTRIBUTE_PREFIX, elementName, KEY_ATTRIBUTE, MARK_ATTRIBUTE, spellsLiteral } from './conventions.ts';
import type { XmlElement } from './parse.ts';

/** What all the elements or attributes at one path have in common, so that they are all read alike. */
export class Shape {
  /** Whether any parent has more than one. */
  repeats = false;
  /** Whether any has text that is not a number or boolean. */
  hasWords = false;
  private readonly members = new Map<string, Shape>();
  private lastParent?: XmlElement;

  /** The shape of a child element by its key, or of an attribute by its key with `@`. */
  member(key: string): Shape {
    let member = this.members.get(key);
    if (!member) this.members.set(key, (member = new Shape()));
    return member;
  }

  observe(element: XmlElement): void {
    for (const [name, value] of element.attributes) this.member(ATTRIBUTE_PREFIX + name).observeText(value);
    this.hasWords ||= element.hasCdata;
    if (typeof element.content === 'string') return this.observeText(element.content);
    for (const child of element.content) {
      if (typeof child === 'string') continue;
      const member = this.member(keyOf(child));
      member.repeats ||= member.lastParent === element;
      member.lastParent = element;
      member.observe(child);
    }
  }

  private observeText(text: string): void {
    this.hasWords ||= text !== '' && !spellsLiteral(text);
  }
}

export function attributeOf({ attributes }: XmlElement, name: string): string | undefined {
  return attributes.find(([other]) => other === name)?.[1];
}

/** The element's name, or the key that the writer made that name from. */
export function keyOf(element: XmlElement): string {
  const key = attributeOf(element, KEY_ATTRIBUTE);
  return key !== undefined && elementName(key) === element.name ? key : element.name;
}

/** The attributes that are data, and not the writer's notes. `isMarked` says that the root declares type marks. */
export function dataAttributes(element: XmlElement, isMarked: boolean): XmlElement['attributes'] {
  const { attributes } = element;
  if (attributes.length === 0) return attributes;
  const keepsKey = keyOf(element) !== element.name;
  return attributes.filter(([name]) => !(keepsKey && name === KEY_ATTRIBUTE) && !(isMarked && name === MARK_ATTRIBUTE));
}
