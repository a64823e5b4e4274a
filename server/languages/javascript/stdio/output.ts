import { bare, join, sliceText } from "../harness/primordials.ts";

const CHUNK_CHARS = 16 * 1024;

/** What a program writes to one stream, up to the number of characters that are worth keeping. */
export class Output {
  written = 0;
  private readonly chunks = bare<string[]>([]);
  private readonly keep: number;
  private pending = "";

  constructor(keep: number) {
    this.keep = keep;
  }

  write(text: string): void {
    if (this.written < this.keep) this.pending += text;
    this.written += text.length;
    if (this.pending.length < CHUNK_CHARS || this.written > this.keep) return;
    // Slicing flattens the string, which frees its many small pieces.
    sliceText(this.pending, 0, 1);
    this.chunks[this.chunks.length] = this.pending;
    this.pending = "";
  }

  text(most = this.keep): string {
    return sliceText(join(this.chunks, "") + this.pending, 0, most);
  }
}
