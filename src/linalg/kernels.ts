import { KERNELS_BASE64 } from './generated/binary';

type Address = number;

/** The functions of assembly/, as JavaScript sees them. A boolean comes back as 0 or 1. */
export interface Kernels {
  SCRATCH_BYTES: { value: unknown };
  multiply(
    rows: number,
    columns: number,
    depth: number,
    scale: number,
    a: Address,
    aDown: number,
    aAcross: number,
    b: Address,
    bDown: number,
    bAcross: number,
    c: Address,
    cStride: number,
    flags: number,
  ): void;
  cholesky(size: number, a: Address, stride: number): number;
  solveTriangular(
    size: number,
    columns: number,
    l: Address,
    lDown: number,
    lAcross: number,
    b: Address,
    bStride: number,
  ): void;
  solveVector(size: number, r: Address, x: Address, transposed: number): void;
  invertFromFactor(size: number, r: Address, scratch: Address): void;
  dot(count: number, x: Address, y: Address): number;
  combine(count: number, xScale: number, x: Address, yScale: number, y: Address, target: Address): void;
  multiplyVector(rows: number, columns: number, a: Address, x: Address, y: Address): void;
  hadamard(count: number, x: Address, y: Address, target: Address): void;
  scaleRows(rows: number, columns: number, scales: Address, a: Address, target: Address): void;
  rowDots(rows: number, columns: number, a: Address, b: Address, target: Address): void;
  squareColumns(rows: number, columns: number, a: Address, squares: Address, totals: Address): void;
  factorCycle(size: number, r: Address, stride: number, weights: Address, loadings: Address, scratch: Address): number;
  takeLoadings(size: number, fitted: Address, loadings: Address, tolerance: number): number;
  fillWithNoise(count: number, seed: number, target: Address): void;
  measurePoint(
    size: number,
    width: number,
    c: Address,
    sd: Address,
    v: Address,
    shares: Address,
    squaredLengths: Address,
    scratch: Address,
  ): number;
  cutShares(size: number, shares: Address, cut: number, sd: Address, target: Address): number;
  pivotedRank(size: number, a: Address, floor: number): number;
  usedWidth(
    size: number,
    width: number,
    v: Address,
    floor: number,
    rowScales: Address,
    scratch: Address,
    gram: Address,
  ): number;
  rotateBack(count: number, rotations: Address, width: number, a: Address): void;
  reflectBack(size: number, reflectors: Address, width: number, a: Address, product: Address): void;
  countDraws(state: Address, people: number, counts: Address): void;
  addWholeProducts(size: number, people: number, x: Address, weights: Address, scratch: Address, c: Address): void;
  gatherBlock(size: number, count: number, picks: Address, matrix: Address, target: Address): void;
  scatterBlock(size: number, count: number, picks: Address, weight: number, values: Address, matrix: Address): void;
  fillBlock(
    size: number,
    count: number,
    picks: Address,
    p: Address,
    inverse: Address,
    x: Address,
    scratch: Address,
  ): void;
  mirrorUpper(size: number, a: Address): void;
  sweep(
    size: number,
    width: number,
    c: Address,
    lengths: Address,
    v: Address,
    relaxation: number,
    multipliers: Address,
    pull: Address,
  ): number;
}

let compiled: WebAssembly.Module | undefined;

function bytesOf(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** No exported type names WebAssembly, which the library's users may have no types for. */
export function instantiateKernels(memory: { buffer: ArrayBuffer }): Kernels {
  compiled ??= new WebAssembly.Module(bytesOf(atob(KERNELS_BASE64)));
  return new WebAssembly.Instance(compiled, { env: { memory: memory as WebAssembly.Memory } })
    .exports as unknown as Kernels;
}
