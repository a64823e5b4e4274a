/** "metered" counts steps, "profiled" counts the same steps by line, and "bare" counts nothing. */
export type Mode = "metered" | "profiled" | "bare";
