/** The most bytes a file may hold, and the most that expansion may produce. */
export const MAX_BYTES = 16 * 1024 * 1024;
export const MAX_BYTES_TEXT = "16 MiB";

/** How far references may nest, or lead from one to the next. */
export const MAX_DEPTH = 1000;
export const MAX_DEPTH_TEXT = "1,000";
