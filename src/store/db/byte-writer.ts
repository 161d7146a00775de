/** A buffer that grows, and is used again once it has been taken from. */
export class ByteWriter {
  protected bytes = Buffer.allocUnsafeSlow(0);
  protected view = new DataView(this.bytes.buffer);
  protected end = 0;

  get length(): number {
    return this.end;
  }

  take(): Buffer {
    const taken = Buffer.allocUnsafe(this.end);
    this.bytes.copy(taken, 0, 0, this.end);
    this.end = 0;
    return taken;
  }

  /** Like `take`, without the copy: the bytes hold only until the next write. */
  lend(): Buffer {
    const lent = this.bytes.subarray(0, this.end);
    this.end = 0;
    return lent;
  }

  protected reserve(count: number): void {
    if (this.end + count <= this.bytes.length) return;
    const larger = Buffer.allocUnsafeSlow(2 * (this.end + count));
    this.bytes.copy(larger, 0, 0, this.end);
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }
}
