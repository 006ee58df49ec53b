// The kernels' exports. An address or a stride is in bytes; a stride may be negative. Matrices are row-major.
// JavaScript sees a boolean as 0 or 1.
export { fillBlock, gatherBlock, scatterBlock } from './blocks';
export { cholesky } from './cholesky';
export { sweep } from './coordinate-sweep';
export { countDraws } from './draws';
export { fillWithNoise, hadamard, mirrorUpper, rowDots, scaleRows, squareColumns } from './elementwise';
export { invertFromFactor } from './inverse';
export { cutShares, measurePoint, pivotedRank, usedWidth } from './low-rank';
export { factorCycle, takeLoadings } from './one-factor';
export { SCRATCH_BYTES } from './packing';
export { multiply } from './product';
export { reflectBack, rotateBack } from './rotations';
export { solveTriangular, solveVector } from './triangular';
export { combine, dot, multiplyVector, sumOfLogs } from './vector';
export { addWholeProducts } from './whole-products';
// Exported only to stay functions of their own: the engine optimises a function between calls, never during one.
export { multiplyTile } from './tile';
export { wholeTile } from './whole-products';
