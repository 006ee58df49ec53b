// Compressed cases: groups of eight codes, one for each slot, each group followed by the values that no code stands for.
import { joinBytes, viewOf, type ByteReader } from '../binary/byte-reader';
import type { Cursor } from '../binary/case-source';
import { SLOT } from './dictionary';

const PADDING = 0;
const END = 252;
const LITERAL = 253;
const SPACES = 254;
const SYSTEM_MISSING = 255;
const GROUP = 8;
const LONGEST_GROUP = GROUP + GROUP * SLOT;

/** Expands one case at a time, to what an uncompressed file would hold. A generator's loop is a fifth slower. */
export class Expander implements Cursor {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly at = 0;
  private input: Uint8Array = new Uint8Array();
  private inputView = viewOf(this.input);
  private codeAt = 0;
  private codesEnd = 0;
  private valueAt = 0;

  constructor(
    private readonly chunks: Iterator<Uint8Array>,
    /** For each slot, 1 where it is part of a string. */
    private readonly isText: Uint8Array,
    private readonly bias: number,
    private readonly reader: ByteReader,
  ) {
    this.bytes = new Uint8Array(isText.length * SLOT);
    this.view = viewOf(this.bytes);
  }

  /** Whether there was a whole case, nothing more, or only a part. */
  next(): 'case' | 'end' | 'part' {
    const { view, isText, bias, reader } = this;
    const { isLittleEndian } = reader;
    for (let slot = 0; slot < isText.length;) {
      if (this.codeAt === this.codesEnd && !this.nextGroup())
        return slot === 0 && this.input.subarray(this.valueAt).every((code) => code === PADDING) ? 'end' : 'part';
      const code = this.input[this.codeAt++];
      if (code === PADDING) continue;
      if (code === END) return slot === 0 ? 'end' : 'part';
      const to = slot * SLOT;
      if (code === LITERAL) {
        if (this.valueAt + SLOT > this.input.length) return 'part';
        // As integers, since text may look like a NaN, whose bits a float need not keep.
        view.setInt32(to, this.inputView.getInt32(this.valueAt, true), true);
        view.setInt32(to + 4, this.inputView.getInt32(this.valueAt + 4, true), true);
        this.valueAt += SLOT;
      } else if (isText[slot] ? code !== SPACES && code !== bias : code === SPACES)
        throw reader.damaged('its cases do not fit its variables');
      else if (isText[slot]) this.bytes.fill(code === SPACES ? 0x20 : 0, to, to + SLOT);
      else view.setFloat64(to, code === SYSTEM_MISSING ? NaN : code - bias, isLittleEndian);
      slot++;
    }
    return 'case';
  }

  private nextGroup(): boolean {
    // A group may lie across two chunks.
    while (this.input.length - this.valueAt < LONGEST_GROUP) {
      const next = this.chunks.next();
      if (next.done) break;
      this.input = this.input.length > 0 ? joinBytes([this.input.subarray(this.valueAt), next.value]) : next.value;
      [this.inputView, this.valueAt] = [viewOf(this.input), 0];
    }
    if (this.input.length - this.valueAt < GROUP) return false;
    this.codeAt = this.valueAt;
    this.codesEnd = this.valueAt += GROUP;
    return true;
  }
}
