// What is used of saxen, which has no types.
declare module 'saxen' {
  type Attributes = () => Record<string, string>;
  export class Parser {
    on(event: 'openTag', listener: (name: string, read: Attributes, decode: unknown, isEmpty: boolean) => void): this;
    on(event: 'closeTag', listener: (name: string) => void): this;
    write(xml: string): this;
    end(): Error | null;
  }
  export function decode(text: string): string;
}
