import { KERNELS_BASE64, type Kernels } from './generated/binary';

const PAGE_BYTES = 65536;
const CACHE_LINE_BYTES = 64;
/** Room for the padding between arrays, so that callers need count only their entries. */
const PADDING_BYTES = 16384;

let compiled: WebAssembly.Module | undefined;
let scratchBytes: number | undefined;

function bytesOf(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

function instantiate(memory: WebAssembly.Memory): Kernels {
  compiled ??= new WebAssembly.Module(bytesOf(atob(KERNELS_BASE64)));
  return new WebAssembly.Instance(compiled, { env: { memory, log: Math.log } }).exports as unknown as Kernels;
}

/** Memory that the kernels can reach, handed out like a stack. It never grows, so its arrays stay valid. */
export class KernelMemory {
  readonly kernels: Kernels;
  private readonly buffer: ArrayBuffer;
  /** The first free address. A kernel may use what lies above it as scratch. */
  protected top: number;

  constructor(readonly capacity: number) {
    this.top = scratchBytes ??= Number(instantiate(new WebAssembly.Memory({ initial: 1 })).SCRATCH_BYTES.value);
    // Growing a memory would detach its buffer, after which the engine checks every typed array of the process for that.
    const initial = Math.ceil((scratchBytes + 8 * capacity + PADDING_BYTES) / PAGE_BYTES);
    const memory = new WebAssembly.Memory({ initial });
    this.kernels = instantiate(memory);
    this.buffer = memory.buffer;
  }

  /** An array with leftover contents, valid until the enclosing `scope` ends. */
  take(length: number): Float64Array {
    const array = new Float64Array(this.buffer, this.top, length);
    this.top += Math.ceil((8 * length) / CACHE_LINE_BYTES) * CACHE_LINE_BYTES;
    return array;
  }

  zeros(length: number): Float64Array {
    return this.take(length).fill(0);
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
