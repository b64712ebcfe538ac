import { type Chunks, chunksOf } from "../source.ts";
import { BitReader } from "./bit_reader.ts";
import { BlockDecoder } from "./block.ts";

/** "BZh", and the digits of pi and of its root that start a block and end a stream. */
const STREAM = 0x425a68, BLOCK = 0x314159265359, END = 0x177245385090;

/** Every stream of a bzip2 file, as parallel compressors write several. The runtime has no decoder. */
export async function* bunzip2(chunks: Chunks): Chunks {
  const bits = new BitReader(chunks), blocks = new BlockDecoder(bits);
  while (await bits.skipPadding()) {
    await bits.fill();
    if (bits.read32() >>> 8 !== STREAM) throw bits.fault("other data follows a stream");
    let crc = 0, signature;
    while ((signature = bits.read(24) * 2 ** 24 + bits.read(24)) === BLOCK) {
      yield* chunksOf(blocks.decode());
      crc = (crc << 1 | crc >>> 31) ^ blocks.crc;
      await bits.fill();
    }
    if (signature !== END) throw bits.fault("a block has no signature");
    if (bits.read32() !== crc) throw bits.fault("a checksum does not match");
  }
}
