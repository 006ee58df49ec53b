// SheetJS is large. Loading it only for the files that need it keeps it out of the command line's start.
import * as library from '@e965/xlsx';
import type { ParsingOptions, WorkBook } from '@e965/xlsx';

export { set_cptable as setCodePages } from '@e965/xlsx';

/** A zip archive or a compound file. */
interface Container {
  FileIndex: { name: string; content?: Uint8Array | number[] }[];
}

/** What the library's types leave out. */
export const {
  CFB: containers,
  parse_xlscfb: parseRecords,
  parse_zip: parseArchive,
} = library as unknown as {
  CFB: {
    read(bytes: Uint8Array, options: ParsingOptions): Container;
    utils: {
      cfb_new(): Container;
      cfb_add(container: Container, name: string, content: Uint8Array, options: { unsafe: true }): void;
    };
  };
  parse_xlscfb: (records: Uint8Array, options: ParsingOptions) => WorkBook;
  parse_zip: (archive: Container, options: ParsingOptions) => WorkBook;
};
