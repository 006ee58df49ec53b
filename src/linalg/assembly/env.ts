/** JavaScript's: that of the standard library needs a table in memory, where the kernels keep none. */
export declare function log(x: f64): f64;
