const MOST_BYTES_PER_UNIT = 3;
const SPARE = 1.2;

const encoder = new TextEncoder();

/** Gathers text as UTF-8 in one buffer. Joining pieces afterwards would take twice the memory. */
export class GrowingBytes {
  private buffer = new Uint8Array();
  private length = 0;

  /** The whole is expected to be `growth` times what there is with this text. */
  add(text: string, growth = 1): void {
    const room = MOST_BYTES_PER_UNIT * text.length;
    if (this.length + room > this.buffer.length) {
      const larger = new Uint8Array(Math.ceil(SPARE * growth * (this.length + text.length)) + room);
      larger.set(this.bytes());
      this.buffer = larger;
    }
    this.length += encoder.encodeInto(text, this.buffer.subarray(this.length)).written;
  }

  bytes(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }
}
