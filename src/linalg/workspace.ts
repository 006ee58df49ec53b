import { instantiateKernels, type Kernels } from './kernels';

const PAGE_BYTES = 65536;
const CACHE_LINE_BYTES = 64;
/** Room for the padding between arrays, so that callers need count only their entries. */
const PADDING_BYTES = 16384;
/** A workspace up to this many entries (8 MB) is kept for the next solve, which saves most of a small solve's time. */
const KEPT_ENTRIES = 1 << 20;

let scratchBytes: number | undefined;

/** Memory that the kernels can reach, handed out like a stack. It never grows, so its arrays stay valid. */
export class Workspace {
  readonly kernels: Kernels;
  readonly capacity: number;
  private readonly buffer: ArrayBuffer;
  private top: number;

  constructor(capacity: number) {
    scratchBytes ??= Number(instantiateKernels(new WebAssembly.Memory({ initial: 1 })).SCRATCH_BYTES.value);
    // Growing a memory would detach its buffer, after which the engine checks every typed array of the process for that.
    const memory = new WebAssembly.Memory({
      initial: Math.ceil((scratchBytes + 8 * capacity + PADDING_BYTES) / PAGE_BYTES),
    });
    this.kernels = instantiateKernels(memory);
    this.capacity = capacity;
    this.top = scratchBytes;
    this.buffer = memory.buffer;
  }

  /** An array with leftover contents, valid until the enclosing `scope` ends. */
  take(length: number): Float64Array {
    const array = new Float64Array(this.buffer, this.top, length);
    this.top += Math.ceil((8 * length) / CACHE_LINE_BYTES) * CACHE_LINE_BYTES;
    return array;
  }

  copy(values: ArrayLike<number>): Float64Array {
    const array = this.take(values.length);
    array.set(values);
    return array;
  }

  /** Gives back all that `work` takes. */
  scope<Result>(work: () => Result): Result {
    const top = this.top;
    try {
      return work();
    } finally {
      this.top = top;
    }
  }
}

const idleSmall: Workspace[] = [];
/** Held weakly: a run of large solves shares one workspace, and the garbage collector takes it back afterwards. */
let idleLarge: WeakRef<Workspace> | undefined;

/** Lends `work` room for `entries` numbers. Pages that are never touched cost no memory. */
export function withWorkspace<Result>(entries: number, work: (workspace: Workspace) => Result): Result {
  const isSmall = entries <= KEPT_ENTRIES;
  const workspace = isSmall ? (idleSmall.pop() ?? new Workspace(KEPT_ENTRIES)) : takeLarge(entries);
  try {
    return workspace.scope(() => work(workspace));
  } finally {
    if (isSmall) idleSmall.push(workspace);
    else idleLarge = new WeakRef(workspace);
  }
}

function takeLarge(entries: number): Workspace {
  const idle = idleLarge?.deref();
  idleLarge = undefined;
  return idle && idle.capacity >= entries ? idle : new Workspace(entries);
}
