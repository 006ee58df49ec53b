// The header of a .dta file, and what its format number means for all that follows.
import { GlbError } from '../../../common/errors';
import { ByteReader, latin1 } from '../binary/byte-reader';

export const [OPENING, CLOSING] = ['<stata_dta>', '</stata_dta>'];
const FORMATS = [104, 105, 108, 110, 111, 113, 114, 115, 117, 118, 119];
const FIRST_WITH_TAGS = 117;

/** The size of each field in bytes, by the format since which it holds. */
const SIZES = {
  variableIndex: { 104: 2, 119: 4 },
  caseIndex: { 104: 4, 118: 8 },
  timestamp: { 104: 0, 105: 18 },
  name: { 104: 9, 110: 33, 118: 129 },
  display: { 104: 7, 105: 12, 114: 49, 118: 57 },
  label: { 104: 32, 108: 81, 118: 321 },
  noteLength: { 104: 0, 105: 2, 110: 4 },
};

export class DtaReader extends ByteReader {
  readonly isTagged = this.isNext(OPENING);
  format = 0;

  sizeOf(field: keyof typeof SIZES): number {
    return Object.entries(SIZES[field]).findLast(([since]) => Number(since) <= this.format)![1];
  }

  /** Reads one section, between its tags where the format has them. */
  section<T>(tag: string, read: () => T): T {
    if (this.isTagged) this.expect(`<${tag}>`);
    const content = read();
    if (this.isTagged) this.expect(`</${tag}>`);
    return content;
  }

  /** Sets the format and the byte order. */
  header(): { variables: number; cases: number } {
    if (this.isTagged) this.expect(`${OPENING}<header>`);
    this.format = this.section('release', () => (this.isTagged ? Number(latin1(this.take(3))) : this.unsigned(1)));
    if (this.isTagged && !(this.format >= FIRST_WITH_TAGS)) throw this.unexpected('an impossible format number');
    if (!FORMATS.includes(this.format)) {
      const message = `This Stata file has format ${this.format}, and only formats 104 to 119 can be read. In Stata, save it again with saveold, or as CSV with export delimited.`;
      throw new GlbError('unsupported-file', message);
    }
    const order = this.section('byteorder', () => latin1(this.take(3)));
    if (this.isTagged && order !== 'LSF' && order !== 'MSF') throw this.unexpected('no byte order');
    this.isLittleEndian = /^[L\cB]/.test(order);
    const variables = this.section('K', () => this.unsigned(this.sizeOf('variableIndex')));
    const cases = this.section('N', () => this.unsigned(this.sizeOf('caseIndex')));
    if (this.isTagged) {
      this.section('label', () => this.skip(this.unsigned(this.format === FIRST_WITH_TAGS ? 1 : 2)));
      this.section('timestamp', () => this.skip(this.unsigned(1)));
      this.expect('</header>');
      // Some programs write wrong offsets here, and the sections can be read in order without them.
      this.section('map', () => this.skip(14 * 8));
    } else this.skip(this.sizeOf('label') + this.sizeOf('timestamp'));
    return { variables, cases };
  }
}
