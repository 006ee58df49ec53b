import type { Control } from '../../common/control';
import type { INPUT_FORMATS } from '../../common/file-formats';
import type { ReadOptions } from '../dataset';
import type { Source } from '../rows/source';
import { decode } from '../text/decode';
import { withoutImputations } from './binary/imputations';
import { rSource } from './r/r';
import { spssSource } from './spss/spss';
import { stataSource } from './stata/stata';
import { textSource } from './text';
import { refuseKnownFormats } from './unsupported';
import { workbookSource } from './workbook';

/** Null where the bytes are not in its format. */
type Reader = (bytes: Uint8Array, options: ReadOptions, control: Control) => Promise<Source | null> | Source | null;

const BINARY_READERS: Record<Exclude<keyof typeof INPUT_FORMATS, 'text'>, Reader> = {
  workbook: workbookSource,
  spss: spssSource,
  stata: stataSource,
  r: rSource,
};

/** Whatever no other format claims is text. */
export async function openSource(
  content: string | Uint8Array,
  options: ReadOptions,
  control: Control,
): Promise<Source> {
  if (typeof content !== 'string') {
    for (const read of Object.values(BINARY_READERS)) {
      const source = await read(content, options, control);
      if (source) return source.declarations ? withoutImputations(source, options) : source;
    }
    refuseKnownFormats(content);
  }
  return textSource(decode(content, options.encoding, control), options);
}
