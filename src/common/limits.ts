export const MAX_ITEMS = 2000;
export const MAX_FILE_BYTES = 500 * 1024 * 1024;
export const MAX_LINES = 50_000_000;
/** In characters. It holds a matrix of the largest size, at full precision. */
export const MAX_LINE_LENGTH = 130_000_000;
export const MAX_COLUMNS = 100_000;
/** The characters in a row whose quoted cells hold line breaks. */
export const MAX_QUOTED_LENGTH = 1 << 22;
export const MAX_JSON_DEPTH = 100;
/** A table of more cells than this must have something in one of each `MAX_CELLS_PER_VALUE`. */
export const MAX_SPARSE_CELLS = 2_000_000;
export const MAX_CELLS_PER_VALUE = 100;
/** The XML of an .xlsx or an .ods, which takes many times its size in memory. */
export const MAX_UNPACKED_BYTES = 100 * 1024 * 1024;
/** Also of the cells and spaces that a workbook gives only as a count of repeats. */
export const MAX_WORKBOOK_CELLS = 4_000_000;
/** A smaller group's variance is too unsure to test whether alpha differs: 40 simulated groups of 6 with one alpha "differ" in 4 of 10 samples. */
export const SMALLEST_GROUP = 20;
