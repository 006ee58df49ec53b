import { KERNELS_BASE64, type Kernels } from './generated/binary';

export type { Kernels };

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
