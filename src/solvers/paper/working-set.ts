import { addRow, dot, rotateRows } from './dense';

/** What is left of a normal, relative to its length, when it counts as a combination of those in the set. */
const DEPENDENT = 1e-11;

/**
 * The constraints that a QP holds as equations, with the factors of (6.2). The rows of `basis` are orthonormal in the
 * metric of the Hessian. The first ones turn the members' normals into a triangle, and the rest are Z, their null space.
 */
export class WorkingSet {
  readonly members: number[] = [];
  private readonly triangle: Float64Array;
  /** The normal last passed to `consider`, in the coordinates of the basis. */
  private readonly coordinates: Float64Array;

  /** `basis` starts as L⁻¹, where LLᵀ is the Hessian. */
  constructor(
    private readonly basis: Float64Array,
    private readonly size: number,
  ) {
    this.triangle = new Float64Array(size * size);
    this.coordinates = new Float64Array(size);
  }

  /**
   * What a unit rise in the multiplier of one more constraint does: `direction` is added to the step, `release` is taken
   * from the members' multipliers (6.3), and the constraint's value rises by the number returned.
   */
  consider(normals: Float64Array, row: number, direction: Float64Array, release: Float64Array): number {
    const { size, basis, triangle, coordinates } = this;
    const held = this.members.length;
    for (let i = 0; i < size; i++) coordinates[i] = dot(basis, normals, size, i * size, row * size);
    for (let i = held - 1; i >= 0; i--) {
      const known = dot(triangle, release, held - i - 1, i * size + i + 1, i + 1);
      release[i] = (coordinates[i] - known) / triangle[i * size + i];
    }
    direction.fill(0);
    const gain = dot(coordinates, coordinates, size - held, held, held);
    if (gain <= DEPENDENT ** 2 * dot(coordinates, coordinates)) return 0;
    for (let i = held; i < size; i++) addRow(direction, coordinates[i], basis, i);
    return gain;
  }

  /** Adds the constraint that was last considered. */
  add(constraint: number): void {
    const { size, coordinates } = this;
    const held = this.members.length;
    for (let i = size - 2; i >= held; i--) {
      if (coordinates[i + 1] === 0) continue;
      const length = Math.hypot(coordinates[i], coordinates[i + 1]);
      rotateRows(this.basis, size, i, coordinates[i] / length, coordinates[i + 1] / length);
      coordinates[i] = length;
    }
    for (let i = 0; i < size; i++) this.triangle[i * size + held] = i <= held ? coordinates[i] : 0;
    this.members.push(constraint);
  }

  remove(position: number): void {
    const { size, triangle } = this;
    this.members.splice(position, 1);
    const held = this.members.length;
    for (let i = 0; i <= held; i++)
      triangle.copyWithin(i * size + position, i * size + position + 1, i * size + held + 1);
    for (let i = position; i < held; i++) {
      const [upper, lower] = [triangle[i * size + i], triangle[(i + 1) * size + i]];
      const length = Math.hypot(upper, lower);
      rotateRows(triangle, size, i, upper / length, lower / length);
      rotateRows(this.basis, size, i, upper / length, lower / length);
    }
  }

  /** (6.1) with no member: the step that minimises the quadratic with this gradient. */
  freeMinimum(gradient: Float64Array): Float64Array {
    const { size, basis } = this;
    const step = new Float64Array(size);
    for (let i = this.members.length; i < size; i++) addRow(step, -dot(basis, gradient, size, i * size), basis, i);
    return step;
  }

  /** Adds to `step` the shortest move, in the metric of the Hessian, that takes each member from its value to 0. */
  restore(step: Float64Array, valueOf: (constraint: number) => number): void {
    const { size, triangle } = this;
    const amounts = this.members.map((constraint) => -valueOf(constraint));
    for (let i = 0; i < amounts.length; i++) {
      for (let j = 0; j < i; j++) amounts[i] -= triangle[j * size + i] * amounts[j];
      amounts[i] /= triangle[i * size + i];
      addRow(step, amounts[i], this.basis, i);
    }
  }
}
