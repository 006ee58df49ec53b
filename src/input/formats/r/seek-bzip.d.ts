// What is used of seek-bzip, which has no types. Unlike the original, this fork needs no Buffer, so it runs in a browser.
declare module '@openpgp/seek-bzip' {
  export function decode(input: Uint8Array, output: { writeByte(byte: number): void }): void;
}
