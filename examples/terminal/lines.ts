/** The lines of piped input. Windows tools save UTF-16, and say so with a byte-order mark. */
export async function* linesOf(input: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let rest = '';
  try {
    for await (const chunk of input) {
      decoder ??= new TextDecoder(chunk[0] === 0xff ? 'utf-16le' : chunk[0] === 0xfe ? 'utf-16be' : 'utf-8', {
        fatal: true,
      });
      const lines = (rest + decoder.decode(chunk, { stream: true })).split(/[\r\n]/);
      rest = lines.pop() ?? '';
      yield* lines;
    }
    yield rest + (decoder?.decode() ?? '');
  } catch (error) {
    if ((error as { code?: string }).code !== 'ERR_ENCODING_INVALID_ENCODED_DATA') throw error;
    console.error('The input is in some other encoding than UTF-8. Save it as UTF-8, and try again.');
    process.exitCode = 1;
  }
}
