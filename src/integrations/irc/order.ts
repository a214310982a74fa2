/** Numbers the lines of one connection. IRC gives a line no ID and often no time, but a server keeps their order. */
export class Order {
  /** Tells this connection from the others, since one router may serve several networks. */
  readonly name = crypto.randomUUID();
  private last = 0;

  next(): number {
    return ++this.last;
  }
}
